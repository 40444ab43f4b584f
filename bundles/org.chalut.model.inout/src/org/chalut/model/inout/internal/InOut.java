package org.chalut.model.inout.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** The In/Out model of Ulrich, Gascuel and Bellail: what effort in one area does to that area's long-term yield. */
public final class InOut implements DirectModel<InOutSettings> {
    private static final int STEPS_OF_BETA = 10;
    private static final List<Input> INPUTS = Area.declared();

    @Override
    public Class<InOutSettings> settings() {
        return InOutSettings.class;
    }

    @Override
    public List<Input> inputs() {
        return INPUTS;
    }

    @Override
    public List<KeyOutput> keyOutputs(InOutSettings settings) {
        return KeyOutput.of("beta.beta", "maxima.status-quo");
    }

    @Override
    public boolean runIncludesCheck() {
        return true;
    }

    @Override
    public void check(Inputs inputs, InOutSettings settings, Findings findings) {
        EffortSeries.read(align(inputs, settings, findings), settings.estimate().fleet(), findings);
    }

    private static Aligned align(Inputs inputs, InOutSettings settings, Findings findings) {
        if (settings.betas().isEmpty()) {
            findings.error(Place.setting("betas"), "There is no β to draw.", "Give at least one.");
        }
        Aligned data = Aligned.of(inputs, settings, findings);
        settings.estimate()
                .years()
                .filter(years -> !data.years().contains(years))
                .ifPresent(years -> {
                    throw new Refusal(
                            Place.setting("fit-years"),
                            years + " is not within the assessed years, " + data.years() + ".",
                            "Choose within them.");
                });
        return data;
    }

    @Override
    public Result run(Inputs inputs, InOutSettings settings, RunContext context) {
        Findings findings = new Findings();
        Aligned data = align(inputs, settings, findings);
        Optional<EffortSeries> effort =
                EffortSeries.read(data, settings.estimate().fleet(), findings);
        Assessor local = new Assessor(data, true, settings.cohorts(), context, findings);
        Assessor wide = new Assessor(data, false, settings.cohorts(), context, findings);
        DoubleFunction<Split> split = beta -> {
            context.progress(beta);
            return Split.at(beta, data, local, wide, settings.referenceYears());
        };
        List<Split> splits = Stream.concat(
                        IntStream.rangeClosed(0, STEPS_OF_BETA).mapToObj(step -> (double) step / STEPS_OF_BETA),
                        settings.betas().stream())
                .distinct()
                .sorted()
                .map(split::apply)
                .toList();
        Optional<BetaResult> estimate =
                effort.map(series -> new BetaResult(splits, series, settings, data.years(), findings));
        YieldResult curves = new YieldResult(
                data,
                settings,
                splits,
                estimate.map(BetaResult::beta).filter(Double::isFinite).map(split::apply));
        Result.Builder result = Result.builder().statement(Section.ADVICE, curves.diagnosis());
        estimate.ifPresent(found -> found.addTo(result));
        curves.addTo(result);
        return result.statement(Section.SUMMARY, local.describe() + " " + wide.describe())
                .table(
                        Section.SUPPORT,
                        "convergence",
                        "Convergence of the cohort analyses",
                        Table.of(
                                List.of(),
                                Column.ofText(
                                        "converged", List.of(Boolean.toString(local.converged() && wide.converged())))))
                .findings(findings.list())
                .build();
    }
}
