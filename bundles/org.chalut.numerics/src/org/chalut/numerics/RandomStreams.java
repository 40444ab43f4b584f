package org.chalut.numerics;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Random numbers keyed by what is drawn, such as ("recruitment", replicate, year). The same seed and key give the same
 * numbers whatever else is drawn, on any thread and any Java.
 */
public record RandomStreams(long seed) {
    /** A new generator for one thread. */
    public RandomGenerator of(String what, long... keys) {
        SplitMix64 spread = new SplitMix64(within(what, keys).seed);
        return new Generator(
                new XoShiRo256PlusPlus(spread.nextLong(), spread.nextLong(), spread.nextLong(), spread.nextLong()));
    }

    /** The streams of one part of the work, such as a replicate. */
    public RandomStreams within(String what, long... keys) {
        long state = mix(seed, what.length());
        for (int i = 0; i < what.length(); i++) {
            state = mix(state, what.charAt(i));
        }
        for (long key : keys) {
            state = mix(state, key);
        }
        return new RandomStreams(state);
    }

    private static long mix(long state, long key) {
        return new SplitMix64(new SplitMix64(state).nextLong() ^ key).nextLong();
    }

    private static final class Generator implements RandomGenerator {
        private final UniformRandomProvider source;
        private final ZigguratSampler.NormalizedGaussian normal;

        Generator(UniformRandomProvider source) {
            this.source = source;
            this.normal = ZigguratSampler.NormalizedGaussian.of(source);
        }

        @Override
        public long nextLong() {
            return source.nextLong();
        }

        @Override
        public double nextDouble() {
            return source.nextDouble();
        }

        @Override
        public double nextGaussian() {
            return normal.sample();
        }
    }
}
