package org.chalut.model.advice.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.assessment.PlusGroup;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Roles;
import org.chalut.testing.Platform;
import org.chalut.testing.Row;
import org.chalut.testing.SimulatedStock;

/** Assessments to build advice on. */
final class Assessed {
    private Assessed() {}

    static Result northSeaCod(String... more) {
        String[] thesis = {"plus-rule=closed", "oldest-ages=5", "fbar=2-8"};
        return Platform.run(
                "laurec-shepherd",
                Platform.stock("north-sea-cod"),
                Stream.concat(Stream.of(thesis), Stream.of(more)).toArray(String[]::new));
    }

    /** The truth of a simulated stock, a quarter of whose immature catch is discarded. */
    static Result simulated(int firstAge) {
        SimulatedStock stock = new SimulatedStock(20, firstAge, 8, 0, 0);
        return Platform.run(
                "vpa",
                stock.with(
                        stock.trueTerminalF(),
                        stock.derived(Roles.LANDED_FRACTION, Roles.MATURITY, mature -> 0.75 + mature / 4),
                        stock.derived(Roles.LANDINGS_WEIGHTS, Roles.CATCH_WEIGHTS, weight -> weight)));
    }

    /** An assessment of the one year 2016, from ages 1 up. Quantities that are not given are 0, and all is landed. */
    static Result oneYear(
            PlusGroup plusGroup, Span fbarAges, double[] f, double[] survivors, Map<AtAge, double[]> given) {
        Map<AtAge, double[]> values = new EnumMap<>(given);
        values.putIfAbsent(AtAge.LANDED_FRACTION, constant(f.length, 1));
        Stream.of(AtAge.values()).forEach(quantity -> values.putIfAbsent(quantity, new double[f.length]));
        Result.Builder result = Result.builder();
        AgeData data = new AgeData(new Span(2016, 2016), new Span(1, f.length), plusGroup, values);
        AgeAssessment.builder(data, fbarAges)
                .numbers(constant(f.length, 1))
                .f(f)
                .survivors(survivors)
                .build()
                .addTo(result);
        return result.build();
    }

    static double[] constant(int count, double value) {
        return DoubleStream.generate(() -> value).limit(count).toArray();
    }

    static double[] column(List<Row> rows, String name) {
        return rows.stream().mapToDouble(row -> row.number(name)).toArray();
    }
}
