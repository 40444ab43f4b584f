package org.chalut.model.historical.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.Unused;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/**
 * The landings of all groups together, in the years that also have an index.
 *
 * @param converted whether each year's weight comes from its value
 * @param price per kg; NaN if no year needs one
 */
record TotalLandings(Axis years, double[] kg, boolean[] converted, double price) {
    static final double KG_PER_TONNE = 1000;

    static TotalLandings read(Inputs inputs, int[] indexYears, OptionalDouble givenPrice, Findings findings) {
        SortedMap<Integer, Double> tonnes = byYear(inputs, Roles.LANDINGS);
        SortedMap<Integer, Double> values = byYear(inputs, HistoricalRoles.VALUE);
        int[] common = Stream.concat(tonnes.keySet().stream(), values.keySet().stream())
                .mapToInt(Integer::intValue)
                .filter(year ->
                        indexYears.length > 0 && year >= indexYears[0] && year <= indexYears[indexYears.length - 1])
                .sorted()
                .toArray();
        Place place = Place.input(Roles.LANDINGS.id());
        if (common.length == 0) {
            throw new Refusal(
                    place,
                    "No year has both landings and a CPUE.",
                    "Import the total landings, in weight or in value, for the years of the CPUE.");
        }
        Axis years = Axis.range(Axis.YEAR, common[0], common[common.length - 1]);
        if (years.first() != indexYears[0] || years.last() != indexYears[indexYears.length - 1]) {
            findings.note(
                    place,
                    "Only " + years.first() + " to " + years.last()
                            + " have landings, so the CPUE of other years is not used.",
                    "");
        }
        List<Integer> both =
                tonnes.keySet().stream().filter(values::containsKey).toList();
        double price = givenPrice.orElse(both.stream().mapToDouble(values::get).sum()
                / both.stream().mapToDouble(tonnes::get).sum()
                / KG_PER_TONNE);
        double[] kg = new double[years.size()];
        boolean[] converted = new boolean[kg.length];
        boolean priced = false;
        for (int t = 0; t < kg.length; t++) {
            int year = years.first() + t;
            if (tonnes.containsKey(year)) {
                kg[t] = tonnes.get(year) * KG_PER_TONNE;
            } else if (!values.containsKey(year)) {
                findings.error(
                        place,
                        "The landings of " + year + " are missing.",
                        "Give their weight or their value, as 0 if nothing was landed.");
            } else if (price > 0 && Double.isFinite(price)) {
                kg[t] = values.get(year) / price;
                converted[t] = true;
                priced = true;
            } else {
                findings.error(
                        Place.setting("price"),
                        "Some landings are known only by value, and no year gives a price by having both.",
                        "Set the price of a kg.");
            }
        }
        // A year with both a weight and a value gives the price, if one is needed.
        boolean fromData = priced && givenPrice.isEmpty();
        IntPredicate within = year -> years.positionOf(year) >= 0;
        nameUnused(inputs, Roles.LANDINGS, year -> within.test(year) || fromData && both.contains(year), findings);
        nameUnused(inputs, HistoricalRoles.VALUE, year -> both.contains(year) ? fromData : within.test(year), findings);
        return new TotalLandings(years, kg, converted, priced ? price : Double.NaN);
    }

    private static void nameUnused(Inputs inputs, Role role, IntPredicate used, Findings findings) {
        inputs.dataset(role)
                .flatMap(dataset -> Unused.keys(dataset.table(), Axis.YEAR, year -> used.test((int) year)))
                .ifPresent(years -> findings.note(
                        Place.input(role.id()),
                        "Its values for " + years + " are not used: those years have no CPUE, or need no price.",
                        ""));
    }

    private static SortedMap<Integer, Double> byYear(Inputs inputs, Role role) {
        SortedMap<Integer, Double> known = new TreeMap<>();
        inputs.dataset(role).ifPresent(dataset -> {
            Table table = dataset.table();
            Column column = table.columns().getFirst();
            if (table.axes().size() != 1
                    || table.findAxis(Axis.YEAR).filter(Axis::isNumeric).isEmpty()
                    || table.columns().size() > 1
                    || !column.isNumeric()) {
                throw new Refusal(
                        Place.dataset(dataset.name()),
                        "It must be one number for each year, but it is " + table + ".",
                        "Sum it by year, and import it again.");
            }
            IntStream.range(0, table.size())
                    .filter(t -> !column.isMissing(t))
                    .forEach(t -> known.put((int) table.axis(Axis.YEAR).number(t), column.number(t)));
        });
        return known;
    }

    Table table() {
        return Table.of(
                List.of(years),
                HistoricalRoles.column("landings", "Landings", "t", kg.length, t -> kg[t] / KG_PER_TONNE),
                Column.ofText(
                                "known-by",
                                IntStream.range(0, kg.length)
                                        .mapToObj(t -> converted[t] ? "value" : "weight")
                                        .toList())
                        .titled("Known by"));
    }
}
