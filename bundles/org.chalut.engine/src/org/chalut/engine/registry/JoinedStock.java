package org.chalut.engine.registry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Assignment;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Dataset;

/** A ready stock that is based on another. */
record JoinedStock(Contribution<StockSource> base, StockSource own) implements StockSource {
    /** A stock with its base, if it names one. */
    static StockSource of(StockSource own, List<Contribution<StockSource>> all) {
        return own.basedOn()
                .<StockSource>map(id -> new JoinedStock(
                        all.stream()
                                .filter(stock -> stock.id().equals(id)
                                        && stock.call(StockSource::basedOn).isEmpty())
                                .findFirst()
                                .orElseThrow(() -> new Refusal(
                                        Place.WHOLE,
                                        "The stock is based on \"" + id
                                                + "\", which is not installed or has a base of its own.",
                                        "Install the plug-in that provides it.")),
                        own))
                .orElse(own);
    }

    @Override
    public String description() {
        return base.call(StockSource::description) + " " + own.description();
    }

    @Override
    public List<Dataset> datasets() {
        return Stream.concat(base.call(StockSource::datasets).stream(), own.datasets().stream())
                .toList();
    }

    @Override
    public List<AnalysisPlan> analyses() {
        return Stream.concat(base.call(StockSource::analyses).stream(), own.analyses().stream())
                .toList();
    }

    @Override
    public Map<String, List<Assignment>> uncertainties() {
        Map<String, List<Assignment>> all = new LinkedHashMap<>(base.call(StockSource::uncertainties));
        all.putAll(own.uncertainties());
        return all;
    }

    @Override
    public List<String> neighbours() {
        return Stream.concat(base.call(StockSource::neighbours).stream(), own.neighbours().stream())
                .distinct()
                .toList();
    }
}
