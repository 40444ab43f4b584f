package org.chalut.importer.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.importer.table.internal.Vocabulary.Term;
import org.chalut.text.MissingValues;
import org.chalut.text.Units;
import org.chalut.text.Words;

/**
 * A column, and what its header and its content make of it.
 *
 * @param name the folded header; for an axis, its name
 * @param unit as stated, or the empty string
 * @param isChosen whether the user gave its meaning
 */
record Heading(
        int column, String header, String name, String unit, Use use, Term term, Content content, boolean isChosen) {
    /** What a column is for. */
    enum Use {
        /** It says which year, age or fleet a row is about. */
        AXIS,
        /** It says which dataset a row belongs to. */
        DATASET,
        /** It gives the unit of each row. */
        UNIT,
        /** It holds values whose role the header does not tell. */
        VALUE,
        /** It holds the values at one key of a wide table. */
        WIDE,
        /** It holds a quantity that the header names, known or not. */
        QUANTITY,
        IGNORED
    }

    /** What most of the fields of a column are. */
    enum Content {
        NUMBERS,
        DATES,
        TEXT,
        NOTHING
    }

    private static final int SAMPLE = 1000;

    Heading as(Use other, String otherName) {
        return new Heading(column, header, otherName, unit, other, Term.OTHER, content, isChosen);
    }

    Heading as(Term other) {
        return new Heading(column, header, name, unit, Use.QUANTITY, other, content, isChosen);
    }

    Heading in(String otherUnit) {
        return new Heading(column, header, name, otherUnit, use, term, content, isChosen);
    }

    /** Whether it holds numbers of which nothing is known yet. */
    boolean isUnknown() {
        return use == Use.QUANTITY && content == Content.NUMBERS && !isChosen && term.equals(Term.OTHER);
    }

    /** The meaning that the user gave it. */
    Optional<String> choice(ImportOptions options) {
        return options.columns().entrySet().stream()
                .filter(choice -> Sheet.trim(choice.getKey()).equalsIgnoreCase(header))
                .map(choice -> choice.getValue().strip())
                .findFirst();
    }

    boolean holdsValues() {
        return use == Use.VALUE || use == Use.WIDE || use == Use.QUANTITY;
    }

    /** The columns of a frame, each judged by itself. */
    static List<Heading> of(Frame frame, Vocabulary vocabulary, ImportOptions options) {
        List<Heading> headings = new ArrayList<>();
        for (int column = 0; column < frame.headers().size(); column++) {
            if (frame.part().isEmpty() || frame.part().contains(column)) {
                Heading guess = guess(frame, column, vocabulary);
                headings.add(guess.choice(options)
                        .map(meaning -> guess.chosen(meaning, vocabulary))
                        .orElse(guess));
            }
        }
        return headings;
    }

    private static Heading guess(Frame frame, int column, Vocabulary vocabulary) {
        String text = frame.headers().get(column);
        String header = text.isEmpty() ? "column " + (column + 1) : text;
        Units.Stated stated = Units.split(text);
        String below = frame.units().get(column).replaceAll("^[(\\[]|[)\\]]$", "");
        String unit = stated.unit().isEmpty() && !MissingValues.is(below) ? below : stated.unit();
        Content content = contentOf(
                frame,
                column,
                Words.of(text).contains("date") || Words.folded(text).matches("start|end"));
        String name = Words.folded(header).isEmpty() ? "column-" + (column + 1) : Words.folded(header);
        Heading plain = new Heading(column, header, name, unit, Use.QUANTITY, Term.OTHER, content, false);
        Optional<String> axis =
                TimeSeries.isTime(frame, column) ? Optional.of(Axis.YEAR) : vocabulary.axis(stated.name());
        if (content == Content.NOTHING && WideKey.of(text).isEmpty()
                || text.isEmpty() && numbersTheRows(frame, column) && WideKey.runIn(frame.headers()) == 0) {
            return plain.as(Use.IGNORED, name);
        } else if (axis.isPresent()
                && content != Content.DATES
                && !(name.equals("survey") && content == Content.NUMBERS)) {
            return plain.as(Use.AXIS, axis.get());
        } else if (Vocabulary.isDataset(text)) {
            return plain.as(Use.DATASET, name);
        } else if (name.matches("units|unite") && content == Content.TEXT) {
            return plain.as(Use.UNIT, name);
        } else if (WideKey.of(text).isPresent()) {
            return plain.as(Use.WIDE, name);
        } else if (Vocabulary.isValue(stated.name())
                && (content == Content.NUMBERS || frame.headers().stream().anyMatch(Vocabulary::isDataset))) {
            return plain.as(Use.VALUE, name);
        }
        if (content == Content.TEXT && holdsOnlyWords(frame, column)) {
            return plain;
        }
        boolean bracketIsPartOfName =
                (!Units.isKnown(stated.unit()) || vocabulary.term(stated.name()).isEmpty())
                        && vocabulary.term(text).isPresent();
        return vocabulary
                .term(bracketIsPartOfName ? text : stated.name())
                .map(term -> new Heading(
                        column,
                        header,
                        name,
                        bracketIsPartOfName && !stated.unit().isEmpty() ? "" : unit,
                        Use.QUANTITY,
                        term,
                        content,
                        false))
                .orElse(plain);
    }

    /** Such as stages of maturity. They are no faulty numbers, whatever the header says. */
    private static boolean holdsOnlyWords(Frame frame, int column) {
        return Arrays.stream(frame.rows())
                .mapToObj(row -> frame.sheet().cell(row, column))
                .allMatch(field -> MissingValues.is(field) || Character.isLetter(field.charAt(0)));
    }

    private static boolean numbersTheRows(Frame frame, int column) {
        return IntStream.range(0, frame.rows().length)
                .allMatch(i -> frame.sheet()
                        .cell(frame.rows()[i], column)
                        .equals(Integer.toString(
                                i + (frame.sheet().cell(frame.rows()[0], column).equals("0") ? 0 : 1))));
    }

    private static Content contentOf(Frame frame, int column, boolean namedDate) {
        List<String> sample = Arrays.stream(frame.rows())
                .mapToObj(row -> frame.sheet().cell(row, column))
                .filter(field -> !MissingValues.is(field))
                .limit(SAMPLE)
                .toList();
        if (sample.isEmpty()) {
            return Content.NOTHING;
        } else if (2
                        * sample.stream()
                                .filter(field -> Dates.looksLikeDate(field) || namedDate && Dates.isBareDate(field))
                                .count()
                > sample.size()) {
            return Content.DATES;
        }
        return 2 * sample.stream().filter(NumberReader::looksNumeric).count() >= sample.size()
                ? Content.NUMBERS
                : Content.TEXT;
    }

    private Heading chosen(String meaning, Vocabulary vocabulary) {
        Heading chosen = new Heading(column, header, name, unit, use, term, content, true);
        return switch (meaning) {
            case ImportOptions.IGNORE -> chosen.as(Use.IGNORED, name);
            case Column.VALUE -> chosen.as(Use.VALUE, name);
            case "dataset" -> chosen.as(Use.DATASET, name);
            case "axis" -> chosen.as(Use.AXIS, use == Use.AXIS ? Words.folded(header) : name);
            case "start", "end" -> chosen.as(Use.QUANTITY, meaning);
            // A meaning such as "catch" is read as that header is, so the shape of the table settles its role.
            default ->
                vocabulary
                        .axis(meaning)
                        .map(axis -> chosen.as(Use.AXIS, axis))
                        .or(() -> vocabulary
                                .term(meaning)
                                .filter(found -> vocabulary
                                        .role(meaning)
                                        .map(found.role()::equals)
                                        .orElse(true))
                                .map(chosen::as))
                        .or(() -> vocabulary.role(meaning).map(role -> chosen.as(new Term(role, false, true))))
                        .or(() -> Optional.of(Words.folded(meaning))
                                .filter(vocabulary.listColumns()::contains)
                                .map(listed -> chosen.as(Use.QUANTITY, listed)))
                        .orElseThrow(() -> new Refusal(
                                Place.WHOLE,
                                "A column cannot mean " + Sheet.quoted(meaning) + ".",
                                "Give the id of a role, a header that Chalut knows such as catch or effort, or one of: "
                                        + String.join(", ", Vocabulary.axisNames())
                                        + ", axis, value, index, start, end, dataset, ignore."));
        };
    }

    /** Tells the user what the column became. */
    void map(ImportJob job, String meaning) {
        job.map(new Mapping(
                Mapping.Kind.COLUMN,
                header(),
                meaning,
                isChosen() ? Naming.CHOSEN : content() == Content.NOTHING ? "it is empty" : "its header"));
    }
}
