package org.chalut.model.length.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.statistics.Problem;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.numerics.RandomStreams;

/**
 * Draws every observation anew around the stock at given parameters, by the law that the fit assumes for it. The design
 * stays: the years, zones, efforts and sample sizes, and the landings that fleets take exactly. Random effects keep their
 * values. A variance that is no parameter is that of the real data around this stock.
 */
record ObservationSimulator(Inputs inputs, Records records, Rates rates) implements Problem.DataSimulator {
    @Override
    public Inputs simulate(double[] parameters, RandomStreams random) {
        Kernel run = rates.kernel().at(rates.function().apply(parameters));
        Map<String, double[]> cells = new HashMap<>();
        records.datasets.forEach(dataset ->
                cells.put(dataset.name(), dataset.table().columns().getFirst().toArray()));
        for (int i = 0; i < run.components.size(); i++) {
            Component component = run.components.get(i);
            if (!Arrays.stream(run.predicted[i], 0, component.observed().length).allMatch(Double::isFinite)) {
                throw new Refusal(
                        Place.WHOLE,
                        "The stock cannot be computed at these true values.",
                        "Choose values nearer to the estimates.");
            } else if (component.kind() != Component.Kind.TARGET) {
                double[] drawn = component.law().draw(run.predicted[i], random.of(component.name()));
                component.samples().forEach(sample -> write(component, sample, drawn, cells));
            }
        }
        Inputs simulated = inputs;
        for (Role role : LengthRoles.ALL) {
            simulated = simulated.withDatasets(
                    role.id(),
                    inputs.datasets(role.id()).stream()
                            .map(old -> new Dataset(
                                    old.name(),
                                    old.role(),
                                    old.table()
                                            .with(old.table()
                                                    .columns()
                                                    .getFirst()
                                                    .withValues(cells.get(old.name())))))
                            .toList());
        }
        return simulated;
    }

    private void write(Component component, Component.Sample sample, double[] drawn, Map<String, double[]> cells) {
        Records.Key key = sample.key();
        Role role = component.kind().role();
        Records.Entry entry = records.find(role, key)
                .or(() -> records.find(role, new Records.Key(key.source(), key.year(), 0, "")))
                .orElseThrow();
        double[] column = cells.get(entry.dataset());
        if (component.kind() == Component.Kind.TAKEN) {
            // The landings of a year may have been spread over its seasons.
            column[entry.cell()] += drawn[sample.at()] - component.observed()[sample.at()];
            return;
        }
        boolean shares = component.kind().isComposition();
        // A composition keeps its total, which may be its sample size. An empty class of it is a zero.
        double[] values = sample.bins()
                .spread(
                        Arrays.stream(
                                        drawn,
                                        sample.at(),
                                        sample.at() + sample.bins().count())
                                .map(value -> shares ? value * entry.total() : value)
                                .toArray(),
                        shares ? new double[entry.values().length] : entry.values());
        for (int i = 0; i < values.length; i++) {
            column[entry.cell() + i * entry.stride()] = values[i];
        }
    }
}
