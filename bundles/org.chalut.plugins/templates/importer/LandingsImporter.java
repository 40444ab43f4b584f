package org.example.template;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.importer.Importer;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;

/** Reads a file whose first line is "LANDINGS", and whose other lines each hold a year and its landings in tonnes. */
public final class LandingsImporter implements Importer {
    private static final String HEADING = "LANDINGS";
    private static final Pattern ROW = Pattern.compile("\\s*(\\d{4})\\s+(\\d+(?:\\.\\d+)?)\\s*");

    @Override
    public Recognition recognise(Path file) throws IOException {
        // Every importer is asked about every file, so this reads little and expects any bytes.
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(HEADING.length() + 1), StandardCharsets.ISO_8859_1);
            return start.strip().equals(HEADING) ? Recognition.CERTAIN : Recognition.NO;
        }
    }

    @Override
    public void read(ImportJob job) throws IOException {
        for (Path file : job.files()) {
            parse(file, job.findings()).ifPresent(job::add);
            job.map(new Mapping(Mapping.Kind.FIXED, file.getFileName().toString(), Roles.LANDINGS.id(), "its heading"));
        }
    }

    /** Reports every faulty line, not just the first. */
    static Optional<ImportedDataset> parse(Path file, Findings findings) throws IOException {
        List<String> lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
        TreeMap<Integer, Double> tonnes = new TreeMap<>();
        Map<Integer, Integer> lineOfYear = new HashMap<>();
        for (int line = 2; line <= lines.size(); line++) {
            Matcher row = ROW.matcher(lines.get(line - 1));
            if (row.matches() && lineOfYear.putIfAbsent(Integer.valueOf(row.group(1)), line) == null) {
                tonnes.put(Integer.valueOf(row.group(1)), Double.valueOf(row.group(2)));
            } else if (!lines.get(line - 1).isBlank()) {
                findings.error(
                        Place.line(file, line),
                        "This is not a new year and its landings.",
                        "Write as in \"2001 350.5\".");
            }
        }
        if (tonnes.isEmpty()) {
            findings.error(Place.file(file), "It holds no landings.", "Add a line for each year.");
            return Optional.empty();
        }
        int first = tonnes.firstKey();
        // A year that is left out is missing, not zero.
        double[] values = IntStream.rangeClosed(first, tonnes.lastKey())
                .mapToDouble(year -> tonnes.getOrDefault(year, Double.NaN))
                .toArray();
        Dataset landings = Dataset.of(Roles.LANDINGS, List.of(Axis.range(Axis.YEAR, first, tonnes.lastKey())), values);
        return Optional.of(new ImportedDataset(landings, file, cell -> lineOfYear.getOrDefault(first + cell, 0)));
    }
}
