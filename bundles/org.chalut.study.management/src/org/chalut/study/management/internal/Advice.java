package org.chalut.study.management.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.RunContext;
import org.chalut.api.model.Unused;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Forecast;
import org.chalut.api.strategy.Strategies;
import org.chalut.api.study.Rerun;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Role;
import org.chalut.api.table.Table;
import org.chalut.study.management.internal.loop.Outlook;
import org.chalut.study.management.internal.loop.Rules;

/**
 * What a row of strategies decides on the real stock.
 *
 * @param <S> the settings
 */
abstract class Advice<S extends Record> implements DirectModel<S>, Strategies.User {
    private final Input assessment;
    private final List<Role> data;
    private Strategies installed;

    /** A model that reads an assessment, and hands the datasets of some roles to the strategies. */
    Advice(Input assessment, List<Role> data) {
        this.assessment = assessment;
        this.data = data;
    }

    abstract AdviceSettings adviceOf(S settings);

    /** What an assessment says of the year of the advice. */
    abstract Outlook outlook(Result result, S settings, Outlook.Setup setup, Findings findings);

    @Override
    public final void use(Strategies strategies) {
        installed = strategies;
    }

    @Override
    public final List<Input> inputs() {
        return Stream.concat(
                        Stream.of(assessment),
                        data.stream().map(role -> Input.dataset(role).many().optional()))
                .toList();
    }

    @Override
    public final List<KeyOutput> keyOutputs(S settings) {
        return KeyOutput.of("options.yield@Decision", "options.fbar@Decision");
    }

    @Override
    public final void check(Inputs inputs, S settings, Findings findings) {
        findings.addAll(run(inputs, settings, RunContext.QUIET).findings());
    }

    @Override
    public final Result run(Inputs inputs, S settings, RunContext context) {
        Findings findings = new Findings();
        List<Dataset> datasets = data.stream()
                .flatMap(role -> inputs.datasets(role.id()).stream())
                .toList();
        AtomicBoolean asked = new AtomicBoolean();
        Outlook.Setup setup = new Outlook.Setup(
                adviceOf(settings).previousTac(),
                () -> {
                    asked.set(true);
                    return datasets;
                },
                1);
        Result result = give(
                adviceOf(settings),
                outlook(inputs.result(assessment.name()).orElseThrow(), settings, setup, findings),
                findings);
        Unused.datasets(asked.get() ? List.of() : datasets, "these rules read the assessment alone", findings);
        return result.withFindings(findings.list());
    }

    /** Decides, and describes the decision beside status quo. */
    private Result give(AdviceSettings settings, Outlook known, Findings findings) {
        Rules rules = Rerun.within("rules", () -> Rules.parse(settings.rules(), installed));
        Decision decision = Rerun.within("rules", () -> rules.decide(known));
        Forecast expected = known.expected(decision);
        double tac = decision.tac().orElse(Double.NaN);
        if (decision.effort().isEmpty() && expected.tac() < tac * (1 - 1e-6)) {
            findings.warning(
                    Place.setting("rules"),
                    "The TAC cannot be taken: the highest F that forecasts allow takes " + known.amount(expected.tac())
                            + ".",
                    "Choose another strategy.");
        }
        Result.Builder result = Result.builder()
                .statement(
                        Section.ADVICE,
                        "For " + known.year() + ", "
                                + (decision.tac().isPresent()
                                        ? "the TAC is " + known.amount(tac) + ", set by: " + decision.basis() + "."
                                        : "there is no TAC.")
                                + (decision.effort().isPresent()
                                        ? " Effort is held to "
                                                + Numbers.rounded(
                                                        decision.effort().getAsDouble(), 3) + " times status quo."
                                        : "")
                                + (decision.measures().isEmpty()
                                        ? ""
                                        : " The forecast allows for the technical measures."));
        if (!decision.remarks().isEmpty()) {
            result.statement(Section.ADVICE, "Remarks: " + String.join("; ", decision.remarks()) + ".");
        }
        List<Forecast> years = List.of(expected, known.forecast(1), known.forecast(0));
        List<Column> columns = new ArrayList<>(List.of(
                column("yield", "Yield in " + known.year(), known.unit(), years, Forecast::tac),
                column("fbar", "Mean F", "per year", years, Forecast::fbar),
                column("multiplier", "Effort over status quo", "", years, Forecast::multiplier)));
        for (Biomass measure : Biomass.values()) {
            boolean spawning = measure == Biomass.SPAWNING;
            columns.add(column(
                    spawning ? "ssb-next" : "biomass-next",
                    known.titleOfLeft(measure),
                    known.unit(),
                    years,
                    year -> known.has(measure) && known.forecastsStock() ? year.left(measure) : Double.NaN));
        }
        return result.table(
                        Section.ADVICE,
                        "options",
                        "The decision, beside status quo",
                        Table.of(
                                List.of(Axis.labels("option", List.of("Decision", "Status quo", "No fishing"))),
                                columns))
                .table(
                        Section.SUPPORT,
                        "decision",
                        "The decision",
                        Table.of(
                                List.of(),
                                Column.of("year", "", known.year()),
                                Column.of("tac", known.unit(), tac).titled("TAC"),
                                Column.of("effort", "", decision.effort().orElse(Double.NaN))
                                        .titled("Limit on effort"),
                                Column.ofText("set-by", List.of(decision.basis())),
                                Column.ofText("remarks", List.of(String.join("; ", decision.remarks())))))
                .statement(Section.DETAIL, "The rules in full: " + rules + ", from " + rules.origins() + ".")
                .findings(findings.list())
                .build();
    }

    private static Column column(
            String name, String title, String unit, List<Forecast> years, ToDoubleFunction<Forecast> value) {
        return Column.of(name, unit, years.stream().mapToDouble(value).toArray())
                .titled(title);
    }
}
