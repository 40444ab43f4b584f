package org.chalut.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;

/** Writes a simulated stock as a Lowestoft suite, with none of the product's code. */
public final class LowestoftFiles {
    private LowestoftFiles() {}

    /** Writes the files into a folder, and gives the index file. */
    public static Path write(SimulatedStock stock, Path folder) throws IOException {
        Files.createDirectories(folder);
        List<String> names = List.of("cn", "cw", "sw", "nm", "mo", "pf", "pm");
        List<Role> roles = List.of(
                Roles.CATCH_NUMBERS,
                Roles.CATCH_WEIGHTS,
                Roles.STOCK_WEIGHTS,
                Roles.NATURAL_MORTALITY,
                Roles.MATURITY,
                Roles.F_BEFORE_SPAWNING,
                Roles.M_BEFORE_SPAWNING);
        for (int i = 0; i < names.size(); i++) {
            Table table = stock.table(roles.get(i));
            Files.writeString(
                    folder.resolve(names.get(i) + ".dat"),
                    "Simulated\n1 " + (i + 2) + "\n" + range(table, Axis.YEAR) + range(table, Axis.AGE) + "1\n"
                            + rows(table, row -> ""));
        }
        List<Table> fleets = stock.datasets().stream()
                .filter(dataset -> dataset.name().startsWith("fleet-"))
                .map(Dataset::table)
                .toList();
        StringBuilder tuning = new StringBuilder("Simulated\n" + (100 + fleets.size() / 3) + "\n");
        for (int i = 0; i < fleets.size(); i += 3) {
            Table caught = fleets.get(i);
            Column effort = fleets.get(i + 1).columns().getFirst();
            Table timing = fleets.get(i + 2);
            tuning.append(caught.axis(Axis.FLEET).key(0) + "\n" + range(caught, Axis.YEAR) + "1 1 "
                    + timing.column("start").number(0) + " "
                    + timing.column("end").number(0) + "\n" + range(caught, Axis.AGE)
                    + rows(caught, row -> effort.number(row) + " "));
        }
        Files.writeString(folder.resolve("tun.dat"), tuning);
        return Files.writeString(
                folder.resolve("index.dat"),
                "Simulated stock\n1\n****\n" + String.join(".dat\n", names) + ".dat\n****\n****\ntun.dat\n");
    }

    private static String range(Table table, String axis) {
        return table.axis(axis).first() + " " + table.axis(axis).last() + "\n";
    }

    private static String rows(Table table, IntFunction<String> start) {
        double[] values = table.columns().getFirst().toArray();
        int width = table.axis(Axis.AGE).size();
        return IntStream.range(0, values.length / width)
                .mapToObj(row -> Arrays.stream(values, row * width, (row + 1) * width)
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(" ", start.apply(row), "\n")))
                .collect(Collectors.joining());
    }
}
