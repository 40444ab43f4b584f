package org.chalut.model.cohort.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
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
import org.chalut.fisheries.AgeAssessment;
import org.chalut.fisheries.AgeData;
import org.chalut.fisheries.AtAge;
import org.chalut.fisheries.CatchEquation;
import org.chalut.fisheries.PlusGroup;

/** A VPA of one catch vector, taken as the life of one cohort at equilibrium (Pelletier 1991, chapter 4). */
public final class PseudoCohort implements DirectModel<PseudoCohort.Settings> {
    /** The settings of {@link PseudoCohort}. */
    public record Settings(
            @Setting(name = "terminal-f", above = 0, max = 20, unit = "per year", meaning = "F at the last age")
            double terminalF,

            @Setting(name = "", meaning = "Stock") StockSettings stock) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return StockReader.INPUTS;
    }

    @Override
    public Set<String> produces() {
        return Set.of(AgeAssessment.KIND);
    }

    @Override
    public List<KeyOutput> keyOutputs(Settings settings) {
        return Assessments.KEY_OUTPUTS;
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        Findings findings = new Findings();
        StockReader.Assembled read = StockReader.readAnyYears(inputs, settings.stock(), findings);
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
        Unused.outside(
                StockReader.INPUTS.stream()
                        .flatMap(input -> inputs.dataset(input.name()).stream())
                        .filter(dataset -> !dataset.name().equals(read.catchName()) && !StockReader.isTotal(dataset))
                        .filter(dataset -> all.years().size() > 1 && !StockReader.isCounts(dataset))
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
        double[] leaving = IntStream.range(0, ages)
                .mapToDouble(age -> numbers[age] * Math.exp(-f[age] - m[age]))
                .toArray();
        AgeAssessment assessment =
                Assessments.of(new StockReader.Assembled(data, read.fbarAges(), read.catchName()), numbers, f, leaving);
        return Assessments.describe(assessment, findings)
                .findings(findings.list())
                .build();
    }
}
