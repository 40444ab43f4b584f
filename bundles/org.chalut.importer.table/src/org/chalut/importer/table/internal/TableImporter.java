package org.chalut.importer.table.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.Importer;
import org.chalut.api.importer.Mapping;
import org.chalut.text.TextFile;

/** Reads tables from CSV, TSV, spaced text and XLSX. Nothing marks a table as ours, so it is never certain of a file. */
public final class TableImporter implements Importer {
    @Override
    public Recognition recognise(Path file) throws IOException {
        return Files.size(file) == 0
                        || Workbooks.isOne(file)
                        || TextSheets.looksLikeTable(TextFile.head(file))
                        || ForeignFormats.of(TextFile.head(file)).isPresent()
                ? Recognition.POSSIBLE
                : Recognition.NO;
    }

    @Override
    public void read(ImportJob job) {
        Vocabulary vocabulary = new Vocabulary(job.roles());
        // The table of timings tells which of the others are surveys.
        for (Path file : job.files().stream()
                .sorted(Comparator.comparing(file -> !SurveyTimes.isOne(file)))
                .toList()) {
            String name = file.getFileName().toString();
            Budget budget = new Budget(file);
            try {
                if (Overrides.choice(name, job.options()).equals(Optional.of(ImportOptions.IGNORE))) {
                    job.map(new Mapping(Mapping.Kind.ROLE, name, ImportOptions.IGNORE, Naming.CHOSEN));
                } else if (Files.size(file) == 0) {
                    job.findings()
                            .add(new Finding(
                                    job.wasNamed(file) ? Severity.ERROR : Severity.WARNING,
                                    Place.file(file),
                                    "The file is empty.",
                                    "Save or export it again."));
                } else if (Workbooks.isOne(file)) {
                    Workbooks.read(file, job.options(), job.findings(), sheet -> read(sheet, vocabulary, job, budget));
                } else {
                    readText(file, vocabulary, job, budget);
                }
            } catch (Refusal refusal) {
                job.findings().addAll(refusal.findings());
            } catch (IOException e) {
                job.findings()
                        .error(
                                Place.file(file),
                                "It cannot be read: " + e.getMessage() + ".",
                                "Check the file and your permissions.");
            }
        }
    }

    private static void readText(Path file, Vocabulary vocabulary, ImportJob job, Budget budget) throws IOException {
        Optional<ForeignFormats.Format> foreign = ForeignFormats.of(TextFile.head(file))
                .filter(format -> Overrides.choice(file.getFileName().toString(), job.options())
                        .isEmpty());
        if (foreign.isPresent()) {
            job.findings()
                    .add(new Finding(
                            job.wasNamed(file) ? Severity.ERROR : Severity.WARNING,
                            Place.file(file),
                            "This is " + foreign.get().name() + ", which Chalut does not read.",
                            foreign.get().remedy()));
        } else {
            read(
                    TextSheets.read(file, TextFile.read(file, job.options(), job.findings()), job.findings()),
                    vocabulary,
                    job,
                    budget);
        }
    }

    private static void read(Sheet sheet, Vocabulary vocabulary, ImportJob job, Budget budget) {
        if (Overrides.choice(sheet, job).equals(Optional.of(ImportOptions.IGNORE)) || sheet.rows() == 0) {
            return;
        }
        try {
            if (Described.starts(sheet.cell(0, 0))) {
                new Described(sheet, job).read(vocabulary, budget);
            } else if (sheet.kind == Sheet.Kind.WORKBOOK
                    && IntStream.range(0, sheet.rows())
                            .allMatch(row -> sheet.filled(row).stream().noneMatch(NumberReader::looksNumeric))) {
                sheet.note(-1, "It holds no number, and is left out.", "");
            } else {
                Frame frame = Frame.of(sheet, vocabulary, job.options())
                        .orElseThrow(() -> sheet.refusal(
                                0,
                                "The table has no header.",
                                "Name its columns in a first row, such as year, age and catch, or leave it out with --role \""
                                        + sheet.source() + "=ignore\"."));
                if (frame.rows().length > 0 && !SurveyTimes.read(frame, vocabulary, job)) {
                    TimeSeries.split(frame).forEach(part -> new Layouts(part, vocabulary, job, budget).read());
                }
            }
        } catch (Refusal refusal) {
            job.findings().addAll(refusal.findings());
        }
    }
}
