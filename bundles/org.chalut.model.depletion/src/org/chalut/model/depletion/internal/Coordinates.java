package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chalut.api.statistics.Parameter;
import org.chalut.numerics.Differentiable;
import org.chalut.numerics.support.Smooth;

/**
 * Coordinates in which a posterior is nearly normal, for one independent season or for all those of a joint model.
 *
 * <ul>
 *   <li>The first catchability is its lower bound plus a softplus. The data bear on q linearly while it is well above
 *       zero, and only the priors on its log once the catches no longer matter, so this is linear there and log here.
 *   <li>Other log catchabilities are differences from the first, which the data fix closely.
 *   <li>Bounded parameters are logits, and the sd of log catchability is a softplus too.
 *   <li>Around a centre, the states and catchabilities of one season spread in proportion to the error sd, so they are
 *       divided by a power of it. That removes most of the funnel between them and the variance.
 * </ul>
 */
final class Coordinates {
    /** The softplus turns from log to linear at this multiple of the starting catchability. */
    private static final double KNEE = 1.5;
    /** States are divided by this power of the sd. The whole of it would make the far tail stiff. */
    private static final double STRETCH_POWER = 0.7;

    /** Where the sd of log catchability turns from log to linear. */
    private static final double SPREAD_KNEE = 0.05;

    private final Layout layout;
    private final int firstSeason;
    private final int endSeason;
    private final int offset;
    private final int dimension;
    private final int q;
    private final int noise;
    private final double lowestQ;
    private final double knee;
    private final int[] logits;
    private final double[] lower;
    private final double[] width;
    private final int[] scaled;
    private final double[] centre;
    private final double centreLogVariance;

    /** Coordinates that are centred on a point of the uncentred ones, or are not centred if that is empty. */
    Coordinates(Layout layout, int firstSeason, int endSeason, double[] centre) {
        this.layout = layout;
        this.firstSeason = firstSeason;
        this.endSeason = endSeason;
        this.centre = centre;
        offset = layout.settings.variant().isJoint() ? 0 : layout.bounds[firstSeason];
        dimension = layout.bounds[endSeason] - offset;
        q = layout.logQ[firstSeason] - offset;
        noise = layout.logVariance[firstSeason] - offset;
        lowestQ = Math.exp(layout.priors.qLower[0]);
        knee = KNEE * Math.exp(parameter(q).start());
        logits = IntStream.range(0, dimension)
                .filter(i -> i >= noise
                        && Double.isFinite(parameter(i).upper() - parameter(i).lower()))
                .toArray();
        lower = Arrays.stream(logits).mapToDouble(i -> parameter(i).lower()).toArray();
        width = Arrays.stream(logits)
                .mapToDouble(i -> parameter(i).upper() - parameter(i).lower())
                .toArray();
        scaled = centre.length == 0
                ? new int[0]
                : IntStream.range(0, dimension)
                        .filter(i -> i < noise || i >= layout.states[firstSeason] - offset)
                        .toArray();
        centreLogVariance = centre.length == 0 ? 0 : lower[0] + width[0] * Smooth.logistic(centre[noise]);
    }

    private Parameter parameter(int coordinate) {
        return layout.parameters.get(offset + coordinate);
    }

    int dimension() {
        return dimension;
    }

    int offset() {
        return offset;
    }

    /** The uncentred coordinates of the parameters' starts, with every catchability times a factor. */
    double[] start(double factor) {
        double[] point = IntStream.range(0, dimension)
                .mapToDouble(i -> parameter(i).start())
                .toArray();
        for (int i = 0; i < logits.length; i++) {
            point[logits[i]] = Smooth.logit((point[logits[i]] - lower[i]) / width[i]);
        }
        for (int other = q + 1; other < noise; other++) {
            point[other] -= point[q];
        }
        point[q] = Smooth.softplusInverse(factor * (Math.exp(point[q]) - lowestQ) / knee);
        if (layout.spread >= 0) {
            point[layout.spread] = Smooth.softplusInverse(point[layout.spread] / SPREAD_KNEE);
        }
        return point;
    }

    /** The log of the first catchability at a point. */
    double logQ(double[] point) {
        return new Mapping().parametersAt(point)[q];
    }

    /** The parameters at a point, from the offset on. */
    double[] parameters(double[] point) {
        return new Mapping().parametersAt(point);
    }

    /** The log posterior in these coordinates, for one thread. */
    Differentiable density() {
        return density(0);
    }

    /**
     * The same, times the volume that the states can fill, which grows as the sd to the power of their number. Its peaks
     * lie where the posterior has its mass, and not merely where the states fit best.
     */
    Differentiable mass() {
        return density(layout.seasons.subList(firstSeason, endSeason).stream()
                        .mapToInt(season -> season.length() + 1)
                        .sum()
                / 2.0);
    }

    private Differentiable density(double powerOfVariance) {
        HandGradient natural = new HandGradient(layout, firstSeason, endSeason, offset);
        Mapping mapping = new Mapping();
        return (point, gradient) -> {
            double[] x = mapping.parametersAt(point);
            double value = natural.valueAt(x, gradient) + powerOfVariance * x[noise];
            gradient[noise] += powerOfVariance;
            return value + mapping.pullBack(point, gradient);
        };
    }

    /** The map from a point to the parameters, and what it remembers for the way back. */
    private final class Mapping {
        private final double[] x = new double[dimension];
        private final double[] shares = new double[logits.length];
        private double logStretch;
        private double stretch;
        private double qShare;
        private double qSlope;

        double[] parametersAt(double[] point) {
            System.arraycopy(point, 0, x, 0, dimension);
            for (int i = 0; i < logits.length; i++) {
                shares[i] = Smooth.logistic(point[logits[i]]);
                x[logits[i]] = lower[i] + width[i] * shares[i];
            }
            if (scaled.length > 0) {
                logStretch = STRETCH_POWER * (x[noise] - centreLogVariance) / 2;
                stretch = Math.exp(logStretch);
                for (int i : scaled) {
                    x[i] = centre[i] + stretch * (point[i] - centre[i]);
                }
            }
            double grown = Math.exp(Math.min(x[q], 40));
            double value = lowestQ + knee * (x[q] > 40 ? x[q] : grown < 1e-4 ? Math.log1p(grown) : Math.log(1 + grown));
            qShare = grown / (1 + grown);
            qSlope = knee * qShare / value;
            x[q] = Math.log(value);
            for (int other = q + 1; other < noise; other++) {
                x[other] += x[q];
            }
            if (layout.spread >= 0) {
                x[layout.spread] = SPREAD_KNEE * Smooth.softplus(point[layout.spread]);
            }
            return x;
        }

        /** Turns a gradient by the parameters into one by the point, adds that of the log Jacobian, and gives the latter. */
        double pullBack(double[] point, double[] gradient) {
            double logJacobian = scaled.length * logStretch;
            if (layout.spread >= 0) {
                double share = Smooth.logistic(point[layout.spread]);
                gradient[layout.spread] = gradient[layout.spread] * SPREAD_KNEE * share + 1 - share;
                logJacobian += Math.log(share);
            }
            for (int other = q + 1; other < noise; other++) {
                gradient[q] += gradient[other];
            }
            gradient[q] = (gradient[q] - 1) * qSlope + 1 - qShare;
            double byLogStretch = scaled.length;
            for (int i : scaled) {
                gradient[i] *= stretch;
                byLogStretch += gradient[i] * (point[i] - centre[i]);
            }
            gradient[noise] += STRETCH_POWER * byLogStretch / 2;
            // One log serves many factors, and is taken before their product can underflow.
            double product = qSlope;
            for (int i = 0; i < logits.length; i++) {
                double slope = shares[i] * (1 - shares[i]);
                gradient[logits[i]] = gradient[logits[i]] * width[i] * slope + 1 - 2 * shares[i];
                product *= slope;
                if (product < 1e-200) {
                    logJacobian += Math.log(product);
                    product = 1;
                }
            }
            return logJacobian + Math.log(product);
        }
    }
}
