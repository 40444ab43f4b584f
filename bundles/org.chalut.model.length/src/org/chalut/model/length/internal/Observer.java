package org.chalut.model.length.internal;

import java.util.Arrays;

/** Predicts the observations of components from a stock, and passes derivatives back (Drouineau 2008, eq. 21-23). */
final class Observer {
    private final Population stock;
    private final Fishing fishing;
    private final Layout layout;
    private final int seasons;
    private final double[] byClass;
    private final double[] part;
    private final double[] work;

    Observer(Population stock) {
        this.stock = stock;
        fishing = stock.fishing;
        layout = stock.layout;
        seasons = layout.frame.seasons();
        byClass = new double[layout.weights.length];
        part = new double[byClass.length];
        work = new double[byClass.length];
    }

    /** Writes a prediction for each observation. */
    void predict(Component component, double[] out) {
        for (Component.Sample sample : component.samples()) {
            if (component.kind().isLandedWeight()) {
                out[sample.at()] = 0;
                for (int step = sample.from(); step < sample.to(); step++) {
                    out[sample.at()] += stock.landings(component.index(), step);
                }
                continue;
            }
            Arrays.fill(byClass, 0);
            if (component.survey()) {
                Rows.add(
                        byClass,
                        stock.rate(layout.surveyCatchability(component.index())),
                        fishing.curves[surveyCurve(component, sample)],
                        covered(sample));
            } else {
                int unit = unit(component);
                double[] share = part(component, sample);
                for (int step = sample.from(); step < sample.to(); step++) {
                    Rows.add(byClass, stock.f(component.index(), step), share, fishing.caught[step][unit]);
                }
            }
            sample.bins().gather(byClass, out, sample.at());
        }
    }

    private int unit(Component component) {
        return layout.fishery.fleets.get(component.index()).unit();
    }

    private int surveyCurve(Component component, Component.Sample sample) {
        return layout.fishery.surveys.get(component.index()).selectivity()[sample.from() / seasons];
    }

    /** The share of the catch at length that a fleet's component sees. */
    private double[] part(Component component, Component.Sample sample) {
        double[] retention = fishing.retention(unit(component), sample.from());
        if (!component.kind().isDiscarded()) {
            return component.kind() == Component.Kind.CAUGHT_LENGTHS ? fishing.curves[Fishery.FLAT] : retention;
        }
        for (int c = 0; c < part.length; c++) {
            part[c] = 1 - retention[c];
        }
        return part;
    }

    /** The numbers that a survey's sample is drawn from. */
    private double[] covered(Component.Sample sample) {
        Arrays.fill(work, 0);
        for (int step = sample.from(); step < sample.to(); step++) {
            for (int zone = 0; zone < sample.zones().length; zone++) {
                if (sample.zones()[zone] > 0) {
                    Rows.add(work, sample.zones()[zone], stock.seen(step, zone));
                }
            }
        }
        return work;
    }

    /** Adds a weight times the derivatives by the predictions to the stock's adjoints. */
    void back(Component component, double[] slopes, double weight, double[] gradient) {
        for (Component.Sample sample : component.samples()) {
            if (component.kind().isLandedWeight()) {
                int unit = unit(component);
                for (int step = sample.from(); step < sample.to(); step++) {
                    double by = weight * slopes[sample.at()];
                    fishing.byF[seasons + step][component.index()] += by * fishing.landed[step][unit];
                    fishing.byLanded[step][unit] += by * stock.f(component.index(), step);
                }
                continue;
            }
            sample.bins().scatter(slopes, sample.at(), byClass);
            if (component.survey()) {
                surveyBack(component, sample, weight, gradient);
            } else {
                fleetBack(component, sample, weight);
            }
        }
    }

    private void surveyBack(Component component, Component.Sample sample, double weight, double[] gradient) {
        int position = layout.surveyCatchability(component.index());
        int curve = surveyCurve(component, sample);
        double[] numbers = covered(sample);
        double scale = weight * stock.rate(position);
        gradient[position] += weight * Rows.dot(byClass, fishing.curves[curve], numbers);
        Rows.add(fishing.byCurves[curve], scale, byClass, numbers);
        for (int step = sample.from(); step < sample.to(); step++) {
            for (int zone = 0; zone < sample.zones().length; zone++) {
                if (sample.zones()[zone] > 0) {
                    Rows.add(stock.bySeen[step][zone], scale * sample.zones()[zone], byClass, fishing.curves[curve]);
                }
            }
        }
    }

    private void fleetBack(Component component, Component.Sample sample, double weight) {
        int unit = unit(component);
        int curve = component.kind() == Component.Kind.CAUGHT_LENGTHS
                ? Fishery.FLAT
                : layout.fishery.units.get(unit).retention()[sample.from() / seasons];
        double[] share = part(component, sample);
        for (int step = sample.from(); step < sample.to(); step++) {
            double scale = weight * stock.f(component.index(), step);
            fishing.byF[seasons + step][component.index()] +=
                    weight * Rows.dot(byClass, share, fishing.caught[step][unit]);
            Rows.add(fishing.byCaught[step][unit], scale, byClass, share);
            if (curve != Fishery.FLAT) {
                Rows.add(
                        fishing.byCurves[curve],
                        component.kind().isDiscarded() ? -scale : scale,
                        byClass,
                        fishing.caught[step][unit]);
            }
        }
    }
}
