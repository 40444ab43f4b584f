package org.chalut.study.management.internal.length;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthAssessment;
import org.chalut.api.table.Axis;
import org.chalut.study.management.internal.loop.TrueStock;

/** The years behind a length-structured stock. Immutable. */
record Past(int firstYear, List<TrueStock.Harvest> years) {
    static final int FISH_IN_THOUSAND = 1000;

    static Past of(LengthAssessment fit) {
        return new Past(
                fit.firstYear(),
                fit.history().stream()
                        .map(year -> new TrueStock.Harvest(
                                year.landings(),
                                year.discards(),
                                year.fbar(),
                                Double.NaN,
                                Double.NaN,
                                year.ssb(),
                                year.biomass(),
                                year.recruits() / FISH_IN_THOUSAND,
                                false))
                        .toList());
    }

    Past then(TrueStock.Harvest year) {
        return new Past(
                firstYear, Stream.concat(years.stream(), Stream.of(year)).toList());
    }

    int nextYear() {
        return firstYear + years.size();
    }

    Axis axis() {
        return Axis.range(Axis.YEAR, firstYear, nextYear() - 1);
    }

    double[] each(ToDoubleFunction<TrueStock.Harvest> value) {
        return years.stream().mapToDouble(value).toArray();
    }
}
