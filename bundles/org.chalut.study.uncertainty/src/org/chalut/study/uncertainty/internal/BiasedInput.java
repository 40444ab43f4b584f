package org.chalut.study.uncertainty.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.setting.Span;
import org.chalut.api.setting.Subject;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Source;
import org.chalut.api.study.Study;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** Reruns a chain with one input wrong, and no noise (Pelletier 1991, tables 4.9 to 4.11). */
public final class BiasedInput implements Study<BiasedInput.Settings> {
    private static final List<Double> USUAL_FACTORS = List.of(0.5, 0.8, 1.25, 1.5);

    /** The settings of {@link BiasedInput}. */
    public record Settings(
            @Setting(name = "source", meaning = "A dataset, or a setting as ANALYSIS:SETTING")
            String source,

            @Setting(
                    name = "factors",
                    min = 0,
                    meaning =
                            "Factors on its values, a case for each. Unset, and with no values: 0.5, 0.8, 1.25 and 1.5")
            List<Double> factors,

            @Setting(
                    name = "values",
                    meaning = "A case with other values: one, or one for each key of its last axis, such as each age")
            List<Double> values,

            @Setting(name = "years", refersTo = Subject.YEARS, meaning = "The years in which it is wrong. Unset: all")
            Optional<Span> years,

            @Setting(name = "", meaning = "Outputs") OutputSettings outputs) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Chain chain, Settings settings, Findings findings) {
        cases(Outputs.of(chain, settings.outputs()).needed(chain), settings);
    }

    private static Map<String, Supplier<Chain>> cases(Chain chain, Settings settings) {
        List<Source> sources = Sources.choose(chain.sources(), List.of(settings.source()), Place.setting("source"));
        Map<String, Supplier<Chain>> cases = new LinkedHashMap<>();
        for (double factor :
                settings.factors().isEmpty() && settings.values().isEmpty() ? USUAL_FACTORS : settings.factors()) {
            Chain changed = change(chain, sources, settings, "factors", (value, cell) -> value * factor);
            cases.put("× " + Numbers.exact(factor), () -> changed);
        }
        List<Double> values = settings.values();
        if (!values.isEmpty()) {
            if (values.size() > 1
                    && !sources.stream()
                            .map(source -> source.table().axes())
                            .allMatch(axes -> !axes.isEmpty() && axes.getLast().size() == values.size())) {
                throw new Refusal(
                        Place.setting("values"),
                        "It has " + values.size() + " values for "
                                + sources.getFirst().table() + ".",
                        "Give one, or one for each key of the last axis.");
            }
            Chain changed =
                    change(chain, sources, settings, "values", (value, cell) -> values.get(cell % values.size()));
            cases.put("= " + values.stream().map(Numbers::exact).collect(Collectors.joining(", ")), () -> changed);
        }
        return cases;
    }

    private static Chain change(
            Chain chain,
            List<Source> sources,
            Settings settings,
            String setting,
            BiFunction<Double, Integer, Double> wrong) {
        Chain changed = chain;
        for (Source source : sources) {
            Table table = source.table();
            IntPredicate within = inYears(source, settings.years());
            double[] values = Grids.only(table).toArray();
            Arrays.setAll(
                    values,
                    cell -> within.test(cell) && !Double.isNaN(values[cell])
                            ? wrong.apply(values[cell], cell)
                            : values[cell]);
            Arrays.stream(values)
                    .filter(value -> value < source.min() || value > source.max())
                    .findFirst()
                    .ifPresent(value -> {
                        throw new Refusal(
                                Place.setting(setting),
                                source.name() + " cannot be " + Numbers.rounded(value, 4) + ".",
                                "Choose a smaller bias.");
                    });
            changed = changed.withValues(source, values);
        }
        return changed;
    }

    private static IntPredicate inYears(Source source, Optional<Span> years) {
        if (years.isEmpty()) {
            return cell -> true;
        }
        Table table = source.table();
        Axis axis = table.findAxis(Axis.YEAR)
                .filter(own -> own.isNumeric()
                        && own.first() <= years.get().last()
                        && own.last() >= years.get().first())
                .orElseThrow(() -> new Refusal(
                        Place.setting("years"),
                        source.name() + " has none of the years " + years.get() + ".",
                        "Choose others, or unset them."));
        return cell -> years.get()
                .contains((int) axis.number(table.positions(cell)[table.axes().indexOf(axis)]));
    }

    @Override
    public Result run(Chain chain, Settings settings, RunContext context) {
        Findings findings = new Findings();
        Reruns reruns = new Reruns(chain, Outputs.of(chain, settings.outputs()), false, false);
        Cases cases = new Cases(reruns, "As given", cases(reruns.chain(), settings), context, findings);
        Result.Builder result = Result.builder()
                .statement(
                        Section.SUMMARY,
                        "Each case changes " + settings.source()
                                + settings.years().map(years -> " in " + years).orElse("") + ".");
        cases.addFocus(result);
        cases.addOutputs(result, false);
        return result.findings(findings.list()).build();
    }
}
