package org.example.lab;

import java.util.List;
import java.util.Set;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.assessment.AgeData;
import org.chalut.api.assessment.AgeInputs;
import org.chalut.api.assessment.AtAge;
import org.chalut.api.assessment.PlusGroup;
import org.chalut.api.assessment.StockSettings;
import org.chalut.api.finding.Findings;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.setting.Setting;

/**
 * The cohort analysis of Pope (1972): N = N' exp(M) + C exp(M / 2), where N' is the cohort a year later. In the last year and at
 * the oldest ages, F is given and N follows from the catch equation.
 */
public final class PopeVpa implements DirectModel<PopeVpa.Settings> {
    /** The nested record brings the settings of years, ages and plus group that all models by age have. */
    public record Settings(
            @Setting(
                    name = "terminal-f",
                    label = "Terminal F",
                    above = 0,
                    unit = "per year",
                    meaning = "F where a cohort ends")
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
        AgeInputs stock = AgeInputs.read(inputs, settings.stock(), 2, findings);
        AgeData data = stock.data();
        double[] numbers = new double[data.cells()];
        double[] f = new double[data.cells()];
        for (int cell = data.cells() - 1; cell >= 0; cell--) {
            int year = data.yearOf(cell);
            int age = data.ageOf(cell);
            double caught = data.get(AtAge.CATCH)[cell];
            double m = data.get(AtAge.M)[cell];
            if (year == data.years().last() || age >= data.lastTrueAge()) {
                f[cell] = settings.terminalF();
                boolean allDie = age > data.lastTrueAge() && data.plusGroup() == PlusGroup.CLOSED;
                numbers[cell] = caught * (f[cell] + m) / f[cell] / (allDie ? 1 : -Math.expm1(-f[cell] - m));
            } else {
                double later = numbers[data.cell(year + 1, age + 1)];
                numbers[cell] = later * Math.exp(m) + caught * Math.exp(m / 2);
                f[cell] = caught == 0 ? 0 : Math.log(numbers[cell] / later) - m;
            }
        }
        AgeAssessment assessment = AgeAssessment.builder(data, stock.fbarAges())
                .numbers(numbers)
                .f(f)
                .build();
        Result.Builder result = Result.builder();
        assessment.addSummaryTo(result, findings);
        assessment.addTo(result);
        return result.findings(findings.list()).build();
    }
}
