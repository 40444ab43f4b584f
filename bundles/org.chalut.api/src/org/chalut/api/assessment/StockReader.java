package org.chalut.api.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.Unused;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;

/** Aligns a stock's datasets on the years and ages of its catch, as the settings select and fold them. */
final class StockReader {
    /** The totals are there to be checked against the sums of products. */
    static final List<Input> INPUTS = Stream.of(
                    Roles.CATCH_NUMBERS,
                    Roles.CATCH_WEIGHTS,
                    Roles.CATCH,
                    Roles.LANDINGS_NUMBERS,
                    Roles.LANDINGS_WEIGHTS,
                    Roles.LANDINGS,
                    Roles.DISCARD_NUMBERS,
                    Roles.DISCARD_WEIGHTS,
                    Roles.LANDED_FRACTION,
                    Roles.NATURAL_MORTALITY,
                    Roles.STOCK_WEIGHTS,
                    Roles.MATURITY,
                    Roles.F_BEFORE_SPAWNING,
                    Roles.M_BEFORE_SPAWNING)
            .map(role -> Input.dataset(role).optional())
            .toList();

    private final Inputs inputs;
    private final StockSettings settings;
    private final Findings findings;
    private final Dataset leading;
    private final Grid grid;
    private final int lastAge;

    StockReader(Inputs inputs, StockSettings settings, int fewestYears, Findings findings) {
        this.inputs = inputs;
        this.settings = settings;
        this.findings = findings;
        leading = CatchParts.leading(inputs, settings);
        for (Input input : INPUTS) {
            inputs.dataset(input.name())
                    .filter(dataset -> !isTotal(dataset))
                    .ifPresent(dataset -> Grid.isUsable(dataset, findings));
        }
        Span years = spanOf(Axis.YEAR);
        Span ages = spanOf(Axis.AGE);
        int firstAge = settings.firstAge().orElse(ages.first());
        lastAge = settings.plusGroup().orElse(ages.last());
        requireWithin("years", settings.years().orElse(years), years);
        requireWithin("first-age", new Span(firstAge, firstAge), ages);
        requireWithin("plus-group", new Span(lastAge, lastAge), ages);
        findings.refuseIfErrors();
        if (lastAge - firstAge < (settings.plusRule().exists() ? 2 : 1)
                || settings.years().orElse(years).size() < fewestYears) {
            findings.error(
                    Place.dataset(leading.name()),
                    "The assessment needs two true ages or more, and at least " + fewestYears
                            + (fewestYears == 1 ? " year." : " years."),
                    "Widen the years, first-age or plus-group.");
        }
        findings.refuseIfErrors();
        grid = new Grid(
                settings.years().orElse(years),
                new Span(firstAge, settings.plusRule().exists() ? ages.last() : lastAge));
        explainLastAge(ages);
    }

    private static boolean isTotal(Dataset dataset) {
        return dataset.role().equals(Roles.CATCH) || dataset.role().equals(Roles.LANDINGS);
    }

    private Span spanOf(String axisName) {
        Axis axis = leading.table()
                .findAxis(axisName)
                .filter(Axis::isRange)
                .orElseThrow(() -> new Refusal(
                        Place.dataset(leading.name()),
                        "It must have a value for each " + axisName + ", with no gap, but it is " + leading.table()
                                + ".",
                        "Complete it, with zero where nothing was caught, and import it again."));
        return new Span(axis.first(), axis.last());
    }

    private void requireWithin(String setting, Span wanted, Span available) {
        if (!available.contains(wanted)) {
            findings.error(
                    Place.setting(setting),
                    wanted + " is not within the range of " + leading.name() + ", " + available + ".",
                    "Choose within that range.");
        }
    }

    private void explainLastAge(Span ages) {
        boolean stated = leading.table().axis(Axis.AGE).hasPlusGroup();
        if (!settings.plusRule().exists() && lastAge < ages.last()) {
            findings.note(
                    Place.setting("plus-group"),
                    "The catch above age " + lastAge + " is left out, as there is no plus group.",
                    "");
        } else if (!settings.plusRule().exists() && stated) {
            findings.warning(
                    Place.setting("plus-rule"),
                    "Age " + lastAge + " is taken as an ordinary age, but " + leading.name()
                            + " says that it is a plus group.",
                    "Choose another rule, or a younger last age.");
        } else if (settings.plusRule().exists()
                && !stated
                && settings.plusGroup().isEmpty()) {
            findings.note(
                    Place.setting("plus-group"),
                    "The last age, " + lastAge + ", is taken as a plus group.",
                    "If it is not one, set plus-rule=none.");
        }
    }

    AgeInputs assemble() {
        Map<AtAge, double[]> values = new EnumMap<>(AtAge.class);
        CatchParts.addTo(values, grid, this::read, settings, findings);
        nameUnused();
        requireCatches(values.get(AtAge.CATCH));
        values.put(AtAge.M, naturalMortality());
        values.put(AtAge.STOCK_WEIGHT, optional(Roles.STOCK_WEIGHTS, Double.NaN, "so no biomass is given"));
        values.put(AtAge.MATURITY, optional(Roles.MATURITY, Double.NaN, "so no spawning biomass is given"));
        values.put(AtAge.F_BEFORE_SPAWNING, optional(Roles.F_BEFORE_SPAWNING, 0, "so it is taken as 0"));
        values.put(AtAge.M_BEFORE_SPAWNING, optional(Roles.M_BEFORE_SPAWNING, 0, "so it is taken as 0"));
        AgeData data = new AgeData(grid.years(), grid.ages(), settings.plusRule(), values).foldedAt(lastAge);
        Span fbarAges = fbarAges(data);
        findings.refuseIfErrors();
        Folding.checkPlusGroup(data, leading.name(), findings);
        return new AgeInputs(data, fbarAges, leading.name());
    }

    private void nameUnused() {
        List<Dataset> read = new ArrayList<>();
        INPUTS.forEach(input -> read.addAll(inputs.datasets(input.name())));
        List<Dataset> totals = read.stream().filter(StockReader::isTotal).toList();
        Unused.datasets(totals, "tonnes come from numbers × weights; a total only serves to check those", findings);
        List<Dataset> spare = CatchParts.spare(inputs, settings);
        Unused.datasets(
                spare,
                settings.removals() == StockSettings.Removals.LANDINGS
                        ? "only the landings are assessed"
                        : "other data settle the catch and its landed part",
                findings);
        List<Dataset> replaced = settings.m().isEmpty() ? List.of() : inputs.datasets(Roles.NATURAL_MORTALITY.id());
        Unused.datasets(replaced, "the setting m takes its place", findings);
        Stream.of(totals, spare, replaced).forEach(read::removeAll);
        Unused.outside(read, Axis.YEAR, grid.years(), findings);
        Map<Boolean, List<Dataset>> folded = read.stream().collect(Collectors.partitioningBy(this::isFolded));
        Unused.outside(folded.get(false), Axis.AGE, grid.ages(), findings);
        for (Dataset counts : folded.get(true)) {
            Span ages =
                    new Span(grid.ages().first(), counts.table().axis(Axis.AGE).last());
            Unused.outside(List.of(counts), Axis.AGE, ages, findings);
            findings.note(
                    Place.dataset(counts.name()),
                    "Its fish older than " + grid.ages().last() + " are added to the plus group.",
                    "");
        }
    }

    private static boolean isCounts(Dataset dataset) {
        return dataset.role().unit().equals(Roles.CATCH_NUMBERS.unit());
    }

    /** Whether it holds numbers of fish at older ages than the catch does, which belong in the plus group. */
    private boolean isFolded(Dataset dataset) {
        return isCounts(dataset)
                && settings.plusRule().exists()
                && lastAgeOf(dataset) > grid.ages().last();
    }

    private int lastAgeOf(Dataset dataset) {
        return dataset.table()
                .findAxis(Axis.AGE)
                .map(Axis::last)
                .orElse(grid.ages().last());
    }

    /** A role on the grid. Biology that stops within the plus group holds for the older ages too. */
    private Optional<double[]> read(Role role) {
        return inputs.dataset(role).map(dataset -> {
            double[] values = grid.read(dataset.table());
            int ownLast = lastAgeOf(dataset);
            boolean counts = isCounts(dataset);
            for (int cell = 0; ownLast >= lastAge && ownLast < grid.ages().last() && cell < values.length; cell++) {
                if (grid.ages().first() + cell % grid.ages().size() > ownLast) {
                    values[cell] = counts ? 0 : values[cell - 1];
                }
            }
            if (isFolded(dataset)) {
                Grid older = new Grid(grid.years(), new Span(grid.ages().last() + 1, ownLast));
                double[] more = older.read(dataset.table());
                for (int cell = 0; cell < more.length; cell++) {
                    values[(cell / older.ages().size() + 1) * grid.ages().size() - 1] +=
                            Double.isNaN(more[cell]) ? 0 : more[cell];
                }
            }
            return values;
        });
    }

    private double[] optional(Role role, double otherwise, String consequence) {
        return read(role).orElseGet(() -> {
            if (Double.isNaN(otherwise) || inputs.dataset(Roles.MATURITY).isPresent()) {
                findings.note(Place.input(role.id()), "The stock has none, " + consequence + ".", "");
            }
            return grid.filled(otherwise);
        });
    }

    private void requireCatches(double[] catches) {
        double[] own = grid.read(leading.table());
        boolean discardsToBlame = IntStream.range(0, own.length).allMatch(cell -> !Double.isNaN(own[cell]));
        Dataset blamed = discardsToBlame
                ? inputs.dataset(Roles.DISCARD_NUMBERS)
                        .or(() -> inputs.dataset(Roles.LANDED_FRACTION))
                        .orElse(leading)
                : leading;
        requireComplete(
                catches,
                blamed,
                "Give a value, zero if nothing was caught, or limit the years"
                        + (discardsToBlame ? ", or set catch=landings." : "."));
    }

    private double[] naturalMortality() {
        List<Double> given = settings.m();
        int ages = lastAge - grid.ages().first() + 1;
        if (given.size() == 1 || given.size() == ages) {
            double[] m = new double[grid.cells()];
            Arrays.setAll(m, cell -> given.get(Math.min(cell % grid.ages().size(), given.size() - 1)));
            return m;
        }
        Optional<double[]> m = read(Roles.NATURAL_MORTALITY);
        if (!given.isEmpty()) {
            findings.error(
                    Place.setting("m"),
                    "It has " + given.size() + " values for " + ages + " ages.",
                    "Give one value, or one for each age.");
        } else if (m.isEmpty()) {
            findings.error(
                    Place.input(Roles.NATURAL_MORTALITY.id()),
                    "There is no natural mortality.",
                    "Import it, or give it with the setting m.");
        } else {
            requireComplete(
                    m.get(),
                    inputs.dataset(Roles.NATURAL_MORTALITY).orElseThrow(),
                    "Complete it, or limit the years and ages.");
        }
        return m.orElse(grid.filled(Double.NaN));
    }

    private void requireComplete(double[] values, Dataset dataset, String remedy) {
        for (Axis axis : dataset.table().axes()) {
            Span needed = axis.name().equals(Axis.YEAR)
                    ? grid.years()
                    : new Span(grid.ages().first(), lastAge);
            if (axis.isNumeric() && !new Span(axis.first(), axis.last()).contains(needed)) {
                findings.error(
                        Place.dataset(dataset.name()),
                        "It has " + axis + ", but the assessment of " + leading.name() + " needs " + needed + ".",
                        remedy);
                return;
            }
        }
        for (int cell = 0; cell < values.length; cell++) {
            if (Double.isNaN(values[cell])) {
                findings.error(
                        grid.place(dataset.name(), cell), "The value is missing, and the assessment needs it.", remedy);
            }
        }
    }

    private Span fbarAges(AgeData data) {
        if (settings.fbar().isPresent()) {
            if (!data.ages().contains(settings.fbar().get())) {
                findings.error(
                        Place.setting("fbar"),
                        "Ages " + settings.fbar().get() + " are not within the assessed ages, " + data.ages() + ".",
                        "Choose within them.");
            }
            return settings.fbar().get();
        }
        int margin = data.lastTrueAge() - data.ages().first() >= 2 ? 1 : 0;
        Span ages = new Span(data.ages().first() + margin, data.lastTrueAge() - margin);
        findings.note(
                Place.setting("fbar"),
                "Mean F is taken over ages " + ages + ".",
                "Set fbar to the ages that your working group uses.");
        return ages;
    }
}
