package org.chalut.study.experiment.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.statistics.FitResult;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Rerun;
import org.chalut.api.study.Study;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** Refits an analysis under other settings, and compares the fits by likelihood ratio, AIC and BIC. */
public final class Comparison implements Study<Comparison.Settings> {
    /** Two optima closer than this in log likelihood are level. */
    private static final double LEVEL = 1e-3;

    private static final String SCORE = "score";

    /** The settings of {@link Comparison}. */
    public record Settings(
            @Setting(name = "alternative", meaning = "Fits to compare with the analysis")
            List<Alternative> alternatives) {}

    /** One other fit. */
    public record Alternative(
            @Setting(name = "name", meaning = "What to call it")
            String name,

            @Setting(
                    name = "set",
                    label = "Changed settings",
                    meaning = "Its changes, as NAME=VALUE with semicolons between them")
            String changes,

            @Setting(
                    name = "nested",
                    byDefault = "false",
                    meaning =
                            "It is a special case of the analysis, or the reverse, so a likelihood ratio test applies")
            boolean nested) {}

    /** The parameters that count are the free ones, less any weak directions that the fit has found. */
    private record Score(double logLikelihood, double parameters, double observations, boolean converged) {
        static Score of(Result result) {
            FitResult.Maximum maximum = FitResult.of(result)
                    .flatMap(FitResult::maximum)
                    .orElseThrow(() -> new Refusal(
                            Place.WHOLE,
                            "It has no maximised likelihood.",
                            "Fit it by maximum likelihood, with no priors and no hidden states."));
            return new Score(maximum.logLikelihood(), maximum.parameters(), maximum.observations(), result.converged());
        }

        double aic() {
            return 2 * parameters - 2 * logLikelihood;
        }

        double bic() {
            return parameters * Math.log(observations) - 2 * logLikelihood;
        }
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    private static List<String> names(Chain chain, Settings settings) {
        return Stream.concat(
                        Stream.of(chain.name()), settings.alternatives.stream().map(Alternative::name))
                .toList();
    }

    @Override
    public void check(Chain chain, Settings settings, Findings findings) {
        if (settings.alternatives.isEmpty()
                || Set.copyOf(names(chain, settings)).size() <= settings.alternatives.size()) {
            findings.error(
                    Place.setting("alternative"),
                    "A comparison needs an alternative, and a different name for each fit.",
                    "Give alternative.1.name and alternative.1.set.");
        }
        for (int i = 0; i < settings.alternatives.size(); i++) {
            Alternative alternative = settings.alternatives.get(i);
            Rerun.check(
                    "alternative." + (i + 1) + ".set",
                    findings,
                    () -> chain.with(Rerun.assignments(alternative.changes)));
        }
        Score.of(chain.links().getLast().result());
    }

    @Override
    public Result run(Chain chain, Settings settings, RunContext context) {
        Score base = Score.of(chain.links().getLast().result());
        List<String> names = names(chain, settings);
        Findings findings = new Findings();
        List<Rerun> refits = Rerun.all(
                settings.alternatives.size(),
                context,
                i -> reduce(
                        chain.with(Rerun.assignments(settings.alternatives.get(i).changes))
                                .run(context.inner(context.seed())),
                        base));
        List<Score> scores = Stream.concat(Stream.of(base), refits.stream().map(refit -> {
                    double[] kept = refit.result()
                            .map(result ->
                                    result.table(SCORE).column(Column.VALUE).toArray())
                            .orElse(new double[] {Double.NaN, Double.NaN});
                    return new Score(kept[0], kept[1], base.observations, refit.converged());
                }))
                .toList();
        double[] ratios = new double[scores.size()];
        double[] p = new double[scores.size()];
        for (int i = 0; i < scores.size(); i++) {
            Score score = scores.get(i);
            double freedom =
                    i > 0 && settings.alternatives.get(i - 1).nested ? score.parameters - base.parameters : Double.NaN;
            ratios[i] =
                    freedom == 0 ? Double.NaN : 2 * Math.signum(freedom) * (score.logLikelihood - base.logLikelihood);
            p[i] = ratios[i] > -LEVEL
                    ? 1 - new ChiSquaredDistribution(null, Math.abs(freedom)).cumulativeProbability(ratios[i])
                    : Double.NaN;
            if (!score.converged) {
                findings.warning(
                        Place.WHOLE,
                        names.get(i) + ": "
                                + (Double.isNaN(score.logLikelihood)
                                        ? refits.get(i - 1).failure()
                                        : "it has not converged, so its likelihood may be too low."),
                        "");
            } else if (freedom == 0 || ratios[i] <= -LEVEL) {
                findings.warning(
                        Place.setting("alternative." + i + ".nested"),
                        names.get(i)
                                + " has no test: the fit with more parameters must exist, and must not be the worse.",
                        "Check that they are nested, and try more starts.");
            }
        }
        return describe(names, scores, ratios, p).findings(findings.list()).build();
    }

    private static Result.Builder describe(List<String> names, List<Score> scores, double[] ratios, double[] p) {
        int byAic = best(scores, Score::aic);
        Function<ToDoubleFunction<Score>, double[]> each =
                value -> scores.stream().mapToDouble(value).toArray();
        return Result.builder()
                .statement(
                        Section.SUMMARY,
                        "AIC prefers \"" + names.get(byAic) + "\", and BIC \"" + names.get(best(scores, Score::bic))
                                + "\". Both hold only if all fits weigh the same data alike.")
                .table(
                        Section.SUMMARY,
                        "comparison",
                        "Comparison of fits",
                        Table.of(
                                List.of(Axis.labels("fit", names)),
                                Column.of("log-likelihood", "", each.apply(Score::logLikelihood))
                                        .titled("Log likelihood"),
                                Column.of("parameters", "", each.apply(Score::parameters))
                                        .titled("Parameters"),
                                Column.of("aic", "", each.apply(Score::aic)).titled("AIC"),
                                Column.of(
                                                "delta-aic",
                                                "",
                                                each.apply(score -> score.aic()
                                                        - scores.get(byAic).aic()))
                                        .titled("ΔAIC"),
                                Column.of("bic", "", each.apply(Score::bic)).titled("BIC"),
                                Column.of("ratio", "", ratios).titled("2 ln ratio"),
                                Column.of("p", "", p),
                                Column.ofText(
                                                "status",
                                                scores.stream()
                                                        .map(score -> Double.isNaN(score.logLikelihood)
                                                                ? "failed"
                                                                : score.converged ? "converged" : "not converged")
                                                        .toList())
                                        .titled("Status")));
    }

    /** The log likelihood and the parameters of a refit, as a small result. */
    private static Result reduce(Result refit, Score base) {
        Score score = Score.of(refit);
        if (score.observations != base.observations) {
            throw new Refusal(
                    Place.WHOLE,
                    "It fits " + Numbers.exact(score.observations) + " observations, not "
                            + Numbers.exact(base.observations) + ", so its likelihood cannot be compared.",
                    "");
        }
        return Result.builder()
                .converged(score.converged)
                .table(
                        Section.SUPPORT,
                        SCORE,
                        "",
                        Table.of(
                                List.of(Axis.range("row", 1, 2)),
                                Column.of(Column.VALUE, "", score.logLikelihood, score.parameters)))
                .build();
    }

    /** A missing value sorts last. */
    private static int best(List<Score> scores, ToDoubleFunction<Score> criterion) {
        return scores.indexOf(Collections.min(scores, Comparator.comparingDouble(criterion)));
    }
}
