package org.chalut.engine.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.result.Result;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;

/**
 * Compares the statements of a stored result with those of a later run. A release may change the wording, so only the
 * figures decide whether the two differ.
 */
final class Sentences {
    /** A number that is no part of a name such as F0.1. A hyphen after a digit joins a range. */
    private static final Pattern FIGURE = Pattern.compile("(?<![\\w.])-?\\d{1,30}(?:\\.\\d{1,30})?(?:e-?\\d{1,3})?");

    private final Result again;
    private final double tolerance;
    private final boolean hasSameTables;
    private final List<String> unmatched;
    private final List<String> differences = new ArrayList<>();
    private final List<String> reworded = new ArrayList<>();

    Sentences(Result stored, Result again, double tolerance) {
        this.again = again;
        this.tolerance = tolerance;
        hasSameTables = stored.tables().stream()
                .allMatch(old -> again.findTable(old.name()).equals(Optional.of(old.table())));
        unmatched = new ArrayList<>(texts(again).toList());
        texts(stored).filter(text -> !unmatched.remove(text)).toList().forEach(this::compare);
    }

    /** A line for each stored sentence whose figures no longer hold. */
    List<String> differences() {
        return differences;
    }

    /** The stored sentences whose figures hold, but whose words are no longer said. */
    List<String> reworded() {
        return reworded;
    }

    private static Stream<String> texts(Result result) {
        return result.statements().stream().map(Result.Statement::text);
    }

    private static List<BigDecimal> figures(String text) {
        return FIGURE.matcher(text)
                .results()
                .map(match -> new BigDecimal(match.group()))
                .toList();
    }

    private static String words(String text) {
        return FIGURE.matcher(text).replaceAll("#");
    }

    private void compare(String old) {
        List<BigDecimal> figures = figures(old);
        Optional<String> twin = unmatched.stream()
                .filter(text -> words(text).equals(words(old)))
                .findFirst();
        if (twin.isPresent()) {
            unmatched.remove(twin.get());
            List<BigDecimal> now = figures(twin.get());
            if (!IntStream.range(0, figures.size()).allMatch(i -> isNear(figures.get(i), now.get(i)))) {
                differences.add("It said \"" + old + "\" and now says \"" + twin.get() + "\"");
            }
            return;
        }
        figures.stream()
                .filter(figure -> !isGiven(figure))
                .findFirst()
                .ifPresentOrElse(
                        figure -> differences.add(
                                "It said \"" + old + "\" and now gives no " + figure.toPlainString() + "."),
                        () -> reworded.add(old));
    }

    /** A value that moves within the tolerance may still be rounded the other way. */
    private boolean isNear(BigDecimal old, BigDecimal now) {
        double lastDigit =
                tolerance > 0 && !hasSameTables ? old.ulp().min(now.ulp()).doubleValue() : 0;
        return old.subtract(now).abs().doubleValue()
                <= lastDigit + tolerance * old.abs().doubleValue();
    }

    /** Whether a new sentence, or a table, holds a value that rounds to a figure, as it is or as a percentage. */
    private boolean isGiven(BigDecimal figure) {
        double value = figure.doubleValue();
        double margin = figure.ulp().doubleValue() / 2 + tolerance * Math.abs(value);
        DoubleStream said = Stream.concat(
                        texts(again), again.findings().stream().map(Finding::cause))
                .flatMap(text -> figures(text).stream())
                .mapToDouble(BigDecimal::doubleValue);
        DoubleStream tabled = again.tables().stream()
                .map(Result.NamedTable::table)
                .flatMapToDouble(table -> DoubleStream.concat(
                        table.axes().stream()
                                .filter(Axis::isNumeric)
                                .flatMapToDouble(
                                        axis -> IntStream.range(0, axis.size()).mapToDouble(axis::number)),
                        table.columns().stream()
                                .filter(Column::isNumeric)
                                .flatMapToDouble(column -> Arrays.stream(column.toArray()))));
        return DoubleStream.concat(said, tabled)
                .anyMatch(now -> Math.abs(now - value) <= margin || Math.abs(100 * now - value) <= margin);
    }
}
