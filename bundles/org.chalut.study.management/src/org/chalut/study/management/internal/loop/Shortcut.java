package org.chalut.study.management.internal.loop;

import java.util.Arrays;
import org.chalut.api.setting.Setting;
import org.chalut.numerics.RandomStreams;

/** An assessment that is the truth with an error: the stock times a factor, and F divided by it. */
public record Shortcut(
        @Setting(name = "bias", byDefault = "1", above = 0, max = 100, meaning = "The mean factor on the stock")
        double bias,

        @Setting(
                name = "cv",
                label = "CV",
                byDefault = "0.2",
                min = 0,
                max = 5,
                meaning = "Its coefficient of variation; it is lognormal")
        double cv,

        @Setting(
                name = "correlation",
                byDefault = "0.5",
                min = 0,
                below = 1,
                meaning = "The correlation of its logs from year to year")
        double correlation) {

    /** No error at all. */
    public static final Shortcut PERFECT = new Shortcut(1, 0, 0);

    /** The factor of each year. */
    public double[] factors(RandomStreams random, int firstYear, int years) {
        return Arrays.stream(Noise.series(random, "shortcut", firstYear, years, correlation))
                .map(normal -> bias * Noise.lognormal(cv, normal))
                .toArray();
    }
}
