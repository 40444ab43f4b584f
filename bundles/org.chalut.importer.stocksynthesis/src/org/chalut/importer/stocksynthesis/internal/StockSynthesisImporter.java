package org.chalut.importer.stocksynthesis.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.importer.Importer;
import org.chalut.api.importer.Mapping;
import org.chalut.text.Limits;
import org.chalut.text.TextFile;

/** Imports the data file of a Stock Synthesis model. */
public final class StockSynthesisImporter implements Importer {
    /** The comment that both Stock Synthesis and r4ss write after the first year. It still marks a damaged file. */
    private static final Pattern FIRST_YEAR = Pattern.compile("(?i)#_(styr|StartYr)\\b");

    @Override
    public Recognition recognise(Path file) throws IOException {
        String head = TextFile.head(file);
        return Version.of(new Words(file, head)).isPresent()
                        || FIRST_YEAR.matcher(head).find()
                ? Recognition.CERTAIN
                : Recognition.NO;
    }

    @Override
    public void read(ImportJob job) throws IOException {
        for (Path file : job.files()) {
            try {
                Limits.requireSmall(file);
                Words words = new Words(file, TextFile.read(file, job.options(), job.findings()));
                Version version = Version.of(words)
                        .orElseThrow(
                                () -> new Refusal(
                                        Place.file(file),
                                        "It looks like a Stock Synthesis data file, but starts as neither version 3.24 nor 3.30 does.",
                                        "Check its years, seasons and fleets, which spaces or tabs must separate. Convert an older version with Stock Synthesis."));
                Header header = Header.read(words, version);
                Gathering gathering = new Gathering(header, file, job.findings());
                new Sections(words, header, gathering).read();
                gathering.handTo(job);
                job.map(new Mapping(
                        Mapping.Kind.FIXED,
                        file.getFileName().toString(),
                        "several datasets",
                        "Stock Synthesis " + version.number));
            } catch (Refusal refusal) {
                job.findings().addAll(refusal.findings());
            }
        }
    }
}
