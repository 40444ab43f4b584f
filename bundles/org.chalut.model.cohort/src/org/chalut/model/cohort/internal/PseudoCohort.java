package org.chalut.model.cohort.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AgeInputs;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.assessment.PlusGroup;
import org.chalut.api.assessment.StockSettings;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.RunContext;
import org.chalut.api.model.Unused;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.fisheries.CatchEquation;

/** A VPA of one catch vector, taken as the life of one cohort at equilibrium (Pelletier 1991, chapter 4). */
public final class PseudoCohort implements DirectModel<PseudoCohort.Settings> {
    /** The data of which all years count. */
    private static final Set<Role> CAUGHT =
            Set.of(Roles.CATCH, Roles.LANDINGS, Roles.CATCH_NUMBERS, Roles.LANDINGS_NUMBERS, Roles.DISCARD_NUMBERS);

    private static final List<Role> PARTS = List.of(Roles.LANDINGS_NUMBERS, Roles.DISCARD_NUMBERS);

    /** The settings of {@link PseudoCohort}. */
    public record Settings(
            @Setting(
                    name = "terminal-f",
                    label = "Terminal F",
                    above = 0,
                    max = 20,
                    unit = "per year",
                    meaning = "F at the last age")
            double terminalF,

            @Setting(name = "", meaning = "Stock") StockSettings stock) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return AgeInputs.DECLARED;
    }

    @Override
    public Set<String> produces() {
        return Set.of(AgeAssessment.KIND);
    }

    @Override
    public List<KeyOutput> keyOutputs(Settings settings) {
        return AgeAssessment.KEY_OUTPUTS;
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        Findings findings = new Findings();
        AgeInputs read = AgeInputs.read(inputs, settings.stock(), 1, findings);
        AgeData all = read.data();
        int ages = all.ages().size();
        Map<AtAge, double[]> values = new EnumMap<>(AtAge.class);
        all.values()
                .forEach((quantity, cells) ->
                        values.put(quantity, Arrays.copyOfRange(cells, cells.length - ages, cells.length)));
        double[] catches = values.get(AtAge.CATCH);
        Arrays.setAll(
                catches,
                age -> IntStream.range(0, all.years().size())
                        .mapToDouble(year -> all.get(AtAge.CATCH)[year * ages + age])
                        .average()
                        .orElseThrow());
        if (catches[ages - 1] == 0) {
            throw new Refusal(
                    read.place(all.cells() - 1),
                    "Nothing is caught at the last age, so the cohort has no size.",
                    "Choose a younger plus group.");
        }
        double[] m = values.get(AtAge.M);
        double[] numbers = new double[ages];
        double[] f = new double[ages];
        f[ages - 1] = settings.terminalF();
        numbers[ages - 1] = catches[ages - 1]
                / CatchEquation.caughtShare(
                        f[ages - 1], m[ages - 1], all.plusGroup().exists());
        for (int age = ages - 2; age >= 0; age--) {
            f[age] = CatchEquation.fishingMortality(catches[age], numbers[age + 1], m[age]);
            numbers[age] = numbers[age + 1] * Math.exp(f[age] + m[age]);
        }
        if (all.plusGroup() == PlusGroup.DYNAMIC) {
            numbers[ages - 1] /= -Math.expm1(-f[ages - 1] - m[ages - 1]);
        }
        int year = all.years().last();
        // Beside a total catch, landings and discards only give the landed share, which is that of the last year.
        boolean splitsOnly = inputs.dataset(Roles.CATCH_NUMBERS).isPresent()
                && settings.stock().removals() == StockSettings.Removals.TOTAL;
        Unused.outside(
                AgeInputs.DECLARED.stream()
                        .flatMap(input -> inputs.dataset(input.name()).stream())
                        .filter(dataset -> all.years().size() > 1
                                && (!CAUGHT.contains(dataset.role()) || splitsOnly && PARTS.contains(dataset.role())))
                        .toList(),
                Axis.YEAR,
                new Span(year, year),
                findings);
        findings.note(
                Place.WHOLE,
                "The mean catch of " + all.years() + " is taken as that of one cohort, with the biology of " + year
                        + ".",
                "That holds only if recruitment and fishing have long been steady.");
        AgeData data = new AgeData(new Span(year, year), all.ages(), all.plusGroup(), values);
        AgeAssessment assessment = AgeAssessment.builder(data, read.fbarAges())
                .numbers(numbers)
                .f(f)
                .build();
        return Plausibility.describe(assessment, findings)
                .findings(findings.list())
                .build();
    }
}
