package org.chalut.model.depletion.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.api.model.Inputs;
import org.chalut.api.model.Unused;
import org.chalut.api.setting.Setting;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;

/**
 * Natural deaths and arrivals in each step of a season.
 *
 * @param m natural mortality of the stock, per step
 * @param recruitM that of the recruits during the half step in which they arrive
 * @param share the share of the second recruitment that arrives; all 0 if there is none
 */
public record Schedule(double[] m, double[] recruitM, double[] share) {
    /** Where a schedule can come from, besides the settings. */
    static final List<Input> INPUTS = Stream.of(
                    Roles.STEP_MORTALITY, Roles.STEP_RECRUIT_MORTALITY, Roles.STEP_RECRUIT_SHARE)
            .map(role -> Input.dataset(role).optional())
            .toList();

    private static final double[] OCTOPUS_PULSE = {0, 0, 0, 0.1, 0.2, 0.4, 0.2, 0.1};
    private static final int OCTOPUS_RECRUIT_LAG = 6;
    private static final int MONTHS = 12;
    private static final int NOVEMBER = 11;

    /** How a schedule is set. A list goes before the octopus, and that before a dataset. */
    public record Settings(
            @Setting(
                    name = "m",
                    label = "Natural mortality",
                    min = 0,
                    max = 20,
                    unit = "per step",
                    meaning = "Natural mortality: one value, or one for each step")
            List<Double> m,

            @Setting(
                    name = "recruit-m",
                    label = "Mortality of recruits",
                    min = 0,
                    max = 20,
                    unit = "per step",
                    meaning = "That of arriving recruits, likewise. Unset: the dataset's, or else that of the stock")
            List<Double> recruitM,

            @Setting(
                    name = "pulse",
                    label = "Timing of second recruitment",
                    min = 0,
                    max = 1,
                    meaning = "Share of a second recruitment that arrives in each step from the first; 0 for none")
            List<Double> pulse,

            @Setting(
                    name = "octopus",
                    label = "Use the biology of octopus",
                    byDefault = "false",
                    meaning = "Use the monthly mortality and second recruitment of Moroccan octopus (Robert 2008)")
            boolean octopus,

            @Setting(
                    name = "first-months",
                    min = 1,
                    max = MONTHS,
                    meaning =
                            "With octopus: the calendar month in which each season starts, to follow the calendar. Unset: each starts like November")
            List<Integer> firstMonths) {}

    /** The octopus's natural mortality in a month, November being 1: it climbs as the animals spawn and die. */
    static double octopusMortality(int month, double midpoint) {
        return 0.5 / (1 + Math.exp(midpoint - month)) + 0.05;
    }

    /** The schedule of the season at a position among so many. */
    static Schedule of(Season season, int position, int seasons, Inputs inputs, Settings settings, Findings findings) {
        List<Integer> firstMonths = settings.firstMonths();
        if (!firstMonths.isEmpty() && (!settings.octopus() || firstMonths.size() != seasons)) {
            throw new Refusal(
                    Place.setting("first-months"),
                    "It needs the setting octopus, and a month for each of the " + seasons + " seasons.",
                    "Complete it, or leave it unset.");
        }
        // October is a month early and December a month late.
        int shift = firstMonths.isEmpty()
                ? 0
                : Math.floorMod(firstMonths.get(position) - NOVEMBER + MONTHS / 2, MONTHS) - MONTHS / 2;
        Source source = new Source(season, seasons, inputs, settings.octopus(), findings);
        double[] m = source.read("m", settings.m(), t -> octopusMortality(t + shift + 1, 10), Roles.STEP_MORTALITY)
                .orElseThrow(() -> new Refusal(
                        Place.setting("m"),
                        "There is no natural mortality.",
                        "Set m, which may be 0, or import a column M, or set octopus=true."));
        double[] recruitM = source.read(
                        "recruit-m",
                        settings.recruitM(),
                        t -> octopusMortality(t + shift + 1 - OCTOPUS_RECRUIT_LAG, 10),
                        Roles.STEP_RECRUIT_MORTALITY)
                .orElse(m);
        if (!settings.pulse().isEmpty()) {
            Unused.datasets(
                    inputs.datasets(Roles.STEP_RECRUIT_SHARE.id()), "the setting pulse takes its place", findings);
        }
        double[] share = settings.pulse().isEmpty()
                ? source.read(
                                "pulse",
                                List.of(),
                                t -> t + shift >= 0 && t + shift < OCTOPUS_PULSE.length ? OCTOPUS_PULSE[t + shift] : 0,
                                Roles.STEP_RECRUIT_SHARE)
                        .orElse(new double[m.length])
                : IntStream.range(0, m.length)
                        .mapToDouble(t ->
                                t < settings.pulse().size() ? settings.pulse().get(t) : 0)
                        .toArray();
        if (Arrays.stream(share).sum() > 1.001) {
            findings.error(
                    Place.setting("pulse"),
                    "The shares of the second recruitment add up to more than 1" + season.where() + ".",
                    "Scale them down.");
        }
        if (Arrays.stream(share).anyMatch(part -> part == 0)
                && inputs.dataset(Roles.STEP_RECRUIT_MORTALITY).isPresent()) {
            findings.note(
                    Place.input(Roles.STEP_RECRUIT_MORTALITY.id()),
                    "It is not used in the steps in which no recruits arrive.",
                    "");
        }
        return new Schedule(m, recruitM, share);
    }

    private record Source(Season season, int seasons, Inputs inputs, boolean octopus, Findings findings) {
        Optional<double[]> read(String setting, List<Double> given, IntToDoubleFunction ofOctopus, Role role) {
            IntStream steps = IntStream.range(0, season.length());
            if (!given.isEmpty() || octopus) {
                Unused.datasets(
                        inputs.datasets(role.id()),
                        "the setting " + (given.isEmpty() ? "octopus" : setting) + " takes its place",
                        findings);
            }
            if (given.size() > 1 && given.size() < season.length()) {
                throw new Refusal(
                        Place.setting(setting),
                        "It has " + given.size() + " values for " + season.length() + " steps" + season.where() + ".",
                        "Give one value, or one for each step.");
            } else if (!given.isEmpty()) {
                return Optional.of(steps.mapToDouble(t -> given.get(Math.min(t, given.size() - 1)))
                        .toArray());
            } else if (octopus) {
                return Optional.of(steps.mapToDouble(ofOctopus).toArray());
            }
            return StepTable.of(inputs, role, findings).map(table -> {
                season.steps().stream()
                        .filter(step -> Double.isNaN(table.at(season.label(), step)))
                        .findFirst()
                        .ifPresent(step -> findings.error(
                                table.place(season.label(), step),
                                "The value is missing within a season.",
                                "Give one for each step that has a catch."));
                if (table.table().size() > season.length() * (table.seasons().isPresent() ? seasons : 1)) {
                    findings.note(
                            Place.dataset(table.dataset().name()),
                            "Its values outside the steps and seasons of this analysis are not used.",
                            "");
                }
                return season.steps().stream()
                        .mapToDouble(step -> table.at(season.label(), step))
                        .toArray();
            });
        }
    }

    boolean hasPulse() {
        return Arrays.stream(share).anyMatch(part -> part > 0);
    }

    /** The share of the stock that outlives a step unfished. */
    double survival(int t) {
        return Math.exp(-m[t]);
    }

    /** The share of a step's catch, taken at its middle, that would have lived to its end. */
    double catchSurvival(int t) {
        return Math.exp(-m[t] / 2);
    }

    /** The share of the second recruitment that arrives in a step and lives to its end. */
    double inflow(int t) {
        return share[t] * Math.exp(-recruitM[t] / 2);
    }

    /** The median abundance after a step: N exp(-M) - C exp(-M / 2) + λ R exp(-M' / 2). It can be negative. */
    double next(int t, double numbers, double caught, double recruits) {
        return numbers * survival(t) - caught * catchSurvival(t) + recruits * inflow(t);
    }
}
