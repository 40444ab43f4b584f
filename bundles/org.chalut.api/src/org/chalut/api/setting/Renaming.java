package org.chalut.api.setting;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chalut.api.table.Numbers;

/**
 * Gives a fleet or a zone another name, wherever a setting declares that it may stand: alone or in a list, within the name
 * of a parameter, as the key of an output, or in the settings of a strategy.
 *
 * @param subject {@link Subject#FLEET} or {@link Subject#ZONE}
 * @param strategyFields the settings of a strategy, by its id; none for one that is not installed
 */
public record Renaming(Subject subject, String from, String to, Function<String, List<Field>> strategyFields) {
    private static final Pattern STRATEGY = Pattern.compile("([^\\s()+]++)\\s*+\\(([^()]*+)\\)");
    private static final Pattern SETTING = Pattern.compile("([^\\s;=]++)\\s*+=\\s*+([^;]*+)");

    /** The name of a parameter, renamed. A number is left as it is, since it could be a season or a year. */
    public String inParameter(String parameter) {
        return Numbers.parse(from).isPresent() ? parameter : afterEach(".", parameter);
    }

    /** The value of a setting, renamed. It keeps its spelling if nothing changes. */
    String inValue(Field field, String value) {
        UnaryOperator<String> change = switch (field.refersTo()) {
            case PARAMETER -> this::inParameter;
            case OUTPUT -> output -> Numbers.parse(from).isPresent() ? output : afterEach("@", output);
            case STRATEGY -> this::inStrategies;
            default -> name -> field.refersTo() == subject && name.equals(from) ? to : name;
        };
        List<String> items = Values.items(field, value.strip());
        List<String> changed = items.stream().map(change).toList();
        if (changed.equals(items)) {
            return value;
        }
        return field.isList() ? Values.write(changed) : changed.getFirst();
    }

    /** Replaces the name where it follows a separator, and ends at another or at the end. */
    private String afterEach(String separator, String text) {
        String mark = Pattern.quote(separator);
        return text.replaceAll(
                "(?<=" + mark + ")" + Pattern.quote(from) + "(?=" + mark + "|$)", Matcher.quoteReplacement(to));
    }

    private String inStrategies(String row) {
        return withSecondGroups(STRATEGY, row, id -> {
            References references = References.of(strategyFields.apply(id));
            return settings -> withSecondGroups(
                    SETTING,
                    settings,
                    name -> value -> references
                            .field(name)
                            .map(field -> inValue(field, value))
                            .orElse(value));
        });
    }

    /** Changes the second group of each match, in a way that depends on its first. */
    private static String withSecondGroups(
            Pattern pattern, String text, Function<String, UnaryOperator<String>> change) {
        return pattern.matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(text.substring(match.start(), match.start(2))
                        + change.apply(match.group(1)).apply(match.group(2))
                        + text.substring(match.end(2), match.end())));
    }
}
