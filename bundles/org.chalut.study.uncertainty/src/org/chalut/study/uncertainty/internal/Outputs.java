package org.chalut.study.uncertainty.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.KeyOutput;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.statistics.FitResult;
import org.chalut.api.study.Chain;
import org.chalut.api.study.Link;
import org.chalut.api.table.Column;
import org.chalut.api.table.Numbers;

/** The outputs of a study, laid end to end in one array of values. */
final class Outputs {
    private static final Pattern LIMIT = Pattern.compile("(.*-)?(low|high|q(?!50$)[0-9.]+)");

    private final List<Output> all;
    private final int[] offsets;
    private final List<String> names;
    private final Output focusOutput;
    private final int focusCell;

    /** Outputs whose focus is the chief cell of one, which is added if none holds that cell. */
    Outputs(List<Output> chosen, Output focus) {
        this(chosen, focus, focus.chiefCell());
    }

    private Outputs(List<Output> chosen, Output focus, int chief) {
        if (chief < 0) {
            throw new Refusal(Place.setting("focus"), "The output " + focus.id() + " has no value.", "Choose another.");
        }
        focusOutput = chosen.stream()
                .filter(output -> output.cellOf(focus, chief) >= 0)
                .findFirst()
                .orElse(focus);
        focusCell = focusOutput.cellOf(focus, chief);
        all = chosen.contains(focusOutput)
                ? chosen
                : Stream.concat(Stream.of(focus), chosen.stream()).toList();
        offsets = new int[all.size() + 1];
        for (int i = 0; i < all.size(); i++) {
            offsets[i + 1] = offsets[i] + all.get(i).size();
        }
        Set<String> taken = new HashSet<>();
        names = all.stream().map(output -> Grids.slug(output.id(), taken)).toList();
    }

    /**
     * The outputs that some settings choose.
     *
     * @throws Refusal if the chain lacks one
     */
    static Outputs of(Chain chain, OutputSettings settings) {
        return of(chain, settings, UnaryOperator.identity());
    }

    /** The same, with a choice among those of the models for when the settings name none. */
    static Outputs of(Chain chain, OutputSettings settings, UnaryOperator<List<Output>> choice) {
        List<Link> links = chain.links();
        List<Output> declared = declared(links);
        List<Output> chosen = settings.outputs().isEmpty()
                ? choice.apply(declared)
                : settings.outputs().stream()
                        .distinct()
                        .map(text -> Output.parse(text, links, OptionalDouble.empty(), Place.setting("outputs")))
                        .map(output -> withDeclaredLimit(output, declared))
                        .toList();
        Optional<Output> focus = settings.focus()
                .map(text -> withDeclaredLimit(
                        Output.parse(text, links, OptionalDouble.empty(), Place.setting("focus")), declared));
        if (chosen.isEmpty() && focus.isEmpty()) {
            throw new Refusal(
                    Place.setting("outputs"), "The chain names no figure to follow.", "Name some, as TABLE.COLUMN.");
        }
        return new Outputs(chosen, focus.orElseGet(chosen::getFirst));
    }

    private static Output withDeclaredLimit(Output output, List<Output> declared) {
        return declared.stream()
                .filter(other -> other.limit().isPresent() && other.cellOf(output, 0) >= 0)
                .findFirst()
                .map(other -> output.withLimit(other.limit().getAsDouble()))
                .orElse(output);
    }

    /** What the models put first, from the last link back. A last link that names nothing gives its estimates. */
    static List<Output> declared(List<Link> links) {
        List<Output> found = new ArrayList<>();
        for (Link link : links.reversed()) {
            List<KeyOutput> own = link.keyOutputs();
            if (own.isEmpty()
                    && (link == links.getLast() || FitResult.of(link.result()).isPresent())) {
                own = estimates(link.result());
            }
            for (KeyOutput key : own) {
                try {
                    Output output = Output.parse(link.name() + ":" + key.name(), links, key.limit(), Place.WHOLE);
                    if (output.chiefCell() >= 0) {
                        found.add(output);
                    }
                } catch (Refusal absent) {
                    // A model names figures that only some of its results have, such as Fmsy.
                }
            }
        }
        return found;
    }

    /** The numbers of each link's summary tables, less the limits of intervals. */
    static List<Output> summaries(List<Link> links) {
        List<Output> found = new ArrayList<>();
        for (Link link : links) {
            for (Result.NamedTable table : link.result().tables()) {
                table.table().columns().stream()
                        .filter(column -> table.section() == Section.SUMMARY && column.isNumeric())
                        .filter(column -> !LIMIT.matcher(column.name()).matches())
                        .map(column -> link.name() + ":" + table.name() + "." + column.name())
                        .map(name -> Output.parse(name, links, OptionalDouble.empty(), Place.WHOLE))
                        .forEach(found::add);
            }
        }
        return found;
    }

    /** A copy that follows more outputs. */
    Outputs with(List<Output> more) {
        return new Outputs(Stream.concat(all.stream(), more.stream()).toList(), focusOutput, focusCell);
    }

    private static List<KeyOutput> estimates(Result result) {
        return FitResult.of(result)
                .map(fit -> fit.estimates().name())
                .or(() -> result.tables().stream()
                        .sorted(Comparator.comparing(Result.NamedTable::section))
                        .flatMap(named -> named.table().columns().stream()
                                .filter(Column::isNumeric)
                                .map(column -> named.name() + "." + column.name()))
                        .findFirst())
                .map(name -> KeyOutput.of(name))
                .orElse(List.of());
    }

    /** A copy in which the output of the focus has a limit. */
    Outputs withFocusLimit(double limit) {
        Output limited = focusOutput.withLimit(limit);
        return new Outputs(
                all.stream()
                        .map(output -> output == focusOutput ? limited : output)
                        .toList(),
                limited,
                focusCell);
    }

    List<Output> all() {
        return all;
    }

    int size() {
        return offsets[all.size()];
    }

    /** Where the values of one start. */
    int offset(Output output) {
        return offsets[all.indexOf(output)];
    }

    /** A name for its tables and charts. */
    String name(Output output) {
        return names.get(all.indexOf(output));
    }

    Output focusOutput() {
        return focusOutput;
    }

    /** The position of the focus among the values. */
    int focus() {
        return offset(focusOutput) + focusCell;
    }

    String focusTitle() {
        return focusOutput.title(focusCell);
    }

    /** A value of the focus with its unit, for a sentence. */
    String focusAmount(double value) {
        return (Numbers.rounded(value, 3) + " " + focusOutput.unit()).strip();
    }

    double[] base() {
        return all.stream()
                .flatMapToDouble(
                        output -> Arrays.stream(Grids.only(output.base()).toArray()))
                .toArray();
    }

    double[] read(List<Result> results) {
        double[] values = new double[size()];
        for (int i = 0; i < all.size(); i++) {
            all.get(i).read(results, values, offsets[i]);
        }
        return values;
    }

    /** The shortest chain that gives them, if that keeps the positions of their links. */
    Chain needed(Chain chain) {
        List<Link> links = chain.links();
        int last = all.stream().mapToInt(Output::link).max().orElseThrow();
        Chain shorter = chain.upTo(links.get(last).name());
        return shorter.links().size() == last + 1 ? shorter : chain;
    }
}
