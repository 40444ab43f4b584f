package org.chalut.model.length.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.setting.Schema;
import org.chalut.api.stock.AnalysisPlan;
import org.chalut.api.stock.StockSource;
import org.chalut.api.table.Dataset;
import org.chalut.numerics.RandomStreams;

/** The factorial experiment of Drouineau (2008, chapter 3): 36 ways to cut growth into classes, on 18 simulated cohorts. */
public final class DiscretisationExample implements StockSource {
    @Override
    public String description() {
        return "SIMULATED data of no real fish: a cohort of 10,000 that grows for ten years with K = 0.2. The experiment simulates 18 such cohorts,"
                + " and fits each in 36 ways, as Drouineau (2008) did, to learn which time step, class width and law recover K.";
    }

    @Override
    public List<Dataset> datasets() {
        return new CohortSimulator()
                .simulate(Schema.of(CohortSimulator.Truth.class).parse(), new RandomStreams(1))
                .inputs()
                .datasets(CohortGrowth.LENGTHS.id());
    }

    @Override
    public List<AnalysisPlan> analyses() {
        String laws = "values=gamma,normal,lognormal";
        List<List<String>> factors = List.of(
                List.of("setting=k", "values=0.1,0.2", "truth=true", "numeric=true"),
                List.of("setting=c", "values=0.4,1,4", "truth=true"),
                List.of("setting=law", laws, "truth=true"),
                List.of("setting=steps", "values=1,4,12"),
                List.of("setting=width", "values=1, 5"),
                List.of("setting=law", laws),
                List.of("setting=rule", "values=midpoint,uniform"));
        List<List<String>> responses = List.of(
                List.of("name=LBic", "output=convergence.bic", "transform=log-abs"),
                List.of("name=LK", "output=parameters.estimate@K", "minus-true=K", "transform=log-abs"),
                List.of("name=Error in K", "output=parameters.estimate@K", "minus-true=K", "in-tree=false"));
        return List.of(
                AnalysisPlan.of("Growth", "cohort-growth", "linf=110", "rule=uniform", "mle.starts=1", "mle.tol=0.01"),
                AnalysisPlan.of(
                        "Experiment",
                        "factorial",
                        Stream.concat(items("factor", factors), items("response", responses))
                                .toArray(String[]::new)));
    }

    private static Stream<String> items(String list, List<List<String>> items) {
        return IntStream.range(0, items.size())
                .boxed()
                .flatMap(i -> items.get(i).stream().map(member -> list + "." + (i + 1) + "." + member));
    }
}
