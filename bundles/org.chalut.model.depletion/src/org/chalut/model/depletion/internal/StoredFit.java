package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Table;
import org.chalut.numerics.support.Quantile;

/** The result of a state-space depletion, as the methods that build on it read it. */
record StoredFit(Result result) {
    static final Input INPUT = Input.result("fit", Depletion.KIND, "Depletion fit");
    static final Place PLACE = Place.input(INPUT.name());

    /**
     * The fit among the inputs. Its warnings are passed on as one.
     *
     * @throws Refusal if it has not converged, or has no draws
     */
    static StoredFit read(Inputs inputs, Findings findings) {
        Result result = inputs.result(INPUT.name()).orElseThrow();
        if (result.findTable("draws").isEmpty()) {
            throw new Refusal(
                    PLACE,
                    "The fit has no posterior draws, so its uncertainty cannot be carried on.",
                    "Fit it with a sampler, such as nuts.");
        }
        if (!result.converged()) {
            throw new Refusal(PLACE, "The fit has not converged.", "Deal with its warnings, and run it again.");
        }
        String warnings = result.findings().stream()
                .filter(finding -> finding.severity() == Severity.WARNING)
                .map(Finding::cause)
                .collect(Collectors.joining(" "));
        if (!warnings.isEmpty()) {
            findings.warning(PLACE, "This rests on a fit with warnings. " + warnings, "Deal with them first.");
        }
        return new StoredFit(result);
    }

    /** A quantile of the values that are not missing; NaN if all are. */
    static double quantile(double[] values, double share) {
        return Quantile.of(Arrays.stream(values), share);
    }

    Axis seasons() {
        return result.table("seasons").axes().getFirst();
    }

    /** The draws of a quantity in a season, or of the one that all seasons share; none if there is neither. */
    double[] draws(String stem, int season) {
        Table draws = result.table("draws");
        return Stream.of(stem + "[" + (season + 1) + "]", stem)
                .filter(name -> draws.axis("parameter").positionOf(name) >= 0)
                .findFirst()
                .map(name -> draws.slice("parameter", name).columns().getFirst().toArray())
                .orElse(new double[0]);
    }

    /** A column of the data, over the fitted steps of a season. */
    double[] steps(String column, int season) {
        return Arrays.stream(result.table("steps")
                        .slice("season", seasons().key(season))
                        .column(column)
                        .toArray())
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }

    /** A column by step over so many first steps of a season, with its gaps. */
    double[] series(String table, String column, int season, int count) {
        return Arrays.copyOf(
                result.table(table)
                        .slice("season", seasons().key(season))
                        .column(column)
                        .toArray(),
                count);
    }

    /** Its seasons at the estimates. */
    List<Course> courses() {
        return IntStream.range(0, seasons().size())
                .mapToObj(s -> {
                    double[] catches = steps("catch", s);
                    double recruits = result.table("seasons").column("R").number(s);
                    return new Course(
                            Course.yearOf(seasons(), s),
                            new Schedule(steps("M", s), steps("M-recruits", s), steps("lambda", s)),
                            catches,
                            series("abundance", "N", s, catches.length + 1),
                            Double.isNaN(recruits) ? 0 : recruits);
                })
                .toList();
    }

    /** The unit of its catches; empty if it states none. */
    String unit() {
        return result.table("conventions")
                .findColumn("unit")
                .map(column -> column.text(0))
                .orElse("");
    }

    double convention(String name) {
        return result.table("conventions").column(name).number(0);
    }
}
