package org.chalut.study.management.internal.length;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Table;
import org.chalut.length.LengthRoles;
import org.chalut.study.management.internal.loop.OperatingModel;

/** The years behind a length-structured stock. Immutable. */
record Past(int firstYear, List<OperatingModel.Harvest> years) {
    static final int FISH_IN_THOUSAND = 1000;

    /** From the tables "summary" and "stock" of a fit. */
    static Past of(Result fit) {
        Table summary = fit.table("summary");
        Axis years = summary.axis(Axis.YEAR);
        Table atNewYear = fit.table("stock").select("biomass").slice(LengthRoles.SEASON, "1");
        return new Past(
                years.first(),
                IntStream.range(0, years.size())
                        .mapToObj(row -> {
                            ToDoubleFunction<String> read =
                                    name -> summary.column(name).number(row);
                            return new OperatingModel.Harvest(
                                    read.applyAsDouble("landings"),
                                    read.applyAsDouble("catch") - read.applyAsDouble("landings"),
                                    read.applyAsDouble("fbar"),
                                    Double.NaN,
                                    Double.NaN,
                                    read.applyAsDouble("ssb"),
                                    Arrays.stream(atNewYear
                                                    .slice(Axis.YEAR, years.key(row))
                                                    .column("biomass")
                                                    .toArray())
                                            .sum(),
                                    read.applyAsDouble("recruits") / FISH_IN_THOUSAND,
                                    false);
                        })
                        .toList());
    }

    Past then(OperatingModel.Harvest year) {
        return new Past(
                firstYear, Stream.concat(years.stream(), Stream.of(year)).toList());
    }

    int nextYear() {
        return firstYear + years.size();
    }

    Axis axis() {
        return Axis.range(Axis.YEAR, firstYear, nextYear() - 1);
    }

    double[] each(ToDoubleFunction<OperatingModel.Harvest> value) {
        return years.stream().mapToDouble(value).toArray();
    }
}
