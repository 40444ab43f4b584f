package org.chalut.model.inout.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.AgeAssessment;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.InstalledModel;
import org.chalut.api.model.RunContext;
import org.chalut.api.model.Unused;
import org.chalut.api.result.Result;
import org.chalut.api.study.Rerun;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;

/** Runs a cohort model of the platform on the catches of the local stock, or of the wide one. */
final class Assessor {
    private static final double START_F = 0.5;
    private static final double SETTLED = 1e-9;
    private static final int MOST_SWEEPS = 2000;
    private static final int RULE_YEARS = 3;

    private static final Set<String> WEIGHTS = Set.of(Roles.CATCH_WEIGHTS.id(), Roles.STOCK_WEIGHTS.id());

    private final Aligned data;
    private final Aligned.Side side;
    private final String stock;
    private final RunContext context;
    private final Findings findings;
    private final List<Dataset> fleets;
    private final Optional<Dataset> table;
    private final String modelId;
    private final InstalledModel model;
    private final Set<String> warned = new HashSet<>();
    private boolean converged = true;

    /**
     * An assessor that tunes with the fleets of one area, or else takes its terminal F from there.
     *
     * @throws Refusal if the model does not exist, is no cohort model, or refuses its settings
     */
    Assessor(Aligned data, boolean local, InOutSettings.Cohorts settings, RunContext context, Findings findings) {
        this.data = data;
        this.context = context;
        this.findings = findings;
        side = local ? data.inside() : data.outside();
        stock = local ? "local stock" : "wide stock";
        InstalledModel chosen = installed("model", settings.model());
        boolean tunes = chosen.inputs().stream().anyMatch(input -> input.role().equals(Optional.of(Roles.FLEET_CATCH)));
        boolean hasFleets =
                side.area().fleets().stream().anyMatch(dataset -> dataset.role().equals(Roles.FLEET_CATCH));
        fleets = tunes && hasFleets ? side.area().fleets() : List.of();
        modelId = tunes && !hasFleets ? settings.untunedModel() : settings.model();
        model = configured(
                tunes && !hasFleets ? installed("untuned-model", modelId) : chosen,
                local ? "local-settings" : "wide-settings",
                local ? settings.localSettings() : settings.wideSettings());
        table = Stream.of(Roles.TERMINAL_F, Roles.FISHING_MORTALITY)
                .flatMap(role -> side.area().dataset(role).stream())
                .filter(dataset -> fleets.isEmpty()
                        && IntStream.range(data.ages().first(), data.ages().last() - 1)
                                .allMatch(age -> Area.at(dataset, data.years().last(), age) > 0))
                .findFirst();
        if (fleets.isEmpty() && table.isEmpty()) {
            findings.warning(
                    side.area().place(Roles.TERMINAL_F),
                    "The " + stock + " has no tuning fleet, and no table of F for "
                            + data.years().last() + ". Its last years rest on a rule, and are no estimate.",
                    "Import tuning fleets, a terminal F, or the F at age of another assessment.");
        }
        nameUnused();
    }

    private void nameUnused() {
        Area area = side.area();
        List<Dataset> tables = Stream.of(Roles.TERMINAL_F, Roles.FISHING_MORTALITY)
                .flatMap(role -> area.dataset(role).stream())
                .filter(dataset -> !table.equals(Optional.of(dataset)))
                .toList();
        Unused.datasets(tables, "the " + stock + " takes its terminal F from elsewhere", findings);
        table.ifPresent(dataset -> findings.note(
                Place.dataset(dataset.name()),
                "It gives F where a cohort ends: in " + data.years().last()
                        + ", and at the last true age. Its other values are not used.",
                ""));
        if (fleets.isEmpty()) {
            Unused.datasets(area.fleets(), modelId + " tunes the " + stock + " with no fleet", findings);
        }
    }

    private InstalledModel installed(String setting, String id) {
        try {
            InstalledModel found = context.model(id);
            if (!found.produces().contains(AgeAssessment.KIND)) {
                throw new Refusal(
                        Place.WHOLE,
                        "\"" + id + "\" is no cohort model.",
                        "Choose one such as xsa, laurec-shepherd or vpa.");
            }
            return found;
        } catch (Refusal refusal) {
            throw moved(refusal, Place.setting(setting), "");
        }
    }

    private InstalledModel configured(InstalledModel plain, String setting, Optional<String> text) {
        try {
            return plain.with(Rerun.assignments(text.orElse("")));
        } catch (Refusal refusal) {
            throw moved(refusal, Place.setting(setting), "For " + modelId + ", ");
        }
    }

    private static Refusal moved(Refusal refusal, Place place, String lead) {
        return new Refusal(refusal.findings().stream()
                .filter(Finding::isError)
                .map(error -> moved(error, place, lead))
                .toList());
    }

    private static Finding moved(Finding finding, Place place, String lead) {
        String where = finding.place().toString();
        return new Finding(
                        finding.severity(),
                        place,
                        lead + (where.isEmpty() ? "" : where + ": ") + finding.cause(),
                        finding.remedy())
                .withCode(finding.code());
    }

    /** How the stock is assessed, as a sentence. */
    String describe() {
        String how = !fleets.isEmpty()
                ? "tuned with the fleets of " + side.area().title()
                : table.map(dataset -> "with its terminal F from the table " + dataset.name())
                        .orElse("with its terminal F by a rule: at each age, the mean F of the " + RULE_YEARS
                                + " years before");
        return "The " + stock + " is assessed by " + modelId + ", " + how + ".";
    }

    /** Whether every run so far has converged. */
    boolean converged() {
        return converged;
    }

    /** Assesses some catches. */
    AgeAssessment assess(double[] catches, double[] weights) {
        List<Dataset> datasets = new ArrayList<>(fleets);
        datasets.addAll(List.of(
                data.dataset(Roles.CATCH_NUMBERS, catches),
                data.dataset(Roles.CATCH_WEIGHTS, weights),
                data.dataset(Roles.NATURAL_MORTALITY, side.m())));
        table.ifPresent(given -> datasets.add(data.dataset(Roles.TERMINAL_F, terminal(given))));
        Result result = fleets.isEmpty() && table.isEmpty() ? byRule(datasets) : run(datasets);
        for (Finding finding : result.findings()) {
            // The weights are only passed on: no figure here depends on the model's biomass.
            boolean aboutWeights = finding.place() instanceof Place.InInput input && WEIGHTS.contains(input.name());
            // A warning that each trial of beta repeats with other estimates is given once.
            String kind = finding.place() + finding.code();
            boolean aboutFleets = finding.place().equals(Place.input(Roles.FLEET_CATCH.id()))
                    || finding.place() instanceof Place.InDataset place
                            && fleets.stream().anyMatch(fleet -> fleet.name().equals(place.dataset()));
            if ((aboutFleets || finding.severity() == Severity.WARNING && !aboutWeights) && warned.add(kind)) {
                findings.add(moved(finding, Place.WHOLE, "In the " + stock + ", "));
            }
        }
        converged &= result.converged();
        AgeAssessment assessment = AgeAssessment.from(result);
        if (!assessment.data().years().equals(data.years())
                || !assessment.data().ages().equals(data.ages())) {
            throw new Refusal(
                    Place.WHOLE,
                    "The settings of the " + stock + " change its years or ages.",
                    "Set years and plus-group for both stocks instead.");
        }
        return assessment;
    }

    /** A table by age alone is for the last year. */
    private double[] terminal(Dataset given) {
        boolean dated = given.table().findAxis(Axis.YEAR).isPresent();
        int ages = data.ages().size();
        return data.each(cell -> {
            double f = dated || cell >= data.cells() - ages
                    ? Area.at(
                            given,
                            data.years().first() + cell / ages,
                            data.ages().first() + cell % ages)
                    : 0;
            return f > 0 ? f : Double.NaN;
        });
    }

    private Result run(List<Dataset> datasets) {
        Inputs inputs = Inputs.NONE;
        for (Input input : model.inputs()) {
            List<Dataset> fitting = datasets.stream()
                    .filter(dataset -> input.role().equals(Optional.of(dataset.role())))
                    .toList();
            if (input.isRequired() && fitting.isEmpty()) {
                throw new Refusal(
                        Place.setting("model"),
                        modelId + " needs " + input.name() + ", which the " + stock + " lacks.",
                        "Choose another model.");
            }
            inputs = fitting.isEmpty() ? inputs : inputs.withDatasets(input.name(), fitting);
        }
        try {
            return model.run(inputs, context.inner(context.seed()));
        } catch (Refusal refusal) {
            throw moved(refusal, Place.WHOLE, "In the " + stock + ", ");
        }
    }

    /** Repeats the analysis until the last year's F is the mean of the years before. The oldest ages follow the model's own rule. */
    private Result byRule(List<Dataset> datasets) {
        int ages = data.ages().size();
        int lastRow = data.cells() - ages;
        int years = Math.min(RULE_YEARS, data.years().size() - 1);
        double[] terminal = data.each(cell -> cell >= lastRow && cell < data.cells() - 2 ? START_F : Double.NaN);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            Result result = run(Stream.concat(datasets.stream(), Stream.of(data.dataset(Roles.TERMINAL_F, terminal)))
                    .toList());
            Column f = AgeAssessment.findF(result).orElseThrow();
            double change = 0;
            for (int cell = lastRow; f.size() == data.cells() && cell < data.cells() - 2; cell++) {
                int own = cell;
                double mean = IntStream.rangeClosed(1, years)
                                .mapToDouble(back -> f.number(own - back * ages))
                                .sum()
                        / years;
                change = Math.max(change, Math.abs(mean / terminal[cell] - 1));
                terminal[cell] = mean;
            }
            if (change < SETTLED) {
                return result;
            } else if (Arrays.stream(terminal).anyMatch(value -> value < 1e-8)) {
                break;
            }
        }
        throw new Refusal(
                side.area().place(Roles.TERMINAL_F),
                "The rule for the terminal F of the " + stock + " does not settle on a value above zero.",
                "Import tuning fleets or a terminal F for it.");
    }
}
