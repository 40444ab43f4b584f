package org.chalut.study.management.internal.age;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.setting.Subject;
import org.chalut.api.study.Rerun;
import org.chalut.api.table.Numbers;
import org.chalut.fisheries.RecruitmentFit;
import org.chalut.fisheries.StockRecruit;
import org.chalut.numerics.RandomStreams;
import org.chalut.study.management.internal.loop.Noise;

/** True recruitment: a median, which may depend on the spawners, times a lognormal deviation. */
public final class Recruitment {
    private final Settings settings;
    private final Optional<StockRecruit> relation;
    private final double level;
    private final double sd;

    /** The settings of {@link Recruitment}. */
    public record Settings(
            @Setting(
                    name = "stock-recruit",
                    label = "Stock-recruit relation",
                    byDefault = "none",
                    meaning = "The relation between spawners and recruits")
            StockRecruit.Form form,

            @Setting(
                    name = "sr-a",
                    label = "Stock-recruit parameter a",
                    above = 0,
                    meaning = "Its a, as for the method per-recruit. Unset: fitted")
            OptionalDouble a,

            @Setting(name = "sr-b", label = "Stock-recruit parameter b", above = 0, meaning = "Its b. Unset: fitted")
            OptionalDouble b,

            @Setting(
                    name = "recruits",
                    above = 0,
                    unit = "thousands",
                    meaning = "With no relation, the median. Unset: the geometric mean of the fit")
            OptionalDouble recruits,

            @Setting(
                    name = "recruitment-years",
                    refersTo = Subject.YEARS,
                    meaning = "The fitted years that these are taken from. Unset: all")
            Optional<Span> years,

            @Setting(
                    name = "recruit-sd",
                    label = "Log SD of recruits",
                    min = 0,
                    max = 3,
                    meaning = "The standard deviation of the log deviations. Unset: as in the fit")
            OptionalDouble sd,

            @Setting(
                    name = "recruit-correlation",
                    byDefault = "0",
                    min = 0,
                    below = 1,
                    meaning = "Their correlation from year to year")
            double correlation,

            @Setting(
                    name = "keep-mean",
                    label = "Correct the lognormal bias",
                    byDefault = "false",
                    meaning =
                            "Make the level the mean rather than the median; unset, it is then the arithmetic mean of the fit")
            boolean keepMean) {
        public Settings {
            if (a.isPresent() != b.isPresent()
                    || (form == StockRecruit.Form.NONE ? a.isPresent() : recruits.isPresent())) {
                throw new IllegalArgumentException(
                        "Give sr-a and sr-b together and only with a stock-recruit relation, and recruits only without one.");
            }
        }
    }

    /**
     * Takes from a fit what the settings leave open.
     *
     * @throws Refusal if it cannot
     */
    Recruitment(AgeAssessment fit, Settings settings, Findings findings) {
        this.settings = settings;
        Span years = settings.years().orElse(fit.data().years());
        if (!fit.data().years().contains(years)) {
            throw new Refusal(
                    Place.setting("truth.recruitment-years"),
                    years + " is not within the fitted years, " + fit.data().years() + ".",
                    "Choose within them.");
        }
        double spread;
        if (settings.form() == StockRecruit.Form.NONE) {
            double[] past = IntStream.rangeClosed(years.first(), years.last())
                    .mapToDouble(fit::recruits)
                    .toArray();
            relation = Optional.empty();
            level = settings.recruits()
                    .orElse(settings.keepMean() ? StatUtils.mean(past) : StatUtils.geometricMean(past));
            spread = past.length < 2
                    ? Double.NaN
                    : Math.sqrt(StatUtils.variance(
                            Arrays.stream(past).map(Math::log).toArray()));
        } else {
            if (Double.isNaN(fit.ssb(fit.data().years().last()))) {
                throw new Refusal(
                        Place.setting("truth.stock-recruit"),
                        "The fit gives no spawning biomass.",
                        "Give it maturity and stock weights.");
            }
            RecruitmentFit pairs = RecruitmentFit.of(fit, years, findings);
            relation = Optional.of(
                    settings.a().isPresent()
                            ? new StockRecruit(
                                    settings.form(),
                                    settings.a().getAsDouble(),
                                    settings.b().getAsDouble())
                            : Rerun.within("truth.stock-recruit", () -> pairs.fit(settings.form(), findings)));
            level = 1;
            spread = pairs.sigma(relation.get());
        }
        sd = settings.sd().orElse(spread);
        if (!(level > 0) || !Double.isFinite(sd)) {
            throw new Refusal(
                    Place.setting("truth.recruitment-years"),
                    "The years " + years + " are too few, or some have no recruits.",
                    "Choose others, or set truth.recruits and truth.recruit-sd.");
        }
    }

    /** The factor of each year on the median. */
    double[] deviations(RandomStreams random, int firstYear, int years) {
        return Arrays.stream(Noise.series(random, "recruitment", firstYear, years, settings.correlation()))
                .map(normal -> Math.exp(sd * normal - (settings.keepMean() ? sd * sd / 2 : 0)))
                .toArray();
    }

    /** The recruits before their deviation. The spawners are asked for only if they count. */
    double level(DoubleSupplier spawners) {
        return relation.isPresent() ? relation.get().recruits(spawners.getAsDouble()) : level;
    }

    String description() {
        String spread = ", with a log standard deviation of " + Numbers.rounded(sd, 3) + ".";
        return relation.map(curve -> "True recruitment is " + curve.equation() + ", where a = "
                        + Numbers.rounded(curve.a(), 4) + " and b = " + Numbers.rounded(curve.b(), 4) + spread)
                .orElse("True recruitment has a " + (settings.keepMean() ? "mean" : "median") + " of "
                        + Numbers.rounded(level, 3) + " thousand" + spread
                        + " It does not depend on the stock, so recruitment overfishing cannot occur.");
    }
}
