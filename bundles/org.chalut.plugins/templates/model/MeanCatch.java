package org.example.template;

import java.util.Arrays;
import java.util.List;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.DirectModel;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/**
 * Advises a share of the recent mean catch. It computes its result itself: to have parameters estimated, start from
 * "chalut plugin new model DIR --statistical" instead.
 */
public final class MeanCatch implements DirectModel<MeanCatch.Settings> {
    /** The form, the checks, the help and --set all derive from this record. */
    public record Settings(
            @Setting(name = "years", byDefault = "3", min = 1, meaning = "Recent years to average")
            int years,

            @Setting(name = "share", byDefault = "0.8", above = 0, meaning = "Share of their mean to advise")
            double share) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public List<Input> inputs() {
        return List.of(Input.dataset(Roles.CATCH));
    }

    @Override
    public List<KeyOutput> keyOutputs(Settings settings) {
        return KeyOutput.of("advice.catch");
    }

    @Override
    public Result run(Inputs inputs, Settings settings, RunContext context) {
        Dataset catches = inputs.dataset(Roles.CATCH).orElseThrow();
        double[] tonnes = catches.table().column(Column.VALUE).toArray();
        int first = tonnes.length - settings.years();
        double mean = first < 0
                ? Double.NaN
                : Arrays.stream(tonnes, first, tonnes.length).sum() / settings.years();
        if (catches.table().axes().size() != 1 || Double.isNaN(mean)) {
            throw new Refusal(
                    Place.dataset(catches.name()),
                    "It needs one catch for each of the last " + settings.years() + " years.",
                    "Complete the catches, or average fewer years.");
        }
        double advice = settings.share() * mean;
        return Result.builder()
                .statement(Section.ADVICE, "The advised catch is " + Numbers.rounded(advice, 3) + " t.")
                .table(Section.ADVICE, "advice", "Advised catch", Table.of(List.of(), Column.of("catch", "t", advice)))
                .build();
    }
}
