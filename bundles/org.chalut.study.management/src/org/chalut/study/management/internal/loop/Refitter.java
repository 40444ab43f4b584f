package org.chalut.study.management.internal.loop;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.InstalledModel;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.References;
import org.chalut.api.setting.Span;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Link;
import org.chalut.api.study.Rerun;

/**
 * The model that assesses the stock within a loop.
 *
 * @param kinds the kinds of result of which it must give one
 */
public record Refitter(String id, List<Assignment> settings, List<String> kinds) {
    /** The setting of a model that stands for the truth with an error. */
    public static final String SHORTCUT = "shortcut";

    /** The meaning of the setting assessment.set. */
    public static final String SET = "Settings of that model, as NAME=VALUE with semicolons between them";

    /** The meaning of the setting truth.refit. */
    public static final String REFIT =
            "The truth comes from a fit with these changes to its settings, as NAME=VALUE with semicolons between them. The assessments in the loop do without them";

    /**
     * The fit's own model with its settings, less those that are of the data; or another model.
     *
     * @param simulated the years under management. A setting's range of years that reaches them is made to hold them all
     * @throws Refusal if the model is missing or unsuitable, or its settings are in error
     */
    public static Refitter of(
            Chain chain,
            Link fit,
            List<String> kinds,
            Optional<String> model,
            Optional<String> changes,
            Span simulated) {
        String id = model.orElse(fit.method());
        if (id.equals(SHORTCUT) && changes.isPresent()) {
            throw new Refusal(
                    Place.setting("assessment.set"),
                    "The shortcut runs no model.",
                    "Use the settings assessment.shortcut.");
        }
        List<Assignment> settings = Rerun.within("assessment.set", () -> {
            List<Assignment> given = Rerun.assignments(changes.orElse(""));
            References own = fit.references();
            return id.equals(fit.method())
                    ? chain.upTo(fit.name())
                            .withSettings(
                                    fit.name(),
                                    own.withYears(
                                            own.withoutThoseOfData(fit.settings()),
                                            years -> extended(years, simulated)))
                            .with(given)
                            .links()
                            .getLast()
                            .settings()
                    : given;
        });
        Refitter refitter = new Refitter(id, settings, kinds);
        if (!refitter.isShortcut()) {
            refitter.install(chain::model);
        }
        return refitter;
    }

    private static Span extended(Span years, Span simulated) {
        return years.last() >= simulated.first() - 1
                ? new Span(years.first(), Math.max(simulated.last(), years.last()))
                : years;
    }

    /** An analysis with its result. */
    public record Fitted(Link link, Result result) {}

    /**
     * A fit under changes to its settings.
     *
     * @param context empty to check the changes and give the stored fit
     */
    public static Fitted truth(
            Chain chain, Link fit, Optional<String> changes, Optional<RunContext> context, Findings findings) {
        return changes.flatMap(text -> Rerun.within("truth.refit", () -> {
                    Chain changed = chain.upTo(fit.name()).with(Rerun.assignments(text));
                    return context.map(outer -> new Fitted(
                            changed.links().getLast(),
                            relay(
                                    changed.run(outer.inner(outer.seed())),
                                    "truth.refit",
                                    "The fit under " + text,
                                    findings)));
                }))
                .orElse(new Fitted(fit, fit.result()));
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

    /**
     * The model, with its settings read.
     *
     * @throws Refusal if it is missing or unsuitable, or they are in error
     */
    public InstalledModel install(Function<String, InstalledModel> installed) {
        InstalledModel model = Rerun.within("assessment.model", () -> installed.apply(id));
        if (kinds.stream().noneMatch(model.produces()::contains)) {
            throw new Refusal(
                    Place.setting("assessment.model"),
                    "The model " + id + " gives no result of the kind " + String.join(" or ", kinds) + ".",
                    "Choose one that does, or shortcut.");
        }
        return Rerun.within("assessment.set", () -> model.with(settings));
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
