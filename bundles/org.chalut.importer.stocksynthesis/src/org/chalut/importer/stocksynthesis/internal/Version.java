package org.chalut.importer.stocksynthesis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.chalut.api.table.Numbers;

/** The layouts of the data file. Their comments cannot be trusted, so they are told apart by where the first name stands. */
enum Version {
    V3_24("3.24", 4),
    V3_30("3.30", 11);

    final String number;
    /** The numbers between the lengths of the seasons and the first fleet's name. */
    private final int beforeName;

    Version(String number, int beforeName) {
        this.number = number;
        this.beforeName = beforeName;
    }

    static Optional<Version> of(Words words) {
        List<String> first = words.ahead(80);
        double[] numbers = first.stream()
                .map(Numbers::parse)
                .takeWhile(OptionalDouble::isPresent)
                .mapToDouble(OptionalDouble::getAsDouble)
                .toArray();
        if (numbers.length < 8
                || numbers.length == first.size()
                || numbers[0] > numbers[1]
                || Arrays.stream(numbers, 0, 3).anyMatch(value -> value < 0 || value % 1 != 0)
                || numbers[2] < 1) {
            return Optional.empty();
        }
        return Stream.of(values())
                .filter(version -> numbers.length == 3 + numbers[2] + version.beforeName)
                .findFirst();
    }
}
