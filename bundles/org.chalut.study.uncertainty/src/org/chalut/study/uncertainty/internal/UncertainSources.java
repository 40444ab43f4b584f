package org.chalut.study.uncertainty.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.statistics.JointEstimate;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Source;
import org.chalut.api.study.Uncertainty;

/**
 * Chooses the sources whose error a study carries. The error of a statistical fit already holds that of its observations,
 * so only one of the two counts: the fit's, unless the user has given those observations an uncertainty.
 */
final class UncertainSources {
    private final List<Source> all;
    private final List<Source> chosen;
    private final Findings findings;

    private UncertainSources(List<Source> all, List<String> names, Findings findings) {
        this.all = all;
        this.findings = findings;
        List<Source> uncertain = all.stream()
                .filter(source -> source.kind() == Source.Kind.ESTIMATES
                        || source.uncertainty().isPresent()
                        || source.suppliedCovariance().isPresent())
                .toList();
        if (uncertain.isEmpty()) {
            throw new Refusal(
                    Place.WHOLE,
                    "Nothing that the outputs depend on carries an uncertainty.",
                    "Give one to a dataset or a setting: with its button Uncertainty in the workbench, or with \"chalut uncertainty\".");
        }
        chosen = new ArrayList<>(Sources.choose(uncertain, names, Place.setting("sources")));
    }

    /**
     * The sources to vary.
     *
     * @param names those that the user chose; if there is none, all that have an error
     * @throws Refusal if none has one
     */
    static List<Source> of(Chain chain, List<String> names, Findings findings) {
        UncertainSources sources = new UncertainSources(chain.sources(), names, findings);
        for (Source fit : sources.chosen.stream()
                .filter(source -> source.kind() == Source.Kind.ESTIMATES)
                .toList()) {
            sources.settle(fit, !names.isEmpty());
        }
        findings.refuseIfErrors();
        sources.noteExact();
        return List.copyOf(sources.chosen);
    }

    private void settle(Source fit, boolean named) {
        List<Source> observed = chosen.stream()
                .filter(source -> fit.covers().contains(source.name()))
                .toList();
        List<Source> declared = observed.stream()
                .filter(source ->
                        source.uncertainty().filter(Uncertainty::hasSize).isPresent())
                .toList();
        if (!named && !declared.isEmpty()) {
            giveWay(fit, declared);
        } else if (fit.estimate().filter(JointEstimate::hasError).isEmpty()) {
            chosen.remove(fit);
            findings.add(lacking(fit, named || chosen.isEmpty() ? Severity.ERROR : Severity.WARNING));
        } else if (named && !observed.isEmpty()) {
            findings.warning(
                    Place.setting("sources"),
                    fit.name() + " already holds the error of " + groups(observed.stream())
                            + ", which may thus count twice.",
                    "Leave one out, unless the fit takes those data as known, or their error is of another kind, such as a bias in all years.");
        } else if (!observed.isEmpty()) {
            chosen.removeAll(observed);
            findings.note(
                    Place.WHOLE,
                    groups(observed.stream()) + " is not varied, because " + fit.name() + " already holds its error.",
                    "To vary it instead, name it in the setting sources.");
        }
    }

    private void giveWay(Source fit, List<Source> declared) {
        chosen.remove(fit);
        String exact =
                groups(all.stream().filter(source -> fit.covers().contains(source.name()) && !chosen.contains(source)));
        findings.add(new Finding(
                exact.isEmpty() ? Severity.NOTE : Severity.WARNING,
                Place.WHOLE,
                "You gave an uncertainty to " + groups(declared.stream())
                        + ", so the model is fitted again to each draw. " + fit.name()
                        + " is left out, as it would count that error twice."
                        + (exact.isEmpty()
                                ? ""
                                : " The errors of " + exact + " are then missing, so the intervals may be too narrow."),
                "To use the error of the fit, remove that uncertainty, or name " + fit.name()
                        + " in the setting sources."));
    }

    /** Says why a fit has no error, and what to do. */
    static Finding lacking(Source fit, Severity severity) {
        String start = "The error of " + fit.name() + " cannot be carried on. ";
        return fit.estimate().isPresent()
                ? new Finding(
                        severity,
                        Place.WHOLE,
                        start + "The fit has no covariance and no draws.",
                        "Deal with the warnings of that fit, or choose an estimator that gives them, such as mle, laplace or nuts.")
                : new Finding(
                        severity,
                        Place.WHOLE,
                        start
                                + "An earlier release stored that fit, or its estimator gives no covariance and no draws.",
                        "Run the fit and this study again, with --again on the command line. If that does not help, fit it with mle, laplace or nuts.");
    }

    private void noteExact() {
        String exact = groups(all.stream()
                .filter(source -> source.kind() == Source.Kind.DATASET
                        && chosen.stream()
                                .noneMatch(other ->
                                        other == source || other.covers().contains(source.name()))));
        if (!exact.isEmpty()) {
            findings.note(Place.WHOLE, "Taken as exact: " + exact + ", and any setting with no uncertainty.", "");
        }
    }

    private static String groups(Stream<Source> sources) {
        return sources.map(Sources::group).distinct().collect(Collectors.joining(", "));
    }
}
