package org.chalut.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chalut.api.finding.Finding;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Field;
import org.chalut.engine.registry.Method;
import org.chalut.engine.run.AnalysisState;
import org.chalut.engine.store.Provenance;
import org.chalut.report.Block.Grid;
import org.chalut.report.Block.GridColumn;
import org.chalut.report.Block.Text;

/** The end of a report: what someone needs to make the same results again. */
final class Appendix {
    private static final int DIGEST_DIGITS = 16;

    private Appendix() {}

    /** The settings and provenance of a fresh analysis. */
    static List<Block> of(AnalysisState state) {
        Provenance provenance = state.stored().orElseThrow().provenance();
        Method method = state.step().method().orElseThrow();
        List<Block> blocks = new ArrayList<>();
        String bundles = provenance.bundles().stream()
                .map(bundle -> bundle.name() + " " + bundle.value())
                .collect(Collectors.joining(", "));
        blocks.add(new Text(
                Look.SMALL,
                "Method: " + method.name() + " (" + provenance.method() + "). Seed: " + provenance.seed()
                        + ". Software: " + bundles + "."));
        List<Assignment> settings = provenance.settings();
        if (!settings.isEmpty()) {
            blocks.add(new Grid(
                    "settings",
                    "Settings, with the defaults filled in",
                    1,
                    List.of(
                            column("Setting", settings, Assignment::name),
                            column(
                                    "Value",
                                    settings,
                                    setting -> setting.value().isEmpty()
                                            ? "(not set)"
                                            : setting.value().replaceAll("(?<=\\d),(?=[-\\d])", ", ")),
                            column("Meaning", settings, setting -> meaning(method, setting.name())))));
        }
        List<Provenance.Source> inputs = provenance.inputs();
        if (!inputs.isEmpty()) {
            blocks.add(new Grid(
                    "inputs",
                    "Inputs",
                    1,
                    List.of(
                            column("Input", inputs, Provenance.Source::input),
                            column("Read from", inputs, Provenance.Source::name),
                            column(
                                    "Start of digest",
                                    inputs,
                                    input -> input.digest()
                                            .substring(
                                                    0,
                                                    Math.min(
                                                            DIGEST_DIGITS,
                                                            input.digest().length()))))));
        }
        return blocks;
    }

    /** Every finding, by where it came from. */
    static List<Block> of(Map<String, List<Finding>> remarks) {
        List<Map.Entry<String, Finding>> all = new ArrayList<>();
        remarks.forEach((source, findings) -> findings.forEach(finding -> all.add(Map.entry(source, finding))));
        return all.isEmpty()
                ? List.of()
                : List.of(
                        new Text(Look.SECTION, "Findings"),
                        new Grid(
                                "findings",
                                "All warnings and notes",
                                1,
                                List.of(
                                        column("From", all, Map.Entry::getKey),
                                        column(
                                                "Kind",
                                                all,
                                                entry -> entry.getValue()
                                                        .severity()
                                                        .name()
                                                        .toLowerCase(Locale.ROOT)),
                                        column("Finding", all, entry -> sentence(entry.getValue())))));
    }

    static String sentence(Finding finding) {
        String place = finding.place().toString();
        return ((place.isEmpty() ? "" : place + ": ") + finding.cause() + " " + finding.remedy()).strip();
    }

    private static <T> GridColumn column(String heading, List<T> items, Function<T, String> text) {
        return GridColumn.ofText(heading, items.stream().map(text).toList());
    }

    private static String meaning(Method method, String name) {
        return method.estimators().stream()
                .filter(estimator -> estimator.owns(name))
                .findFirst()
                .map(estimator -> meaning(
                        estimator.fields(), name.substring(estimator.id().length() + 1)))
                .orElseGet(() ->
                        name.equals(Method.ESTIMATOR) && !method.estimators().isEmpty()
                                ? "How the model was fitted"
                                : meaning(method.fields(), name));
    }

    /** A nested setting is found by the last part of its name, among the members of the group that starts it. */
    private static String meaning(List<Field> fields, String name) {
        for (Field field : fields) {
            // The members of a group with no name keep their own.
            if (field.name().isEmpty() && !meaning(field.members(), name).isEmpty()) {
                return meaning(field.members(), name);
            }
            if (!name.isEmpty() && field.name().equals(name)) {
                return field.meaning() + (field.unit().isEmpty() ? "" : " (" + field.unit() + ")");
            }
            if (name.startsWith(field.name() + ".")) {
                String rest = name.substring(field.name().length()).replaceFirst("^(\\.\\d+)?\\.", "");
                String meaning = meaning(field.members(), rest);
                return meaning.isEmpty() ? field.meaning() : meaning;
            }
        }
        return "";
    }
}
