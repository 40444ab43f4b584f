package org.chalut.ui.internal.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A simulated stock without noise, as Lowestoft files. A VPA given its true terminal F must find its true numbers. */
public final class SimulatedStock {
    public static final int FIRST_YEAR = 2001;

    private static final int LAST_YEAR = 2012;
    private static final int AGES = 5;
    private static final double F = 0.4;
    private static final double M = 0.2;

    private SimulatedStock() {}

    /** The true numbers at age 1, in thousands. */
    public static double recruits(int year) {
        return 1000 + 250 * (year % 4);
    }

    private static double numbers(int year, int age) {
        return recruits(year - age + 1) * Math.exp(-(F + M) * (age - 1));
    }

    /** Baranov's catch equation. */
    public static double caught(int year, int age) {
        return numbers(year, age) * F / (F + M) * (1 - Math.exp(-F - M));
    }

    private static String rows(String start, BiFunction<Integer, Integer, Double> value) {
        return IntStream.rangeClosed(FIRST_YEAR, LAST_YEAR)
                .mapToObj(year -> start
                        + IntStream.rangeClosed(1, AGES)
                                .mapToObj(age -> value.apply(year, age).toString())
                                .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** Writes the files, and returns their index. */
    public static Path write(Path folder) throws IOException {
        Files.createDirectories(folder);
        String weights = "2\n0.5 1 2 3 4\n";
        List<String> bodies = List.of(
                "1\n" + rows("", SimulatedStock::caught),
                weights,
                weights,
                "3\n" + M + "\n",
                "2\n0 0.5 1 1 1\n",
                "3\n0\n",
                "3\n0\n");
        List<String> names = List.of("cn", "cw", "sw", "nm", "mo", "pf", "pm");
        String years = FIRST_YEAR + " " + LAST_YEAR + "\n";
        for (int i = 0; i < names.size(); i++) {
            Files.writeString(
                    folder.resolve(names.get(i) + ".dat"),
                    "Simulated stock\n1 " + (i + 2) + "\n" + years + "1 " + AGES + "\n" + bodies.get(i));
        }
        Files.writeString(
                folder.resolve("fleets.dat"),
                "Simulated stock\n101\nSurvey\n" + years + "1 1 0 0.1\n1 " + AGES + "\n"
                        + rows("1 ", (year, age) -> numbers(year, age) / 100));
        return Files.writeString(
                folder.resolve("index.dat"),
                "Simulated stock\n1\n"
                        + names.stream().map(name -> name + ".dat\n").collect(Collectors.joining()) + "fleets.dat\n");
    }
}
