package org.chalut.estimator.standard.internal;

import org.chalut.api.setting.Setting;

/** How long a sampler runs. */
public record Lengths(
        @Setting(name = "chains", byDefault = "4", min = 2, max = 64, meaning = "Chains, each from its own start")
        int chains,

        @Setting(
                name = "warm-up",
                label = "Warm-up draws",
                byDefault = "1000",
                min = 100,
                max = 1_000_000,
                meaning = "Draws of each chain that tune it, and are dropped")
        int warmUp,

        @Setting(
                name = "draws",
                byDefault = "2000",
                min = 100,
                max = 1_000_000,
                meaning = "Draws of each chain that are kept, at the least")
        int draws,

        @Setting(
                name = "ess",
                label = "Effective sample size",
                byDefault = "400",
                min = 0,
                meaning = "Go on until every quantity has this effective sample size, and the chains agree")
        int ess,

        @Setting(
                name = "max-draws",
                label = "Most draws",
                byDefault = "20000",
                min = 100,
                max = 1_000_000,
                meaning = "But stop at so many draws of each chain")
        int maxDraws,

        @Setting(
                name = "stored",
                label = "Draws stored",
                byDefault = "1000",
                min = 10,
                max = 100_000,
                meaning = "Draws that the result stores, evenly spaced over all chains")
        int stored) {}
