package org.chalut.model.historical.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;

/** All that a fit needs: its groups over common years, and the classes of them that share a catchability. */
record Community(HistoricalSettings settings, Axis years, List<Group> groups, List<Community.QClass> classes) {
    static final String MEAN_WEIGHT = "mean_weight_kg";

    static final String[] PRIOR_HEADERS = {
        "N0_max", "M_mean", "M_sd", "M_level", "q_class", "q_a", "q_b", MEAN_WEIGHT, "index_scale"
    };

    private static final int FEWEST_OBSERVATIONS = 3;

    /** Groups, by position, that share a catchability with a beta prior. */
    record QClass(String name, double a, double b, List<Integer> members) {}

    /** The name of a group's quantity, such as N0[1] for the first. */
    static String name(String quantity, int group) {
        return quantity + "[" + (group + 1) + "]";
    }

    static String name(String quantity, int group, int year) {
        return quantity + "[" + (group + 1) + "," + (year + 1) + "]";
    }

    QClass classOf(int group) {
        return classes.stream()
                .filter(one -> one.members().contains(group))
                .findFirst()
                .orElseThrow();
    }

    Axis axis() {
        return Axis.labels(GroupRecords.GROUP, groups.stream().map(Group::name).toList());
    }

    /**
     * Gathers the groups that have priors.
     *
     * @throws Refusal with all the faults of the data
     */
    static Community read(Inputs inputs, HistoricalSettings settings, Findings findings) {
        GroupSeries series = new GroupSeries(inputs, findings);
        GroupRecords priors = GroupRecords.of(inputs, HistoricalRoles.PRIORS, findings);

        series.records.groups().stream()
                .filter(group -> priors.rows(group).isEmpty())
                .forEach(group -> findings.note(
                        Place.input(HistoricalRoles.PRIORS.id()),
                        group + " has no priors, so it is not modelled and has no part in the shares.",
                        ""));
        Axis years = inputs.result(HistoricalRoles.CATCHES)
                .map(result -> result.table(HistoricalRoles.CATCHES).axis(Axis.YEAR))
                .orElseGet(() -> yearsOfCatch(series, priors.groups()));
        List<Group> groups = new ArrayList<>();
        for (String name : priors.groups()) {
            if (series.records.rows(name).isEmpty()) {
                findings.error(
                        priors.place(priors.row(name)),
                        name + " has priors but no CPUE.",
                        "Spell it as in the series: " + String.join(", ", series.records.groups()) + ".");
            } else {
                groups.add(group(name, priors, series, years, inputs, settings, findings));
            }
        }
        List<QClass> classes = classes(priors, settings, findings);
        findings.refuseIfErrors();
        groups.forEach(group -> check(group, years, priors.place(priors.row(group.name())), findings));
        findings.refuseIfErrors();
        priors.nameUnread(PRIOR_HEADERS);
        series.nameUnread();
        return new Community(settings, years, groups, classes);
    }

    private static Axis yearsOfCatch(GroupSeries series, List<String> groups) {
        int[] years = series.yearsWith(GroupSeries.CATCH, groups);
        if (years.length == 0) {
            throw new Refusal(
                    Place.input(HistoricalRoles.CATCHES),
                    "No group that has priors has a catch.",
                    "Add a column catch, in numbers, to the series, or read an analysis of split-landings.");
        }
        String unit = series.records.require(GroupSeries.CATCH).unit();
        if (!unit.matches("(?i)|fish|n|numbers?|individuals|nombres?|individus")) {
            throw new Refusal(
                    Place.input(HistoricalRoles.SERIES.id()),
                    "Its catch is in " + unit + ".",
                    "Give it in numbers of fish.");
        }
        return Axis.range(Axis.YEAR, years[0], years[years.length - 1]);
    }

    private static Group group(
            String name,
            GroupRecords priors,
            GroupSeries series,
            Axis years,
            Inputs inputs,
            HistoricalSettings settings,
            Findings findings) {
        int row = priors.row(name);
        Optional<Result> split = inputs.result(HistoricalRoles.CATCHES);
        double weight = split.map(
                        result -> HistoricalRoles.of(result.table(HistoricalRoles.WEIGHTS), name, MeanWeights.WEIGHT))
                .orElseGet(() -> priors.positive(row, MEAN_WEIGHT, Double.NaN));
        double m = inputs.result(HistoricalRoles.MORTALITY)
                .map(result -> HistoricalRoles.of(result.table(HistoricalRoles.MORTALITY), name, "m"))
                .orElseGet(() -> priors.positive(row, "M_mean"));
        if (split.isPresent() && Double.isNaN(weight)
                || inputs.result(HistoricalRoles.MORTALITY).isPresent() && Double.isNaN(m)) {
            throw new Refusal(
                    priors.place(row),
                    name + " is absent from the mortality or the catches that are read.",
                    "Spell it alike in all the data.");
        }
        double[] index = series.over(years, name, GroupSeries.CPUE);
        if (series.yearsWith(GroupSeries.CPUE, List.of(name)).length
                > Arrays.stream(index).filter(Double::isFinite).count()) {
            findings.note(
                    Place.input(HistoricalRoles.SERIES.id()),
                    "Only " + years.first() + " to " + years.last()
                            + " have catches, so the CPUE of other years is not used.",
                    "");
        }
        double scale = settings.relativeIndex() ? priors.positive(row, "index_scale", Group.mean(index)) : 1;
        return new Group(
                name,
                index,
                split.map(result -> HistoricalCharts.of(result.table(HistoricalRoles.CATCHES), name, GroupSeries.CATCH))
                        .orElseGet(() -> series.over(years, name, GroupSeries.CATCH)),
                weight,
                m,
                priors.positiveOr(
                        row,
                        "M_sd",
                        () -> settings.mLevelAs().sd(priors.positive(row, "M_level", settings.mLevel()), m)),
                settings.varianceRatio() * scale * scale,
                settings.boundFactor() * priors.positive(row, "N0_max"));
    }

    private static void check(Group group, Axis years, Place priors, Findings findings) {
        Place series = Place.input(HistoricalRoles.SERIES.id());
        IntStream.range(0, years.size())
                .filter(t -> Double.isNaN(group.catches()[t]))
                .forEach(t -> findings.error(
                        series,
                        group.name() + " has no catch in " + years.key(t) + ".",
                        "Give it, as 0 if none was caught."));
        if (group.observed().length < FEWEST_OBSERVATIONS || Group.mean(group.index()) == 0) {
            findings.error(
                    series,
                    group.name() + " has fewer than " + FEWEST_OBSERVATIONS
                            + " values of CPUE in the years of the catch, or only zeros.",
                    "Complete it, or remove its priors.");
        } else if (group.bound() <= Math.max(group.catches()[0], 2 * group.roughStates()[0])) {
            findings.error(
                    priors,
                    "The bound on N0 of " + group.name() + " is no more than its first catch, or twice its first CPUE.",
                    "Raise N0_max, which is in numbers of fish.");
        }
    }

    private static List<QClass> classes(GroupRecords priors, HistoricalSettings settings, Findings findings) {
        boolean shared = settings.catchability() == HistoricalSettings.Catchability.SHARED;
        Map<String, QClass> byLabel = new LinkedHashMap<>();
        for (int s = 0; s < priors.groups().size(); s++) {
            int row = priors.row(priors.groups().get(s));
            String label = switch (settings.catchability()) {
                case SHARED -> "";
                case CLASSES -> priors.text(row, "q_class");
                case SEPARATE -> Integer.toString(s + 1);
            };
            double a = shared ? settings.qA() : priors.positive(row, "q_a", settings.qA());
            double b = shared ? settings.qB() : priors.positive(row, "q_b", settings.qB());
            QClass own = byLabel.computeIfAbsent(label, key -> new QClass("q[" + key + "]", a, b, new ArrayList<>()));
            own.members().add(s);
            if (own.a() != a || own.b() != b) {
                findings.error(
                        priors.place(row),
                        "Its q_a or q_b differs from that of another group with the same q.",
                        "Give one prior for each q_class.");
            }
        }
        QClass first = byLabel.values().iterator().next();
        if (byLabel.size() > 1 && byLabel.containsKey("")) {
            findings.error(
                    Place.input(HistoricalRoles.PRIORS.id()), "Only some groups have a q_class.", "Give it for all.");
        }
        return byLabel.size() == 1
                ? List.of(new QClass("q", first.a(), first.b(), first.members()))
                : List.copyOf(byLabel.values());
    }

    /** The lower bound of a group's N0. */
    double lowest(Group group) {
        return settings.shape() == HistoricalSettings.Shape.UNIFORM ? 0 : settings.lowest() * group.bound();
    }

    /** A q near its prior mean at which the catches leave most of the fish, unless the bounds on N0 forbid it. */
    double roughQ(QClass own) {
        double q = own.a() / (own.a() + own.b());
        double least = 0;
        for (int s : own.members()) {
            Group group = groups.get(s);
            double[] states = group.roughStates();
            for (int t = 0; t < years.size(); t++) {
                q = Math.min(q, 0.3 * states[t] / group.catches()[t]);
            }
            least = Math.max(least, 1.2 * states[0] / group.bound());
        }
        return Math.max(q, least);
    }
}
