package org.chalut.stock.management.internal;

import java.util.List;
import java.util.Optional;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Dataset;

/** The closures of either nursery that Drouineau (2008) discusses, beside a larger mesh. */
public final class HakeNurseries implements StockSource {
    @Override
    public Optional<String> basedOn() {
        return Optional.of("synthetic-hake");
    }

    @Override
    public String description() {
        return "Closures of its two nurseries are tried in simulation, beside a ban on one fleet.";
    }

    @Override
    public List<Dataset> datasets() {
        return List.of();
    }

    @Override
    public List<AnalysisPlan> analyses() {
        return List.of(
                AnalysisPlan.of(
                                "Advice",
                                "strategy-advice-length",
                                "rules=constant-effort + closure(zones=biscay-shelf; moved=1)")
                        .reading("assessment", "Fit"),
                AnalysisPlan.of(
                                "Nursery closures",
                                "closed-loop-length",
                                "runs=20",
                                "years=15",
                                "truth.recruit-sd=0.3",
                                "strategy.1.name=No change",
                                "strategy.1.rules=constant-effort",
                                "strategy.2.name=Biscay nursery closed",
                                "strategy.2.rules=closure(zones=biscay-shelf; moved=1)",
                                "strategy.3.name=Celtic nursery closed",
                                "strategy.3.rules=closure(zones=celtic-shelf; moved=1)",
                                "strategy.4.name=Nephrops trawl banned",
                                "strategy.4.rules=gear-ban(fleets=UP09FR)",
                                "show=No change,Biscay nursery closed,Celtic nursery closed")
                        .reading("analysis", "Fit"));
    }
}
