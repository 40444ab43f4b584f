package org.example.lab;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.chalut.api.finding.Place;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.importer.Importer;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;

/** Reads the lab's logs, such as "SURVEY 2001 12.5 11.0 9.8": the first year, then an index for each year. */
public final class SurveyImporter implements Importer {
    private static final byte[] START = "SURVEY ".getBytes(StandardCharsets.US_ASCII);

    @Override
    public Recognition recognise(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(START.length), START) ? Recognition.CERTAIN : Recognition.NO;
        }
    }

    @Override
    public void read(ImportJob job) throws IOException {
        for (Path file : job.files()) {
            List<String> words = List.of(
                    Files.readString(file, StandardCharsets.ISO_8859_1).strip().split("\\s+"));
            double[] index = words.stream()
                    .skip(2)
                    .mapToDouble(word -> Numbers.parse(word).orElse(Double.NaN))
                    .toArray();
            if (index.length == 0
                    || !words.get(1).matches("\\d{4}")
                    || Arrays.stream(index).anyMatch(Double::isNaN)) {
                job.findings()
                        .error(
                                Place.line(file, 1),
                                "It is not a year followed by numbers.",
                                "Write as in \"SURVEY 2001 12.5 11.0\".");
                continue;
            }
            int first = Integer.parseInt(words.get(1));
            Axis years = Axis.range(Axis.YEAR, first, first + index.length - 1);
            job.add(new ImportedDataset(Dataset.of(Trend.INDEX, List.of(years), index), file, cell -> 1));
            job.map(new Mapping(Mapping.Kind.FIXED, file.getFileName().toString(), Trend.INDEX.id(), "its first word"));
        }
    }
}
