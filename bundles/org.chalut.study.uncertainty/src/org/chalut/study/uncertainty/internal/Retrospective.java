package org.chalut.study.uncertainty.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.model.RunContext;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Setting;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Study;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;

/** Reruns a chain with its last years taken away one by one, and gives {@linkplain MohnsRho Mohn's rho}. */
public final class Retrospective implements Study<Retrospective.Settings> {
    /** The range of rho that Hurtado-Ferro and others (2015) find no cause for concern in a long-lived stock. */
    private static final double LOWEST_USUAL = -0.15;

    private static final double HIGHEST_USUAL = 0.2;

    /** The settings of {@link Retrospective}. */
    public record Settings(
            @Setting(name = "peels", byDefault = "5", min = 1, max = 100, meaning = "How many years are taken away")
            int peels,

            @Setting(
                    name = "axis",
                    meaning =
                            "The axis of time. Unset: year, or else the first axis of the data, such as season or step")
            Optional<String> axis,

            @Setting(name = "", meaning = "Outputs") OutputSettings outputs) {}

    private record Setup(Reruns reruns, Peels peels) {}

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public void check(Chain chain, Settings settings, Findings findings) {
        prepare(chain, settings).peels().check();
    }

    /** Of some outputs, those of the first link that has any along an axis: the assessment, and not its forecast. */
    static List<Output> assessed(List<Output> outputs, String axis) {
        List<Output> dated = outputs.stream()
                .filter(output ->
                        output.base().findAxis(axis).filter(Axis::isNumeric).isPresent())
                .toList();
        int first = dated.stream().mapToInt(Output::link).min().orElse(-1);
        return dated.stream().filter(output -> output.link() == first).toList();
    }

    /**
     * The figures by year of the assessment, and then its others. If no model names a figure by year, they are those of
     * the results' summary tables.
     */
    private static List<Output> byDefault(Chain chain, List<Output> declared, String axis) {
        List<Output> dated = assessed(declared, axis);
        if (dated.isEmpty()) {
            dated = assessed(Outputs.summaries(chain.links()), axis);
        }

        int link = dated.isEmpty() ? -1 : dated.getFirst().link();
        return Stream.concat(dated.stream(), declared.stream().filter(output -> link < 0 || output.link() == link))
                .distinct()
                .toList();
    }

    private static Setup prepare(Chain chain, Settings settings) {
        String axis = Peels.axisOf(chain, settings.axis());
        Outputs outputs = Outputs.of(chain, settings.outputs(), all -> byDefault(chain, all, axis));
        if (assessed(outputs.all(), axis).isEmpty()) {
            // Figures by year show which year is the last, and which of the chosen figures refer to it.
            outputs = outputs.with(assessed(byDefault(chain, Outputs.declared(chain.links()), axis), axis));
        }
        Reruns reruns = new Reruns(chain, outputs, false, false);
        int data = Peels.lastOfData(chain, axis).orElseThrow();
        int last = assessed(outputs.all(), axis).stream()
                .flatMapToInt(output -> Peels.lastWithValue(output.base(), axis).stream())
                .min()
                .orElse(data);
        return new Setup(reruns, new Peels(reruns.chain(), axis, Math.min(last, data)));
    }

    @Override
    public Result run(Chain chain, Settings settings, RunContext context) {
        Findings findings = new Findings();
        Setup setup = prepare(chain, settings);
        Outputs outputs = setup.reruns().outputs();
        Cases cases = new Cases(setup.reruns(), "All data", setup.peels().cases(settings.peels()), context, findings);
        List<String> unchanged = cases.unchanged();
        if (!unchanged.isEmpty()) {
            findings.warning(
                    Place.WHOLE,
                    "The peel \"" + unchanged.getFirst() + "\" changes no figure, so rho is too near zero. The"
                            + " analysis may not use the data that were taken away.",
                    "Remove any setting that ends the analysis before its data do, or choose another axis.");
        }
        List<MohnsRho> all = MohnsRho.of(outputs, cases, setup.peels());
        Set<String> seen = new HashSet<>();
        List<String> titles = all.stream()
                .map(rho -> seen.add(rho.title()) ? rho.title() : rho.title() + " " + all.indexOf(rho))
                .toList();
        List<MohnsRho> known = all.stream().filter(rho -> rho.peels() > 0).toList();
        String axis = setup.peels().axis();
        boolean dated = known.stream().anyMatch(MohnsRho::terminal);
        List<String> undated = known.stream()
                .filter(rho -> !rho.terminal())
                .map(MohnsRho::title)
                .toList();
        if (!undated.isEmpty()) {
            findings.note(
                    Place.setting("outputs"),
                    undated.size() + " figures, such as " + undated.getFirst() + ", have no " + axis
                            + ". Each peel's value is compared with that of all the data, as it is.",
                    "For a figure that refers to the last " + axis + " or to a forecast, that is no Mohn's rho.");
        }
        known.stream()
                .filter(rho ->
                        rho.terminal() && !rho.repeats() && (rho.value() < LOWEST_USUAL || rho.value() > HIGHEST_USUAL))
                .forEach(rho -> findings.warning(
                        Place.WHOLE,
                        rho.title() + " has a rho of " + Numbers.rounded(rho.value(), 2)
                                + ": its last " + axis + " tends to be "
                                + (rho.value() > 0 ? "overestimated." : "underestimated."),
                        "Look for a change in catchability, in M or in the reporting of catches."));
        Result.Builder result = Result.builder()
                .statement(
                        Section.SUMMARY,
                        known.isEmpty()
                                ? "No peel could be run, so there is no rho."
                                : (dated ? "Mohn's rho" : "The mean relative change") + ", over "
                                        + known.getFirst().peels() + " of " + settings.peels()
                                        + " peels: "
                                        + known.stream()
                                                .filter(rho -> rho.terminal() == dated && !rho.repeats())
                                                .limit(4)
                                                .map(rho -> rho.title() + " "
                                                        + Numbers.rounded(Math.rint(1e3 * rho.value()) / 1e3, 2))
                                                .collect(Collectors.joining("; "))
                                        + ".")
                .table(
                        Section.SUMMARY,
                        "rho",
                        "Mohn's rho",
                        Table.of(
                                List.of(Axis.labels("output", titles)),
                                Grids.column(
                                        "rho",
                                        "Rho",
                                        "",
                                        all.size(),
                                        i -> all.get(i).value()),
                                Grids.column(
                                        "peels",
                                        "Peels",
                                        "",
                                        all.size(),
                                        i -> all.get(i).peels()),
                                Column.ofText(
                                                "basis",
                                                all.stream()
                                                        .map(rho -> rho.terminal()
                                                                ? "last " + axis + " of each peel"
                                                                : "as it is")
                                                        .toList())
                                        .titled("Compared")));
        cases.addOutputs(result, true);
        return result.findings(findings.list()).build();
    }
}
