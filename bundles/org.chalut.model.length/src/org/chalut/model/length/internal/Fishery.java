package org.chalut.model.length.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Role;

/** The fleets, the units that they belong to, the surveys, and the curves of all these. */
final class Fishery {
    /** The curve that is 1 at every length. */
    static final int FLAT = 0;

    /**
     * A curve of selectivity or retention.
     *
     * @param name what ends the names of its parameters
     * @param sources the fleets or surveys that it belongs to, in these years
     * @param given a retention's L50 and range as set; else empty
     * @param informed whether some data bear directly on its shape
     */
    record Curve(
            String name,
            LengthSettings.Shape shape,
            boolean retention,
            List<String> sources,
            Span years,
            double[] given,
            boolean informed) {}

    /** The shares of its effort are by zone, and its curves by year. */
    record Unit(String name, int[] zones, double[] shares, int[] selectivity, int[] retention) {}

    /**
     * A fleet, by step.
     *
     * @param effort NaN where the fleet is conditioned on its landings
     * @param target the landings that it must take there
     */
    record Fleet(String name, int unit, double[] effort, double[] target) {
        boolean isConditioned(int step) {
            return Double.isNaN(effort[step]);
        }

        boolean fishes(int from, int to) {
            return IntStream.range(from, to).anyMatch(step -> effort[step] > 0 || target[step] > 0);
        }
    }

    /** One series of a survey, or the index of a fleet. Its curves are by year. */
    record Survey(String name, int[] zones, int[] selectivity, double below) {}

    final List<Curve> curves = new ArrayList<>();
    final List<Unit> units = new ArrayList<>();
    final List<Fleet> fleets = new ArrayList<>();
    final List<Survey> surveys = new ArrayList<>();

    private final Frame frame;
    private final Records records;
    private final Findings findings;

    Fishery(LengthSettings settings, Frame frame, Records records, Findings findings) {
        this.frame = frame;
        this.records = records;
        this.findings = findings;
        curves.add(new Curve("", LengthSettings.Shape.FLAT, false, List.of(), frame.span(), new double[0], true));
        addFleets(settings.units());
        addSurveys(settings.surveys());
        Frame.requireDistinct(
                Stream.concat(
                                units.stream().map(Unit::name),
                                settings.surveys().stream().map(LengthSettings.Survey::name))
                        .toList(),
                "unit",
                findings);
        Frame.requireDistinct(
                curves.stream()
                        .filter(curve -> !curve.retention)
                        .map(Curve::name)
                        .toList(),
                "unit",
                findings);
        records.of(LengthRoles.DISCARDS, LengthRoles.LANDED_LENGTHS, LengthRoles.DISCARDED_LENGTHS)
                .filter(entry -> fleet(entry.key().source()) < 0)
                .forEach(
                        entry -> findings.error(
                                Place.dataset(entry.dataset()),
                                "The fleet " + entry.key().source() + " has neither landings nor effort.",
                                "Give them, or spell its name as they do. The lengths of a survey have the role caught-lengths."));
        records.all()
                .filter(entry ->
                        !entry.key().zone().isEmpty() && fleet(entry.key().source()) >= 0)
                .forEach(entry -> findings.error(
                        Place.dataset(entry.dataset()),
                        "The data of a fleet cannot be by zone.",
                        "Make a fleet for each zone."));
    }

    /** The position of a fleet, or -1. */
    int fleet(String name) {
        return IntStream.range(0, fleets.size())
                .filter(i -> fleets.get(i).name.equals(name))
                .findFirst()
                .orElse(-1);
    }

    private void addFleets(List<LengthSettings.Unit> listed) {
        List<String> names = records.sources(LengthRoles.LANDINGS, LengthRoles.EFFORT);
        Map<String, Integer> unitOf = new HashMap<>();
        for (LengthSettings.Unit unit : listed) {
            String item = "unit." + (units.size() + 1);
            List<String> members = unit.fleets().isEmpty() ? List.of(unit.name()) : unit.fleets();
            claim(members, names, unitOf, units.size(), item + ".fleets");
            addUnit(unit, members, item);
        }
        for (String name : names) {
            if (unitOf.putIfAbsent(name, units.size()) == null) {
                addUnit(
                        new LengthSettings.Unit(
                                name,
                                List.of(),
                                List.of(),
                                LengthSettings.Shape.LOGISTIC,
                                List.of(),
                                OptionalDouble.empty(),
                                4,
                                List.of()),
                        List.of(name),
                        "unit");
            }
            addFleet(name, unitOf.get(name));
        }
    }

    private void claim(
            List<String> members, List<String> known, Map<String, Integer> owners, int owner, String setting) {
        for (String member : members) {
            if (!known.contains(member)) {
                findings.error(
                        Place.setting(setting),
                        "The data have no such series as \"" + member + "\".",
                        "Choose among: " + String.join(", ", known) + ".");
            } else if (owners.put(member, owner) != null) {
                findings.error(Place.setting(setting), member + " is listed twice.", "List it once.");
            }
        }
    }

    private void addUnit(LengthSettings.Unit unit, List<String> members, String item) {
        int[] zones = frame.zones(unit.zones(), item + ".zones", findings);
        double area =
                Arrays.stream(zones).mapToDouble(zone -> frame.areas()[zone]).sum();
        double[] shares = new double[frame.zones().size()];
        Arrays.stream(zones).forEach(zone -> shares[zone] = frame.areas()[zone] / area);
        int[] selectivity = byPeriod(
                unit.selectivityChanges(),
                item + ".selectivity-changes",
                years -> new Curve(
                        unit.name() + suffix(years),
                        unit.selectivity(),
                        false,
                        members,
                        years,
                        new double[0],
                        has(
                                members,
                                years,
                                LengthRoles.LANDED_LENGTHS,
                                LengthRoles.DISCARDED_LENGTHS,
                                LengthRoles.CAUGHT_LENGTHS)));
        int[] retention = byPeriod(unit.retentionChanges(), item + ".retention-changes", years -> {
            boolean informed = has(members, years, LengthRoles.DISCARDS, LengthRoles.DISCARDED_LENGTHS);
            return new Curve(
                    unit.name() + suffix(years),
                    informed || unit.retentionL50().isPresent()
                            ? LengthSettings.Shape.LOGISTIC
                            : LengthSettings.Shape.FLAT,
                    true,
                    members,
                    years,
                    new double[] {unit.retentionL50().orElse(Double.NaN), unit.retentionRange()},
                    informed);
        });
        units.add(new Unit(unit.name(), zones, shares, selectivity, retention));
    }

    private String suffix(Span years) {
        return years.first() == frame.span().first() ? "" : "." + years.first();
    }

    private boolean has(List<String> sources, Span years, Role... roles) {
        return records.of(roles)
                .anyMatch(entry -> sources.contains(entry.key().source())
                        && years.contains(entry.key().year())
                        && entry.total() > 0);
    }

    /** Adds a curve for each period between some changes, and gives the curve of each year. */
    private int[] byPeriod(List<Integer> changes, String setting, Function<Span, Curve> curveOf) {
        Span span = frame.span();
        TreeSet<Integer> starts = new TreeSet<>(List.of(span.first(), span.last() + 1));
        for (int year : changes) {
            if (year > span.first() && year <= span.last()) {
                starts.add(year);
            } else {
                findings.warning(
                        Place.setting(setting),
                        year + " is not after the first of the years " + span
                                + " and within them, so it changes nothing.",
                        "Remove it.");
            }
        }
        int[] byYear = new int[span.size()];
        for (int first : starts.headSet(span.last() + 1)) {
            Curve curve = curveOf.apply(new Span(first, starts.higher(first) - 1));
            if (curve.shape != LengthSettings.Shape.FLAT) {
                Arrays.fill(byYear, first - span.first(), starts.higher(first) - span.first(), curves.size());
                curves.add(curve);
            }
        }
        return byYear;
    }

    private void addFleet(String name, int unit) {
        double[] effort = new double[frame.steps()];
        double[] target = new double[frame.steps()];
        List<Records.Key> gaps = new ArrayList<>();
        for (int step = 0; step < effort.length; step++) {
            Records.Key key = frame.key(name, step);
            effort[step] = inSeason(LengthRoles.EFFORT, key, true);
            double landings = inSeason(LengthRoles.LANDINGS, key, Double.isNaN(effort[step]));
            if (Double.isNaN(effort[step]) && Double.isNaN(landings)) {
                gaps.add(key);
            } else if (Double.isNaN(effort[step])) {
                target[step] = landings;
            }
        }
        if (!gaps.isEmpty()) {
            findings.error(
                    Place.input(LengthRoles.LANDINGS.id()),
                    name + " has neither landings nor effort in " + gaps.size() + " seasons, the first in "
                            + gaps.getFirst().year() + ", season "
                            + gaps.getFirst().season() + ".",
                    "Give one of them: 0 if it did not fish. Or choose other years.");
        }
        fleets.add(new Fleet(name, unit, effort, target));
    }

    /** The amount of a season; failing that, if it may be split, an even share of its year's. */
    private double inSeason(Role role, Records.Key key, boolean split) {
        double own = records.value(role, key);
        Optional<Records.Entry> yearly = records.find(role, new Records.Key(key.source(), key.year(), 0, ""));
        if (yearly.isPresent() && !Double.isNaN(own)) {
            findings.error(yearly.get().place(), "It is given both for the whole year and by season.", "Keep one.");
        } else if (yearly.isPresent() && split) {
            if (frame.seasons() > 1) {
                findings.note(
                        Place.dataset(yearly.get().dataset()),
                        "Its yearly amounts are spread evenly over the seasons.",
                        "");
            }
            return yearly.get().value() / frame.seasons();
        }
        return own;
    }

    private void addSurveys(List<LengthSettings.Survey> listed) {
        List<String> names = Stream.concat(
                        records
                                .sources(LengthRoles.SURVEY_CATCH, LengthRoles.NUMBER_INDEX, LengthRoles.WEIGHT_INDEX)
                                .stream(),
                        records.sources(LengthRoles.CAUGHT_LENGTHS).stream().filter(name -> fleet(name) < 0))
                .distinct()
                .toList();
        List<String> independent =
                names.stream().filter(name -> fleet(name) < 0).toList();
        Map<String, Integer> owners = new HashMap<>();
        for (int i = 0; i < listed.size(); i++) {
            LengthSettings.Survey survey = listed.get(i);
            List<String> members = survey.series().isEmpty() ? List.of(survey.name()) : survey.series();
            claim(members, independent, owners, i, "survey." + (i + 1) + ".series");
            addSurvey(survey, members, "survey." + (i + 1));
        }
        for (String name : names) {
            if (fleet(name) >= 0) {
                Unit unit = units.get(fleets.get(fleet(name)).unit);
                surveys.add(new Survey(name, unit.zones, unit.selectivity, Double.POSITIVE_INFINITY));
            } else if (!owners.containsKey(name)) {
                addSurvey(
                        new LengthSettings.Survey(name, List.of(), List.of(), Optional.empty(), OptionalDouble.empty()),
                        List.of(name),
                        "survey");
            }
        }
    }

    private void addSurvey(LengthSettings.Survey survey, List<String> members, String item) {
        boolean informed = has(members, frame.span(), LengthRoles.SURVEY_CATCH, LengthRoles.CAUGHT_LENGTHS);
        LengthSettings.Shape shape =
                survey.selectivity().orElse(informed ? LengthSettings.Shape.LOGISTIC : LengthSettings.Shape.FLAT);
        int[] zones = frame.zones(survey.zones(), item + ".zones", findings);
        // A survey with no data in these years has nothing to say of its curve.
        int[] selectivity = has(
                        members,
                        frame.span(),
                        LengthRoles.SURVEY_CATCH,
                        LengthRoles.CAUGHT_LENGTHS,
                        LengthRoles.NUMBER_INDEX,
                        LengthRoles.WEIGHT_INDEX)
                ? byPeriod(
                        List.of(),
                        item,
                        years -> new Curve(survey.name(), shape, false, members, years, new double[0], informed))
                : new int[frame.years()];
        members.forEach(member -> surveys.add(
                new Survey(member, zones, selectivity, survey.below().orElse(Double.POSITIVE_INFINITY))));
    }
}
