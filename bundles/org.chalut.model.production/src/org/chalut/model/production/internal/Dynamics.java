package org.chalut.model.production.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chalut.api.statistics.Parameter;
import org.chalut.api.statistics.Problem;
import org.chalut.numerics.Distribution;
import org.chalut.numerics.Expr;

/** States the parameters, priors, likelihood and quantities of the dynamic model. */
final class Dynamics {
    static final String LOG_BIOMASS = "log-biomass";
    static final String LOG_STATUS = "log-b-bmsy";
    static final String LOG_SHARE = "log-b-k";
    /** The log of the catch that Fmsy would have given. */
    static final String LOG_ALLOWED = "log-fmsy-catch";
    /** The biomass left by a year's catch, over K, before the guard. */
    static final String LEFT = "left";

    private static final double SPREAD = 0.15;
    private static final double COLLAPSED = 1e-12;

    private final Problem.Builder problem = Problem.builder();
    private final Map<String, Integer> positions = new HashMap<>();
    private final Fishery fishery;
    private final Production.Settings settings;
    private final Start start;
    private final Curve curve;
    private final Expr bmsy;
    private final Expr processSd;

    private Dynamics(Fishery fishery, Production.Settings settings) {
        this.fishery = fishery;
        this.settings = settings;
        start = Start.search(fishery, settings);
        double scale = fishery.largestCatch();
        curve = new Curve(
                settings.form(),
                estimated("r", start.r(), Distribution.logNormal(0.3, 1).truncated(0.001, 2)),
                estimated(
                        "K", start.k(), Distribution.logNormal(10 * scale, 1.5).truncated(0, 1000 * scale)),
                settings.form() == Form.PELLA_TOMLINSON
                        ? estimated(
                                "shape",
                                settings.form().shape,
                                Distribution.logNormal(2, 0.5).truncated(0.2, 10))
                        : Expr.constant(settings.form().shape));
        bmsy = curve.bmsy();
        processSd = settings.processError()
                ? estimated(
                        "sigma-process", 0.07, Distribution.logNormal(0.07, 0.5).truncated(0.01, 1))
                : Expr.constant(0);
    }

    static Problem.Builder of(Fishery fishery, Production.Settings settings, double[] options) {
        Dynamics dynamics = new Dynamics(fishery, settings);
        Expr shares = dynamics.trajectory();
        dynamics.observe(shares);
        dynamics.derive(shares);
        dynamics.project(shares.at(fishery.length()), options);
        if (settings.processError()) {
            dynamics.problem.processSpread("sigma-process");
        }
        dynamics.problem.steps(new ProductionSteps(fishery, settings, Map.copyOf(dynamics.positions)));
        return dynamics.problem.plot("r").plot("K").plot("msy").plot("b-bmsy");
    }

    /** The name of a quantity at a position. */
    static String name(String stem, int position) {
        return stem + "[" + (position + 1) + "]";
    }

    /** The name of a parameter of one of so many indices. */
    static String ofIndex(String stem, int index, int count) {
        return count == 1 ? stem : name(stem, index);
    }

    static String projected(String stem, int option, int step) {
        return name(name(stem, option), step);
    }

    private Expr estimated(String name, double from, Distribution prior) {
        positions.put(name, positions.size());
        return problem.parameter(Parameter.of(name, from).withPrior(prior).withSpread(SPREAD));
    }

    private Expr latent(String name, double from) {
        positions.put(name, positions.size());
        return problem.parameter(
                Parameter.of(name, from).as(Parameter.Kind.LATENT).withSpread(SPREAD));
    }

    private Expr trajectory() {
        List<Expr> shares = new ArrayList<>(List.of(Expr.constant(settings.initialDepletion())));
        List<Expr> left = new ArrayList<>();
        for (int t = 0; t < fishery.length(); t++) {
            left.add(curve.next(shares.getLast(), fishery.catches()[t]));
            problem.detail(name(LEFT, t), left.getLast());
            shares.add(
                    settings.processError()
                            ? latent(name("state", t), start.logShares()[t + 1]).exp()
                            : Curve.guarded(left.getLast()));
        }
        Expr expected = Expr.concat(left);
        if (settings.processError()) {
            problem.likelihood(
                    Expr.concat(shares.subList(1, shares.size()))
                            .log()
                            .normalLogDensity(Curve.guarded(expected).log(), processSd.square()),
                    0);
        }
        problem.likelihood(Curve.penalty(expected).times(-1), 0);
        return Expr.concat(shares);
    }

    private void observe(Expr shares) {
        Expr logBiomass = shares.times(curve.k()).log();
        int count = fishery.indices().size();
        for (int i = 0; i < count; i++) {
            Fishery.Index index = fishery.indices().get(i);
            double typical = Math.exp(Arrays.stream(index.logs()).average().orElseThrow());
            Expr q = estimated(
                    ofIndex("q", i, count),
                    start.q()[i],
                    Distribution.logNormal(typical / (5 * fishery.largestCatch()), 3));
            Expr sigma = estimated(
                    ofIndex("sigma", i, count),
                    start.sigma()[i],
                    Distribution.logNormal(0.2, 1).truncated(0.001, Double.POSITIVE_INFINITY));
            problem.likelihood(
                    Expr.constant(index.logs())
                            .normalLogDensity(logBiomass.at(index.seen()).plus(q.log()), sigma.square()),
                    index.seen().length);
        }
    }

    private void derive(Expr shares) {
        int last = fishery.length() - 1;
        Expr biomass = shares.times(curve.k());
        Expr status = biomass.over(bmsy);
        Expr allowed = biomass.times(curve.fmsy());
        problem.derived("msy", bmsy.times(curve.fmsy()))
                .derived("bmsy", bmsy)
                .derived("fmsy", curve.fmsy())
                .derived("b-bmsy", status.at(last))
                .derived("f-fmsy", Expr.constant(fishery.catches()[last]).over(allowed.at(last)))
                .derived("b-k", shares.at(last));
        for (int t = 0; t <= fishery.length(); t++) {
            problem.detail(name(LOG_BIOMASS, t), biomass.at(t).log())
                    .detail(name(LOG_STATUS, t), status.at(t).log())
                    .detail(name(LOG_SHARE, t), shares.at(t).log())
                    .detail(name(LOG_ALLOWED, t), allowed.at(t).log());
        }
    }

    /** Every catch option meets the same process errors. */
    private void project(Expr first, double[] options) {
        List<Expr> shocks = new ArrayList<>();
        for (int t = 0; t < settings.horizon() && settings.processError(); t++) {
            Expr deviate = latent(name("future", t), 0);
            problem.likelihood(deviate.normalLogDensity(Expr.constant(0), Expr.constant(1)), 0);
            shocks.add(deviate.times(processSd).exp());
        }
        for (int option = 0; option < options.length; option++) {
            Expr share = first;
            for (int t = 0; t <= settings.horizon(); t++) {
                Expr biomass = share.map(x -> x > COLLAPSED ? x : 0, x -> x > COLLAPSED ? 1 : 0)
                        .times(curve.k());
                problem.detail(projected("biomass", option, t), biomass)
                        .detail(projected("b-bmsy", option, t), biomass.over(bmsy));
                share = curve.next(share, options[option]);
                share = (t < shocks.size() ? share.times(shocks.get(t)) : share).atLeast(COLLAPSED);
            }
        }
    }
}
