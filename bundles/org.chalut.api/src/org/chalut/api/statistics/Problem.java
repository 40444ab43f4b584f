package org.chalut.api.statistics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.numerics.Distribution;
import org.chalut.numerics.Expr;
import org.chalut.numerics.RandomStreams;
import org.chalut.numerics.Tape;

/** Parameters, their log density given some data, and the quantities to report. Immutable. */
public final class Problem {
    /**
     * Adds a model's own tables, charts and findings to those of the estimator. Studies also call it at drawn values of the
     * parameters, many times and from several threads, with a fit that has no quantiles and no draws.
     */
    public interface Description {
        void add(Fit fit, Result.Builder result, Findings findings);
    }

    /** Draws new data of the same design as those of the problem. Any thread may call it. */
    public interface DataSimulator {
        /**
         * All that the model would then read.
         *
         * @param parameters the true values of all the parameters. If it draws the random effects anew, it writes them here
         */
        Inputs simulate(double[] parameters, RandomStreams random);
    }

    private final List<Parameter> parameters;
    private final List<Expr> variables;
    private final Expr logLikelihood;
    private final Expr logPrior;
    private final int observations;
    private final List<Quantity> quantities;
    private final Map<String, Distribution> priors;
    private final List<String> plotted;
    private final Supplier<List<HandWrittenPosterior>> handWritten;
    private final Description description;
    private final Map<String, Expr> components;
    private final Expr firstPhase;
    private final Expr residuals;
    private final StepForm steps;
    private final Set<String> processSpreads;
    private final DataSimulator simulator;
    private final Map<String, Integer> positions = new HashMap<>();
    /** Tapes of the quantities that no thread is using. */
    private final Queue<Tape> idle = new ConcurrentLinkedQueue<>();

    private Problem(Builder builder) {
        parameters = List.copyOf(builder.parameters);
        variables = List.copyOf(builder.variables);
        logLikelihood = Expr.concat(builder.likelihoods).sum();
        logPrior = Expr.concat(builder.priorTerms).sum();
        observations = builder.observations;
        quantities = List.copyOf(builder.quantities.values());
        priors = Collections.unmodifiableMap(new LinkedHashMap<>(builder.priors));
        plotted = List.copyOf(builder.plotted);
        handWritten = builder.handWritten;
        description = builder.description;
        components = Collections.unmodifiableMap(new LinkedHashMap<>(builder.components));
        firstPhase = builder.firstPhase;
        residuals = builder.residuals;
        steps = builder.steps;
        processSpreads = Set.copyOf(builder.processSpreads);
        simulator = builder.simulator;
        quantities.forEach(quantity -> positions.put(quantity.name(), positions.size()));
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The parameters, in the order of the inputs of every tape. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** A tape from the values of the parameters to an expression of them. */
    public Tape tape(Expr result) {
        return new Tape(variables, result);
    }

    /** The log density of the data and of the latent parameters, given the others. */
    public Expr logLikelihood() {
        return logLikelihood;
    }

    /** The parts that add up to the log likelihood, by name. Those that the model did not name are "data" and "latent". */
    public Map<String, Expr> components() {
        return components;
    }

    /** What an optimiser should climb before the log likelihood, to find the right hill; if the model has one. */
    public Optional<Expr> firstPhase() {
        return Optional.ofNullable(firstPhase);
    }

    /** The standardised residuals: the model's own, failing that those of its normal densities. There may be none. */
    public Expr residuals() {
        return residuals == null ? logLikelihood.normalResiduals() : residuals;
    }

    public Expr logPrior() {
        return logPrior;
    }

    /** The number of observations, for BIC. */
    public int observations() {
        return observations;
    }

    public List<Quantity> quantities() {
        return quantities;
    }

    /** The value of each quantity, in their order, at some values of all the parameters. */
    public double[] quantitiesAt(double[] values) {
        Tape tape = Objects.requireNonNullElseGet(idle.poll(), this::quantityTape);
        tape.evaluate(values);
        double[] found =
                IntStream.range(0, quantities.size()).mapToDouble(tape::value).toArray();
        idle.add(tape);
        return found;
    }

    Tape quantityTape() {
        return tape(Expr.concat(quantities.stream().map(Quantity::value).toList()));
    }

    int positionOf(String quantity) {
        return Objects.requireNonNull(positions.get(quantity), () -> "The problem has no quantity " + quantity);
    }

    /** What draws new data from it, if anything does. */
    public Optional<DataSimulator> simulator() {
        return Optional.ofNullable(simulator);
    }

    /** The priors, by the name of what they are on. */
    public Map<String, Distribution> priors() {
        return priors;
    }

    /** The quantities whose traces and posteriors are worth a chart. */
    public List<String> plotted() {
        return plotted;
    }

    /** Independent posteriors that together cover every parameter; or none. Making them may take some work. */
    public List<HandWrittenPosterior> handWritten() {
        return handWritten.get();
    }

    /** Its likelihood step by step, if it has such a form. */
    public Optional<StepForm> steps() {
        return Optional.ofNullable(steps);
    }

    /** The names of the parameters that say how far the random effects spread, and that no data bound. */
    public Set<String> processSpreads() {
        return processSpreads;
    }

    public Description description() {
        return description;
    }

    /** Gathers the parts of a problem. */
    public static final class Builder {
        private static final int MOST_PLOTTED_BY_DEFAULT = 6;

        private final List<Parameter> parameters = new ArrayList<>();
        private final List<Expr> variables = new ArrayList<>();
        private final List<Expr> likelihoods = new ArrayList<>();
        private final List<Expr> priorTerms = new ArrayList<>();
        private final Map<String, Quantity> quantities = new LinkedHashMap<>();
        private final Map<String, Distribution> priors = new LinkedHashMap<>();
        private final Set<String> names = new HashSet<>();
        private final List<String> plotted = new ArrayList<>();
        private final Map<String, Expr> components = new LinkedHashMap<>();
        private Expr firstPhase;
        private Expr residuals;
        private StepForm steps;
        private DataSimulator simulator;
        private final Set<String> processSpreads = new HashSet<>();
        private int observations;
        private Supplier<List<HandWrittenPosterior>> handWritten = List::of;
        private Description description = (fit, result, findings) -> {};

        private Builder() {}

        /** Adds a parameter, and gives its value. */
        public Expr parameter(Parameter parameter) {
            return parameters(List.of(parameter));
        }

        /** Adds parameters, and gives their values as one array. */
        public Expr parameters(List<Parameter> more) {
            Expr values = Expr.variable(more.size());
            variables.add(values);
            for (int i = 0; i < more.size(); i++) {
                Parameter parameter = more.get(i);
                Expr value = values.at(i);
                parameters.add(parameter);
                if (parameter.kind() == Parameter.Kind.ESTIMATED || parameter.kind() == Parameter.Kind.FIXED) {
                    derived(parameter.name(), value);
                } else {
                    requireNew(parameter.name());
                }
                if (parameter.kind() != Parameter.Kind.FIXED) {
                    parameter.prior().ifPresent(distribution -> prior(parameter.name(), value, distribution));
                }
            }
            return values;
        }

        private void requireNew(String name) {
            if (!names.add(name)) {
                throw new IllegalArgumentException("Two parameters or quantities are named " + name + ".");
            }
        }

        /** Adds the log density of so many observations, constants included; or of latent parameters, with a count of 0. */
        public Builder likelihood(Expr logDensity, int count) {
            return likelihood(count == 0 ? "latent" : "data", logDensity, count);
        }

        /** The same, as part of a named component, such as one survey. Profiles show each component apart. */
        public Builder likelihood(String component, Expr logDensity, int count) {
            likelihoods.add(logDensity);
            components.merge(component, logDensity.sum(), Expr::plus);
            observations += count;
            return this;
        }

        /** Gives an easier objective, such as the likelihood with some data weighted down, for optimisers to start on. */
        public Builder firstPhase(Expr objective) {
            firstPhase = objective.sum();
            return this;
        }

        /** Gives the observations less their predictions, in standard deviations. They need no derivative. */
        public Builder residuals(Expr standardised) {
            residuals = standardised;
            return this;
        }

        /** Adds a prior on a named function of the parameters. No Jacobian is applied. */
        public Builder prior(String name, Expr value, Distribution distribution) {
            priors.put(name, distribution);
            return prior(distribution.logDensity(value));
        }

        /** Adds any other term of the log prior. */
        public Builder prior(Expr logDensity) {
            priorTerms.add(logDensity);
            return this;
        }

        /** Adds a quantity to the table of parameters. */
        public Builder derived(String name, Expr value) {
            return add(new Quantity(name, value, true));
        }

        /** Adds a quantity that only the model's own tables and charts show. */
        public Builder detail(String name, Expr value) {
            return add(new Quantity(name, value, false));
        }

        private Builder add(Quantity quantity) {
            if (quantity.value().size() != 1) {
                throw new IllegalArgumentException(
                        quantity.name() + " has " + quantity.value().size() + " elements, not one.");
            }
            requireNew(quantity.name());
            quantities.put(quantity.name(), quantity);
            return this;
        }

        /** Asks for the trace and the posterior of a quantity. If none is asked for, the first few get them. */
        public Builder plot(String name) {
            plotted.add(name);
            return this;
        }

        /** Supplies independent hand-written posteriors that together cover every parameter. */
        public Builder handWritten(Supplier<List<HandWrittenPosterior>> posteriors) {
            handWritten = posteriors;
            return this;
        }

        public Builder steps(StepForm form) {
            steps = form;
            return this;
        }

        /** Marks a parameter as the spread of some random effects. It is held when those are maximised over. */
        public Builder processSpread(String parameter) {
            processSpreads.add(parameter);
            return this;
        }

        /**
         * Lets studies simulate data from a fit: the truth is then its estimates, with any that the user changes by name. It is
         * used unless the model has a {@linkplain StatisticalModel#simulator simulator} with settings of its own.
         */
        public Builder simulatedBy(DataSimulator data) {
            simulator = data;
            return this;
        }

        public Builder describedBy(Description ownParts) {
            description = ownParts;
            return this;
        }

        public Problem build() {
            if (plotted.isEmpty()) {
                quantities.values().stream()
                        .filter(Quantity::listed)
                        .limit(MOST_PLOTTED_BY_DEFAULT)
                        .forEach(quantity -> plotted.add(quantity.name()));
            }
            if (!quantities.keySet().containsAll(plotted)
                    || quantities.values().stream().noneMatch(Quantity::listed)) {
                throw new IllegalArgumentException(
                        "A problem needs a listed quantity, and can plot only those that it has.");
            }
            return new Problem(this);
        }
    }
}
