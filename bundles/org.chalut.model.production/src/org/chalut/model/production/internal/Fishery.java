package org.chalut.model.production.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;

/**
 * Catches in consecutive years, and the indices of those years.
 *
 * @param unit that of the catch, and so of the biomass
 */
record Fishery(Axis years, double[] catches, String unit, List<Index> indices) {
    static final List<Input> INPUTS = Stream.concat(CatchSeries.INPUTS.stream(), IndexSeries.INPUTS.stream())
            .toList();

    static final Place INDEX = Place.input(Roles.FLEET_BIOMASS.id());

    /** An index of abundance, with NaN in the years that it lacks, and the role of the data that it comes from. */
    record Index(String name, Role role, double[] values) {
        int[] seen() {
            return IntStream.range(0, values.length)
                    .filter(t -> !Double.isNaN(values[t]))
                    .toArray();
        }

        double[] logs() {
            return Arrays.stream(seen()).mapToDouble(t -> Math.log(values[t])).toArray();
        }
    }

    int length() {
        return catches.length;
    }

    double largestCatch() {
        return Arrays.stream(catches).max().orElseThrow();
    }

    /** An amount of biomass with its unit, for a sentence. */
    String amount(double value) {
        return (Numbers.rounded(value, 3) + " " + unit).strip();
    }

    /**
     * Reads the catches and indices of some years, or else of all those of the catch.
     *
     * @throws Refusal if they cannot be used
     */
    static Fishery read(Inputs inputs, Optional<Span> chosen, Findings findings) {
        CatchSeries series = new CatchSeries(inputs, findings);
        Span years = series.years(chosen);
        double[] catches = series.totals(years);
        findings.refuseIfErrors();
        List<Index> indices = new IndexSeries(inputs, years, chosen.isPresent(), findings).read(catches);
        findings.refuseIfErrors();
        return new Fishery(Axis.range(Axis.YEAR, years.first(), years.last()), catches, series.unit(), indices);
    }
}
