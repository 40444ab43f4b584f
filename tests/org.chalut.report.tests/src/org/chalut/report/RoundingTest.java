package org.chalut.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected texts are the inputs rounded by eye. */
class RoundingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | 0.31249 0.0512 1.2      | 0.312 0.051 1.200
            false | 1998 2024               | 1998 2024
            false | 123456.7 980.2 4000     | 123_457 980 4_000
            false | -0.00001 0.5123 0.25    | 0.000 0.512 0.250
            false | 0.2 0.35 0.8            | 0.20 0.35 0.80
            false | 1.23456e-9 2e-9         | 1.23e-9 2e-9
            true  | 0.31972 243366.4 2.64e-6 | 0.32 243_366 2.64e-6
            true  | 2.4312e-5 5.93e-6 0.5   | 2.43e-5 5.93e-6 0.5
            """)
    void digitsSuitTheValues(boolean mixed, String numbers, String expected) {
        double[] values = Arrays.stream(numbers.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        String texts = Arrays.stream(values)
                .mapToObj(Rounding.of(values, mixed)::format)
                .collect(Collectors.joining(" "));
        assertEquals(expected, texts.replace('\u00a0', '_'));
    }
}
