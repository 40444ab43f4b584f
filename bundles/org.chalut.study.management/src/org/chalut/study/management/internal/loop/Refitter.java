package org.chalut.study.management.internal.loop;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.InstalledModel;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Span;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Link;

/**
 * The model that assesses the stock within a loop.
 *
 * @param kind the kind of result that it must give
 */
public record Refitter(String id, List<Assignment> settings, String kind) {
    /** The setting of a model that stands for the truth with an error. */
    public static final String SHORTCUT = "shortcut";

    /** The meaning of the setting assessment.set. */
    public static final String SET = "Settings of that model, as NAME=VALUE with semicolons between them";

    /** The meaning of the setting truth.refit. */
    public static final String REFIT =
            "The truth comes from a fit with these changes to its settings, as NAME=VALUE with semicolons between them. The assessments in the loop do without them";

    /**
     * The fit's own model with its settings, or another.
     *
     * @param dropped those of the fit's settings that would not hold as years are added
     * @param simulated the years under management. A setting's range of years that reaches them is made to hold them all
     */
    public static Refitter of(
            Link fit,
            String kind,
            Optional<String> model,
            Optional<String> changes,
            Predicate<String> dropped,
            Span simulated) {
        String id = model.orElse(fit.method());
        List<Assignment> kept = fit.references().withYears(fit.settings(), years -> extended(years, simulated)).stream()
                .filter(setting -> id.equals(fit.method()) && !dropped.test(setting.name()))
                .toList();
        if (id.equals(SHORTCUT) && changes.isPresent()) {
            throw new Refusal(
                    Place.setting("assessment.set"),
                    "The shortcut runs no model.",
                    "Use the settings assessment.shortcut.");
        }
        return new Refitter(
                id,
                Texts.changed(kept, Texts.within("assessment.set", () -> Texts.assignments(changes.orElse("")))),
                kind);
    }

    private static Span extended(Span years, Span simulated) {
        return years.last() >= simulated.first() - 1
                ? new Span(years.first(), Math.max(simulated.last(), years.last()))
                : years;
    }

    /** The last analysis of a chain that gives a kind of result. */
    public static Link find(Chain chain, String kind, String otherwise) {
        return chain.links().reversed().stream()
                .filter(link -> link.produces().contains(kind))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Place.input("analysis"),
                        "\"" + chain.name() + "\" is not, and is not built on, a result of the kind " + kind + ".",
                        otherwise));
    }

    /**
     * The result of a fit under changes to its settings.
     *
     * @param context empty to check the changes and give the stored result
     */
    public static Result truth(
            Chain chain, Link fit, Optional<String> changes, Optional<RunContext> context, Findings findings) {
        return changes.flatMap(text -> Texts.within("truth.refit", () -> {
                    Chain changed = chain.upTo(fit.name()).with(Texts.assignments(text));
                    return context.map(outer -> relay(
                            changed.run(outer.inner(outer.seed())), "truth.refit", "The fit under " + text, findings));
                }))
                .orElse(fit.result());
    }

    /** Passes the warnings of a result on, and gives it back. */
    public static Result relay(Result result, String setting, String what, Findings findings) {
        result.findings().stream()
                .filter(finding -> finding.severity() == Severity.WARNING)
                .forEach(warning -> findings.warning(
                        Place.setting(setting), what + " warns: " + warning.cause(), warning.remedy()));
        return result;
    }

    public boolean isShortcut() {
        return id.equals(SHORTCUT);
    }

    /** Checks the settings, as far as a chain can. */
    public void check(Chain chain, Link fit) {
        if (id.equals(fit.method())) {
            Texts.within("assessment.set", () -> chain.withSettings(fit.name(), settings));
        }
    }

    /**
     * The model, with its settings read.
     *
     * @throws Refusal if it is missing or unsuitable, or they are in error
     */
    public InstalledModel install(RunContext context) {
        InstalledModel model = Texts.within("assessment.model", () -> context.model(id));
        if (!model.produces().contains(kind)) {
            throw new Refusal(
                    Place.setting("assessment.model"),
                    "The model " + id + " gives no result of the kind " + kind + ".",
                    "Choose one that does, or shortcut.");
        }
        return Texts.within("assessment.set", () -> model.with(settings));
    }

    /** Runs a model, and counts it if it did not converge. */
    public static Result run(InstalledModel model, Inputs inputs, RunContext context, Events events) {
        Result result = model.run(inputs, context);
        if (!result.converged()) {
            events.add(Events.Kind.NOT_CONVERGED, "");
        }
        return result;
    }

    /**
     * Tries the first assessment of a run with exact data.
     *
     * @throws Refusal if it fails, as then all would
     */
    public static Outlook trial(Assessor assessor, OptionalDouble previousTac) {
        Events events = new Events();
        return assessor.assess(previousTac, events)
                .orElseThrow(() -> new Refusal(
                        Place.setting("assessment"),
                        "The assessment fails even on exact data: "
                                + events.first(Events.Kind.ASSESSMENT_FAILED)
                                        .orElseThrow()
                                        .text(),
                        "Correct its settings."));
    }
}
