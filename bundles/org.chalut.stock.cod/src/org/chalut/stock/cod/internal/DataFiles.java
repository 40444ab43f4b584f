package org.chalut.stock.cod.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Numbers;

/** Reads the bundle's tables from Pelletier (1991). */
final class DataFiles {
    private DataFiles() {}

    static List<CSVRecord> rows(String name) {
        try (InputStream in = DataFiles.class.getResourceAsStream("/data/" + name + ".csv");
                CSVParser parser = CSVParser.parse(
                        in,
                        StandardCharsets.UTF_8,
                        CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One column of a long table on a grid of axes named after other columns; NaN where it has no value. */
    static double[] fromLong(List<CSVRecord> rows, String column, List<Axis> axes) {
        double[] values = new double[axes.stream().mapToInt(Axis::size).reduce(1, Math::multiplyExact)];
        Arrays.fill(values, Double.NaN);
        for (CSVRecord row : rows) {
            int cell = 0;
            for (Axis axis : axes) {
                cell = cell * axis.size() + axis.positionOf(row.get(axis.name()).replace("+", ""));
            }
            values[cell] = Numbers.parse(row.get(column)).orElse(Double.NaN);
        }
        return values;
    }

    /** The first years of a table with a row for each year and, after the year, a column for each age. */
    static double[] fromWide(String name, int years) {
        return rows(name).stream()
                .limit(years)
                .flatMap(row -> row.stream().skip(1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
