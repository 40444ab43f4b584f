package org.chalut.fisheries;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.setting.Subject;
import org.chalut.api.table.Role;

/** The recruitment that a forecast assumes. */
public record Recruits(
        @Setting(
                name = "recruits",
                min = 0,
                unit = "thousands",
                meaning =
                        "Recruits in each forecast year; the last value holds for later years. Unset: a mean of the assessment")
        List<Double> given,

        @Setting(
                name = "recruitment-mean",
                label = "Kind of mean",
                byDefault = "geometric",
                meaning = "The kind of that mean")
        Mean mean,

        @Setting(name = "recruitment-years", refersTo = Subject.YEARS, meaning = "Years in that mean. Unset: all")
        Optional<Span> years) {

    /** Recruits by year, for years after those assessed. */
    public static final Role FORECAST = Role.of("forecast-recruits", "Recruits to forecast with", "thousands")
            .within(0, Double.POSITIVE_INFINITY);

    /** A kind of mean. */
    public enum Mean {
        GEOMETRIC,
        ARITHMETIC
    }

    public static void requireAssessed(AgeAssessment assessment, Optional<Span> years, Findings findings) {
        Span assessed = assessment.data().years();
        if (!assessed.contains(years.orElse(assessed))) {
            findings.error(
                    Place.setting("recruitment-years"),
                    years.get() + " is not within the assessed years, " + assessed + ".",
                    "Choose within them.");
        }
    }

    /** The recruits of each forecast year, the last value holding for all later ones. */
    public double[] of(AgeAssessment assessment) {
        if (!given.isEmpty()) {
            return given.stream().mapToDouble(Double::doubleValue).toArray();
        }
        Span span = years.orElse(assessment.data().years());
        double[] past = IntStream.rangeClosed(span.first(), span.last())
                .mapToDouble(assessment::recruits)
                .toArray();
        if (Arrays.stream(past).anyMatch(recruits -> !(recruits > 0))) {
            throw new Refusal(
                    Place.setting("recruitment-years"),
                    "The assessment has no recruits in some of the years " + span + ", so their mean would be wrong.",
                    "Leave those years out, or set recruits.");
        }
        return new double[] {
            mean == Mean.ARITHMETIC
                    ? Arrays.stream(past).sum() / past.length
                    : Math.exp(Arrays.stream(past).map(Math::log).sum() / past.length)
        };
    }

    /** Where the values come from, for a sentence. */
    public String origin(AgeAssessment assessment) {
        return given.isEmpty()
                ? "the " + mean.name().toLowerCase(Locale.ROOT) + " mean of "
                        + years.orElse(assessment.data().years())
                : "as given";
    }
}
