package org.chalut.study.management.internal.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.setting.Assignment;
import org.chalut.api.setting.Field;
import org.chalut.api.strategy.Decision;
import org.chalut.api.strategy.Strategies;
import org.chalut.api.study.Rerun;

/** Strategies in a row, written as "mixed(lambda=0.6; target=fmax) + change-limit". Immutable. */
public final class Rules {
    /** How a row is written, for the settings that take one. */
    public static final String SYNTAX =
            "Strategies in a row, each amending the decision of those before, such as: mixed(lambda=0.6; target=fmax) + change-limit";

    private static final Pattern ITEM = Pattern.compile("([^\\s()]++)\\s*+(?:\\((.*)\\))?", Pattern.DOTALL);

    private final List<Item> items;

    private record Item(String id, Strategies.Rule rule) {}

    private Rules(List<Item> items) {
        this.items = items;
    }

    /**
     * Reads a row.
     *
     * @throws Refusal if it is malformed, or a strategy or its settings are wrong
     */
    public static Rules parse(String text, Strategies installed) {
        return parse(text, Optional.empty(), installed);
    }

    /** The same, with one more setting: "NAME" for the one strategy that has it, or "STRATEGY:NAME". */
    static Rules parse(String text, Optional<Assignment> change, Strategies installed) {
        List<Item> items = new ArrayList<>();
        int changed = 0;
        for (String part : split(text)) {
            Matcher matcher = ITEM.matcher(part);
            if (!matcher.matches()) {
                throw new Refusal(
                        Place.WHOLE,
                        "\"" + part + "\" is not a strategy with its settings.",
                        "Write ID or ID(NAME=VALUE; NAME=VALUE), with + between several.");
            }
            String id = matcher.group(1);
            List<Assignment> given = Rerun.assignments(Objects.requireNonNullElse(matcher.group(2), ""));
            Optional<Assignment> own = change.map(one -> new Assignment(
                            one.name().replaceFirst("^" + Pattern.quote(id) + "\\s*:\\s*", ""), one.value()))
                    .filter(one -> installed.fields(id).stream()
                            .anyMatch(field -> names(field, "").anyMatch(one.name()::equals)));
            changed += own.isPresent() ? 1 : 0;
            items.add(new Item(
                    id, installed.rule(id, changed(given, own.stream().toList()))));
        }
        if (change.isPresent() && changed != 1) {
            throw new Refusal(
                    Place.WHOLE,
                    (changed == 0 ? "No strategy" : "More than one strategy") + " of the row has the setting "
                            + change.get().name() + ".",
                    "Write NAME, or STRATEGY:NAME.");
        }
        return new Rules(items);
    }

    private static Stream<String> names(Field field, String parent) {
        String name = field.nameWithin(parent);
        return field.kind() == Field.Kind.GROUP
                ? field.members().stream().flatMap(member -> names(member, name))
                : Stream.of(name);
    }

    /**
     * Asks each strategy in turn.
     *
     * @throws Refusal if one cannot decide, or decides a measure that the stock cannot take
     */
    public Decision decide(Outlook outlook) {
        Decision decision = Decision.NONE;
        Outlook known = outlook;
        for (Item item : items) {
            Decision next = item.rule().decide(known, decision);
            if (!next.measures().equals(decision.measures())) {
                known = outlook.under(next.measures());
            }
            decision = next;
        }
        return decision;
    }

    /** The names and versions of the plug-ins. */
    public String origins() {
        return items.stream().map(item -> item.rule().origin()).distinct().collect(Collectors.joining(", "));
    }

    /** The row, with every setting that has a value. */
    @Override
    public String toString() {
        return items.stream()
                .map(item -> item.id()
                        + item.rule().settings().stream()
                                .filter(setting -> !setting.value().isEmpty())
                                .map(Assignment::toString)
                                .collect(Collectors.joining("; ", "(", ")")))
                .collect(Collectors.joining(" + "));
    }

    /** Splits at each plus sign, except within brackets. */
    private static List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == '+' && depth == 0) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        parts.add(text.substring(start).strip());
        return parts;
    }

    /** Some settings, with changes in place of those of the same names. */
    public static List<Assignment> changed(List<Assignment> settings, List<Assignment> changes) {
        return Stream.concat(
                        settings.stream()
                                .filter(old -> changes.stream()
                                        .noneMatch(change -> change.name().equals(old.name()))),
                        changes.stream())
                .toList();
    }
}
