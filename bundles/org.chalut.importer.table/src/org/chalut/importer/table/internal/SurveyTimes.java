package org.chalut.importer.table.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.text.Words;

/** ICES TAF's table surveytime: a column for each survey, with the start and the end of its fishing as rows. */
final class SurveyTimes {
    private SurveyTimes() {}

    static boolean isOne(Path file) {
        return Words.folded(Sheet.stemOf(file)).matches("survey-?tim(es?|ing)");
    }

    /** Gives each survey's file its timing, and returns whether the table has this layout. */
    static boolean read(Frame frame, Vocabulary vocabulary, ImportJob job) {
        Sheet sheet = frame.sheet();
        int[] rows = frame.rows();
        List<Integer> columns = IntStream.range(0, frame.headers().size())
                .filter(column -> NumberReader.looksNumeric(sheet.cell(rows[0], column)))
                .boxed()
                .toList();
        if (!isOne(sheet.file)
                || rows.length > 2
                || Overrides.choice(sheet, job).isPresent()
                || columns.stream()
                        .allMatch(column -> surveyOf(frame, column, job).isEmpty())) {
            return false;
        }
        NumberReader reader = new NumberReader(sheet, rows, columns, job.options());
        for (int column : columns) {
            String header = frame.headers().get(column);
            surveyOf(frame, column, job)
                    .ifPresentOrElse(
                            survey -> {
                                vocabulary.addSurvey(survey);
                                Table times = Table.of(
                                        List.of(Axis.labels(Axis.FLEET, List.of(survey))),
                                        Column.of("start", "", reader.read(rows[0], column, header)),
                                        Column.of("end", "", reader.read(rows[rows.length - 1], column, header)));
                                job.add(new ImportedDataset(
                                        new Dataset(Roles.FLEET_TIMING.id(), Roles.FLEET_TIMING, times)
                                                .qualified(survey),
                                        sheet.file,
                                        cell -> sheet.line(rows[0])));
                            },
                            () -> sheet.warning(
                                    frame.headerRow(),
                                    "The column " + Sheet.quoted(header)
                                            + " is left out: no file has the name of that survey.",
                                    "Name it after the survey's file."));
        }
        job.map(new Mapping(Mapping.Kind.ROLE, sheet.source(), Roles.FLEET_TIMING.id(), "its name"));
        return true;
    }

    private static Optional<String> surveyOf(Frame frame, int column, ImportJob job) {
        String name = Words.folded(frame.headers().get(column));
        return job.files().stream()
                .map(Sheet::stemOf)
                .filter(stem -> List.of(name, "survey-" + name).contains(Words.folded(stem)))
                .findFirst();
    }
}
