package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Unused;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.setting.Subject;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;

/**
 * An environmental index by year, less its mean over the reference years.
 *
 * @param values for each year from the first; NaN where it is unknown
 */
public record Anomaly(int firstYear, double[] values) {
    static final Role ROLE = Role.of("environment", "Environmental index", "");

    /** How it is made from the data. */
    public record Settings(
            @Setting(
                    name = "months",
                    min = 1,
                    max = Months.IN_YEAR,
                    meaning =
                            "Months to average, for monthly data. Unset: 4-6 for the main recruitment, 9-11 for the second")
            Optional<Span> months,

            @Setting(
                    name = "upwelling",
                    byDefault = "false",
                    meaning =
                            "The data are temperatures: reverse the sign, so that cold water counts as strong upwelling")
            boolean upwelling,

            @Setting(
                    name = "reference-years",
                    refersTo = Subject.YEARS,
                    meaning = "Years whose mean is taken as zero. Unset: all")
            Optional<Span> referenceYears) {}

    static Anomaly of(Dataset dataset, Settings settings, Span usualMonths, Findings findings) {
        Months.requireAxes(dataset, List.of(List.of(Axis.YEAR), List.of(Axis.YEAR, "month")), findings);
        findings.refuseIfErrors();
        StepTable data = new StepTable(dataset, dataset.table());
        boolean monthly = data.seasons().isPresent();
        if (!monthly && settings.months().isPresent()) {
            throw new Refusal(Place.setting("months"), "The index has one value a year.", "Leave this unset.");
        }
        Span months = settings.months().orElse(usualMonths);
        Unused.outside(List.of(dataset), "month", months, findings);
        Axis years = dataset.table().axis(Axis.YEAR);
        double[] means = IntStream.rangeClosed(years.first(), years.last())
                .mapToObj(Integer::toString)
                .mapToDouble(year -> monthly
                        ? IntStream.rangeClosed(months.first(), months.last())
                                .mapToDouble(month -> data.at(year, Integer.toString(month)))
                                .average()
                                .orElseThrow()
                        : data.at("", year))
                .toArray();
        Anomaly raw = new Anomaly(years.first(), means);
        Span all = new Span(years.first(), years.last());
        Span reference = settings.referenceYears().orElse(all);
        if (!all.contains(reference)) {
            throw new Refusal(
                    Place.setting("reference-years"),
                    "The index covers only " + all + ".",
                    "Choose among those years.");
        }
        double mean = IntStream.rangeClosed(reference.first(), reference.last())
                .mapToDouble(raw::at)
                .filter(Double::isFinite)
                .average()
                .orElseThrow(() -> new Refusal(
                        Place.dataset(dataset.name()),
                        "It is complete in none of the years " + reference + ".",
                        "Complete it, or choose other months or reference years."));
        int[] gaps = IntStream.rangeClosed(all.first(), all.last())
                .filter(year -> Double.isNaN(raw.at(year)))
                .toArray();
        if (gaps.length > 0) {
            findings.note(
                    Place.dataset(dataset.name()),
                    "Years with a missing value are left out: "
                            + Arrays.stream(gaps).mapToObj(Integer::toString).collect(Collectors.joining(", ")) + ".",
                    "");
        }
        return new Anomaly(
                years.first(),
                Arrays.stream(means)
                        .map(value -> settings.upwelling() ? mean - value : value - mean)
                        .toArray());
    }

    double at(int year) {
        return year < firstYear || year >= firstYear + values.length ? Double.NaN : values[year - firstYear];
    }

    /** The mean of so many years on each side and this one; NaN unless all are known. */
    double smoothed(int year, int side) {
        return IntStream.rangeClosed(year - side, year + side)
                .mapToDouble(this::at)
                .average()
                .orElseThrow();
    }
}
