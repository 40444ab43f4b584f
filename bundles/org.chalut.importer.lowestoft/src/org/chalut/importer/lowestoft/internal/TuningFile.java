package org.chalut.importer.lowestoft.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.setting.Span;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.text.Limits;

/** Reads a file of tuning fleets. Each fleet gives three datasets: its catch, its effort and its timing. */
final class TuningFile {
    private static final int HEADER_LINES = 4;
    private static final int COUNT_OFFSET = 100;

    private final Path path;
    private final ImportOptions options;
    private final Findings findings;
    private final List<ImportedDataset> datasets = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private long cells;

    private TuningFile(Path path, ImportOptions options, Findings findings) {
        this.path = path;
        this.options = options;
        this.findings = findings;
    }

    /** The datasets of the declared fleets that have no error. */
    static List<ImportedDataset> read(
            Path path, List<Line> lines, int start, ImportOptions options, Findings findings) {
        return new TuningFile(path, options, findings).read(lines, start);
    }

    private List<ImportedDataset> read(List<Line> lines, int start) {
        long declared = lines.get(start).whole(0) - COUNT_OFFSET;
        List<Integer> starts = new ArrayList<>();
        for (int position = start + 1; position < lines.size(); position++) {
            if (Layout.startsFleet(lines, position) && (starts.isEmpty() || isName(lines.get(position)))) {
                starts.add(position);
                position += HEADER_LINES - 1;
            }
        }
        int count = (int) Math.min(declared, starts.size());
        Line firstYears = lines.get(start + 2);
        Fields fields = new Fields(firstYears, lines.subList(start + 2, lines.size()), options);
        for (int i = 0; i < count; i++) {
            List<Line> block = lines.subList(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : lines.size());
            try {
                readFleet(block, fields, starts.size() < declared || i + 1 < starts.size() && i + 1 < count);
            } catch (Refusal refusal) {
                findings.addAll(refusal.findings());
            }
        }
        if (declared != starts.size()) {
            findings.warning(
                    at(lines.get(start)),
                    "The file declares " + declared + " fleets and holds " + starts.size() + ". "
                            + (count == starts.size()
                                    ? "All are read."
                                    : "Those from line "
                                            + lines.get(starts.get(count)).number() + " on are left out."),
                    "This line should be 100 plus the number of fleets to read.");
        }
        return datasets;
    }

    /** A row of data is no name, even when the rows after it happen to look like a header. */
    private static boolean isName(Line line) {
        return line.leadingNumbers().size() < 2;
    }

    private Place at(Line line) {
        return Place.line(path, line.number());
    }

    private void readFleet(List<Line> block, Fields fields, boolean moreAreDeclared) {
        String name = distinctName(block.getFirst());
        Line ageLine = block.get(3);
        Span years = Rows.span(path, block.get(1), "years");
        boolean biomass = ageLine.whole(0) == -1 && ageLine.whole(1) == -1;
        Span ages = biomass ? new Span(0, 0) : Rows.span(path, ageLine, "ages");
        cells += (long) years.size() * ages.size();
        Limits.requireFewCells(cells, at(block.get(1)));
        double[] timing = timing(block.get(2), fields);
        int width = ages.size() + 1;
        Rows.Shape shape = new Rows.Shape(
                years, true, width, biomass ? "effort and a biomass" : "effort and ages " + ages, block.get(1));
        List<Line> body = block.subList(HEADER_LINES, block.size());
        Optional<Rows> read = Rows.read(path, body, shape, fields, findings);
        if (read.isEmpty()) {
            return;
        }
        Rows rows = read.get();
        if (moreAreDeclared) {
            refuseBrokenHeader(body.stream()
                    .filter(line -> line.number() > rows.lines()[years.size() - 1])
                    .toList());
        }
        Axis fleet = Axis.labels(Axis.FLEET, List.of(name));
        Axis year = Axis.range(Axis.YEAR, years.first(), years.last());
        double[] catches = new double[years.size() * ages.size()];
        Arrays.setAll(catches, cell -> rows.values()[cell / ages.size() * width + 1 + cell % ages.size()]);
        double[] effort = IntStream.range(0, years.size())
                .mapToDouble(row -> rows.values()[row * width])
                .toArray();
        add(
                biomass
                        ? Dataset.of(Roles.FLEET_BIOMASS, List.of(fleet, year), catches)
                        : Dataset.of(Roles.FLEET_CATCH, List.of(fleet, year, DataFile.ageAxis(ages, ageLine)), catches),
                name,
                cell -> rows.lines()[cell / ages.size()]);
        add(Dataset.of(Roles.FLEET_EFFORT, List.of(fleet, year), effort), name, cell -> rows.lines()[cell]);
        Table times = Table.of(List.of(fleet), Column.of("start", "", timing[0]), Column.of("end", "", timing[1]));
        add(
                new Dataset(Roles.FLEET_TIMING.id(), Roles.FLEET_TIMING, times),
                name,
                cell -> block.get(2).number());
    }

    /** A declared fleet whose header is damaged would otherwise pass for notes after the one before it. */
    private void refuseBrokenHeader(List<Line> rest) {
        rest.stream()
                .dropWhile(line -> !isName(line))
                .findFirst()
                .filter(name -> rest.stream()
                                .filter(line -> line.number() > name.number() && !isName(line))
                                .count()
                        >= 3)
                .ifPresent(
                        name -> findings.error(
                                at(name),
                                "A fleet seems to start at " + name.excerpt() + ", but its header is damaged.",
                                "After its name give three lines: first and last year; 1 1, start and end of fishing; first and last age."));
    }

    private String distinctName(Line line) {
        String name = line.asName();
        for (int number = 2; !names.add(name); number++) {
            name = line.asName() + " " + number;
        }
        if (!name.equals(line.asName())) {
            findings.warning(
                    at(line),
                    "An earlier fleet has this name, so this one is called \"" + name + "\".",
                    "Check that it is no repeat.");
        }
        return name;
    }

    private double[] timing(Line line, Fields fields) {
        List<String> words = fields.split(line, 4);
        try {
            double start = words.size() < 4 ? Double.NaN : fields.number(words.get(2));
            double end = words.size() < 4 ? Double.NaN : fields.number(words.get(3));
            if (start >= 0 && end >= start && end <= 1) {
                return new double[] {start, end};
            }
            findings.error(
                    at(line),
                    "The third and fourth values of " + line.excerpt() + " are not the start and the end of fishing.",
                    "Give them as fractions of the year, from 0 to 1, the start first.");
        } catch (Fields.Unreadable unreadable) {
            findings.error(at(line), unreadable.getMessage(), unreadable.remedy());
        }
        return new double[] {Double.NaN, Double.NaN};
    }

    private void add(Dataset dataset, String fleet, IntUnaryOperator lineOfCell) {
        datasets.add(new ImportedDataset(dataset.qualified(fleet), path, lineOfCell));
    }
}
