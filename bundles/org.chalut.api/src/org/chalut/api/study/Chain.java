package org.chalut.api.study;

import java.util.List;
import java.util.function.Function;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Derivatives;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.InstalledModel;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Assignment;
import org.chalut.api.statistics.Problem;
import org.chalut.api.statistics.Simulator;
import org.chalut.api.table.Dataset;
import org.chalut.numerics.RandomStreams;

/** An analysis with all that it is built on. Immutable, and safe for several threads. Only the platform implements it. */
public interface Chain {
    /** The name of its last analysis. */
    String name();

    /** Its analyses, each after those whose results it reads. */
    List<Link> links();

    /**
     * An installed model, so that a check can tell what it reads and gives. To run it, use {@link RunContext#model}.
     *
     * @throws Refusal if there is none
     */
    InstalledModel model(String id);

    /** The datasets that its analyses read, as changed so far. */
    List<Dataset> datasets();

    /**
     * The chain that ends at one of its analyses.
     *
     * @throws Refusal if there is none of that name
     */
    Chain upTo(String analysis);

    /**
     * A copy in which datasets replace those of their names.
     *
     * @throws Refusal if it reads none of such a name
     */
    Chain withDatasets(List<Dataset> changed);

    /**
     * A copy that does not read a dataset.
     *
     * @throws Refusal if it reads none of that name
     */
    Chain without(String dataset);

    /**
     * A copy in which an analysis has these settings and no others.
     *
     * @throws Refusal if there is no such analysis, or the settings are in error
     */
    Chain withSettings(String analysis, List<Assignment> settings);

    /**
     * A copy with some settings changed. A plain name is a setting of the last analysis, and "Name:setting" one of the
     * analysis of that name.
     *
     * @throws Refusal if there is no such analysis in the chain, or its settings would be in error
     */
    Chain with(List<Assignment> changes);

    /**
     * All that can be varied in it: datasets, supplied datasets, numeric settings that have a value, and the estimates
     * of statistical fits.
     *
     * @throws Refusal if the uncertainty of one is in error
     */
    List<Source> sources();

    /**
     * A copy in which one of its sources has other values. A supplied dataset is shifted by their difference from the
     * stored ones, so that it still follows its own analysis. So are the estimates of a fit that another change reaches.
     *
     * @throws Refusal if a setting does not accept them
     */
    Chain withValues(Source source, double[] values);

    /**
     * The exact derivatives of the stored results as a source moves, where the models have them. The function takes
     * the rate of each of the source's values, and gives for each link what {@link Derivatives#along} does.
     */
    Function<double[], List<Result>> derivatives(Source source);

    /** A copy whose last analysis reads these inputs and nothing else. */
    Chain reading(Inputs inputs);

    /**
     * Simulates inputs for the last analysis, from settings of the truth of its model's simulator. If
     * the model {@linkplain Problem.Builder#simulatedBy simulates from its fit}, they are values of parameters, by name.
     *
     * @throws Refusal if it has no simulator, or those settings are in error
     */
    Simulator.Simulation simulate(List<Assignment> truth, RandomStreams random);

    /**
     * The errors that its changes cause and that can be seen without running, so that a study can refuse before it runs.
     * An analysis that reads the result of a changed one is not checked.
     */
    List<Finding> check();

    /**
     * Runs what the changes affect, and gives the result of the last analysis with the warnings of all that ran. It
     * counts as converged only if all the others do.
     *
     * @throws Refusal if one of them fails
     */
    Result run(RunContext context);

    /**
     * Likewise, but gives the result of each link, in their order and with its own warnings.
     *
     * @throws Refusal if one of them fails
     */
    List<Result> runAll(RunContext context);
}
