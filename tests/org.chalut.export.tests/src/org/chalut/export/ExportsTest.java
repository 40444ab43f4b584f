package org.chalut.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Role;
import org.chalut.api.table.Roles;
import org.chalut.api.table.Table;
import org.chalut.engine.data.ImportOutcome;
import org.chalut.engine.data.Importing;
import org.chalut.engine.project.Edits;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.registry.Registry;
import org.chalut.engine.run.Plan;
import org.chalut.engine.run.RunListener;
import org.chalut.engine.run.Runner;
import org.chalut.engine.run.StockState;
import org.chalut.engine.store.ResultStore;
import org.chalut.testing.Expect;
import org.chalut.testing.Reference;
import org.chalut.workspace.model.Stock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Exports simulated stocks, and reads them back through the installed importers. */
class ExportsTest {
    private static final List<String> NAMES = List.of(
            "IBTS Q1",
            "=1+1",
            "../../up",
            "<script>",
            "@SUM(A1)",
            "'quoted",
            "a,b;\"c\"",
            " Łódź σ ",
            "NA",
            "007",
            "two\nlines",
            "# note",
            "a;=1+1;",
            ";'=1",
            "-");

    @TempDir
    Path folder;

    private final Registry registry = Registry.installed();
    private final Random random = new Random(1991);

    private List<StockState> stock(String name, List<Dataset> datasets) {
        Map<String, Dataset> byId = new LinkedHashMap<>();
        datasets.forEach(dataset -> byId.put("d" + byId.size(), dataset));
        return List.of(StockState.of(
                Plan.of(new StockSnapshot("stock", name, "", byId, List.of()), registry),
                new ResultStore(folder.resolve("none"))));
    }

    private ImportOutcome readBack(Path out) {
        ImportOutcome outcome = Importing.read(List.of(out), ImportOptions.NONE, List.of(), registry);
        assertFalse(outcome.hasErrors(), outcome.findings()::toString);
        return outcome;
    }

    private static Set<Dataset> datasets(ImportOutcome outcome) {
        return outcome.datasets().stream().map(ImportedDataset::dataset).collect(Collectors.toSet());
    }

    private Dataset simulated(Role role, Axis... axes) {
        int size = Stream.of(axes).mapToInt(Axis::size).reduce(1, (a, b) -> a * b);
        return Dataset.of(
                role,
                List.of(axes),
                IntStream.range(0, size)
                        .mapToDouble(i -> switch (random.nextInt(6)) {
                            case 0 -> Double.NaN;
                            case 1 -> role.max() == 1 ? 1 : 1.234;
                            case 2 -> 1e-9 * random.nextDouble();
                            default -> random.nextDouble();
                        })
                        .toArray());
    }

    /** What the Lowestoft format holds. Totals that match no sum of products would be refused, so they come alone. */
    private List<Dataset> assessment(String fleetName) {
        Axis years = Axis.range(Axis.YEAR, 1990, 1990 + random.nextInt(6));
        Axis ages =
                Axis.range(Axis.AGE, random.nextInt(3), 2 + random.nextInt(5)).withPlusGroup(random.nextBoolean());
        List<Role> totals = List.of(Roles.CATCH, Roles.LANDINGS, Roles.DISCARDS);
        boolean withTotals = random.nextInt(3) == 0;
        List<Dataset> datasets = new ArrayList<>();
        for (Role role : Roles.all().subList(0, Roles.all().indexOf(Roles.FLEET_CATCH))) {
            if (random.nextBoolean() && (withTotals ? !role.id().endsWith("-weights") : !totals.contains(role))) {
                datasets.add(totals.contains(role) ? simulated(role, years) : simulated(role, years, ages));
            }
        }
        for (String name : List.of(fleetName, "Second fleet")) {
            Axis fleet = Axis.labels(Axis.FLEET, List.of(name));
            datasets.add((random.nextBoolean()
                            ? simulated(Roles.FLEET_CATCH, fleet, years, ages)
                            : simulated(Roles.FLEET_BIOMASS, fleet, years))
                    .qualified(name));
            datasets.add(simulated(Roles.FLEET_EFFORT, fleet, years).qualified(name));
            datasets.add(new Dataset(
                            "timing",
                            Roles.FLEET_TIMING,
                            Table.of(List.of(fleet), Column.of("start", "", 0.125), Column.of("end", "", 0.5)))
                    .qualified(name));
        }
        return datasets;
    }

    private String anyName() {
        return NAMES.get(random.nextInt(NAMES.size()));
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX"})
    void anyDatasetReadsBackEqual(ExportFormat format) {
        for (int round = 0; round < 25; round++) {
            List<Dataset> datasets = assessment(anyName());
            datasets.add(simulated(Roles.NATURAL_MORTALITY).qualified(anyName()));
            datasets.add(simulated(
                    Role.of("of-a-missing-plug-in", "", "mm"),
                    Axis.numbers(Axis.YEAR, "", 1990, 1995),
                    Axis.labels("zone", List.of("2", "1"))));
            datasets.add(new Dataset(
                    anyName(),
                    Roles.OTHER,
                    Table.of(
                            List.of(
                                    Axis.labels(anyName() + " axis", NAMES),
                                    Axis.numbers("length", "cm", -2.5).withPlusGroup(true)),
                            Column.ofText(anyName(), NAMES.reversed()),
                            Column.of(
                                            "size",
                                            anyName(),
                                            random.doubles(NAMES.size(), -1e300, 1e300)
                                                    .toArray())
                                    .titled(anyName()))));
            Path out = folder.resolve("out" + round);
            assertEquals(List.of(), Exports.write(stock(anyName(), datasets), format, out));
            assertEquals(Set.copyOf(datasets), datasets(readBack(out.resolve("stock"))));
        }
    }

    @Test
    void anAssessmentReadsBackEqualFromLowestoft() {
        for (int round = 0; round < 60; round++) {
            List<Dataset> datasets = assessment("Côte d'Armor #1");
            Path out = folder.resolve("out" + round);
            assertEquals(List.of(), Exports.write(stock("Plie été", datasets), ExportFormat.LOWESTOFT, out));
            ImportOutcome outcome = readBack(round % 2 == 0 ? out.resolve("stock") : out.resolve("stock/index.dat"));
            assertEquals(Set.copyOf(datasets), datasets(outcome));
            assertEquals(Optional.of("Plie été"), outcome.stockName());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRealStockReadsBackEqual(ExportFormat format) {
        Set<Dataset> plaice = datasets(readBack(Reference.path("xsa/plaice-7e-2024/index.dat")));
        Exports.write(stock("Plaice", List.copyOf(plaice)), format, folder);
        assertEquals(plaice, datasets(readBack(folder.resolve("stock"))));
    }

    @Test
    void whatLowestoftCannotHoldIsNamedAndNotLost() {
        Dataset lengths = simulated(Roles.OTHER, Axis.numbers("length", "cm", 10, 12.5));
        Axis years = Axis.range(Axis.YEAR, 2001, 2002);
        List<Dataset> datasets = List.of(
                lengths,
                simulated(Roles.CATCH_NUMBERS, years, Axis.range(Axis.AGE, 1, 2)),
                Dataset.of(Roles.NATURAL_MORTALITY, List.of(), 0.2),
                simulated(Roles.FLEET_BIOMASS, Axis.labels(Axis.FLEET, List.of("=1+1")), years));
        List<Finding> findings = Exports.write(stock("=1+1", datasets), ExportFormat.LOWESTOFT, folder);
        Expect.finding(findings, "cannot hold it", "other/other.csv");
        Expect.finding(findings, "natural-mortality", "spread over year 2001-2002");
        Expect.finding(findings, "Fleet =1+1");
        Expect.finding(findings, "effort of 1");
        Expect.finding(findings, "whole year");
        assertEquals(Set.of(lengths), datasets(readBack(folder.resolve("stock/other"))));
        assertTrue(datasets(readBack(folder.resolve("stock")))
                .contains(Dataset.of(
                        Roles.NATURAL_MORTALITY, datasets.get(1).table().axes(), 0.2, 0.2, 0.2, 0.2)));
    }

    @Test
    void namesMakeNoFormulaAndLeadNowhere() throws IOException {
        List<Dataset> datasets = NAMES.stream()
                .map(name -> new Dataset(
                        name, Roles.OTHER, Table.of(List.of(Axis.labels("a", NAMES)), Column.ofText(name, NAMES))))
                .toList();
        Path out = folder.resolve("a/b/out");
        Exports.write(stock("../x", datasets), ExportFormat.CSV, out);
        try (Stream<Path> all = Files.walk(folder)) {
            List<Path> files = all.filter(Files::isRegularFile).toList();
            assertEquals(NAMES.size(), files.size());
            for (Path file : files) {
                assertEquals(out.resolve("stock"), file.getParent());
                assertFalse(
                        Pattern.compile("(?m)(^|,)\"?[=+@-]")
                                .matcher(Files.readString(file))
                                .find(),
                        file.toString());
            }
        }
    }

    @Test
    void aLinkIsNotFollowedAndOlderFilesAreNamed() throws IOException {
        List<StockState> stocks = stock("Cod", List.of(Dataset.of(Roles.NATURAL_MORTALITY, List.of(), 0.2)));
        Files.writeString(Files.createDirectories(folder.resolve("one/stock")).resolve("old.csv"), "old");
        Expect.finding(
                Exports.write(stocks, ExportFormat.CSV, folder.resolve("one")), "old.csv", "no part of this export");
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("two")).resolve("stock"), folder.resolve("one"));
        Expect.refusal(() -> Exports.write(stocks, ExportFormat.CSV, folder.resolve("two")), "link");
    }

    @Test
    void onlyFreshResultsAreWritten() throws IOException {
        Stock cod = Edits.addStock(
                Edits.newProject("p"), registry.stock("celtic-sea-cod").orElseThrow(), registry);
        Plan plan = Plan.of(StockSnapshot.of(cod, registry), registry);
        ResultStore store = new ResultStore(folder.resolve("results"));
        String first = plan.steps().getFirst().id();
        new Runner(plan, 1, RunListener.NONE).run(List.of(first), false, store);
        List<Finding> findings = Exports.write(List.of(StockState.of(plan, store)), ExportFormat.CSV, folder);
        Expect.finding(findings, plan.steps().getLast().analysis().name(), "left out");
        Path results = folder.resolve(cod.getId()).resolve("results");
        assertEquals(
                Files.readString(store.folder(cod.getId(), first).resolve("at-age.csv")),
                Files.readString(results.resolve(first).resolve("at-age.csv")));
        assertFalse(Files.exists(results.resolve(plan.steps().getLast().id())));
    }

    private List<String> exported(List<Dataset> datasets, ExportFormat format, String file) throws IOException {
        Exports.write(stock("Cod", datasets), format, folder);
        return Files.readAllLines(folder.resolve("stock").resolve(file));
    }

    /** R's read.csv with comment.char = "#" drops all that follows a bare #. */
    @Test
    void textWithACommentMarkIsQuoted() throws IOException {
        Dataset effort = Dataset.of(
                Roles.FLEET_EFFORT,
                List.of(Axis.labels(Axis.FLEET, List.of("Boat #2")), Axis.range(Axis.YEAR, 2001, 2001)),
                6);
        assertEquals(
                "\"Boat #2\",2001,6",
                exported(List.of(effort), ExportFormat.CSV, "fleet-effort.csv").getLast());
    }

    /** Under another separator the quotes around a field do not count, so the file is cut at every one. */
    @Test
    void noCellIsAFormulaUnderAnySeparator() throws IOException {
        List<String> texts = List.of("a;=1+1;", "a\t@SUM(A1)", "a\n-1+1", "a;\"+1\"", ";'=1");
        Dataset dataset = new Dataset(
                "b;=2",
                Roles.OTHER,
                Table.of(List.of(Axis.range("row", 1, texts.size())), Column.ofText("c;=3", texts)));
        for (String line : exported(List.of(dataset), ExportFormat.CSV, "b-2.csv")) {
            Stream.of(line.split("[,;\t]")).forEach(cell -> assertFalse(cell.matches("\"*[=+@-].*"), line));
        }
    }

    /** The rules are those of read.surveys in SAM's reading.R, and of readVPA in FLCore's io.VPAsuite.R. */
    @Test
    void samFindsTheFleetsAndFlcoreFindsAFirstFile() throws IOException {
        Axis years = Axis.range(Axis.YEAR, 2001, 2003);
        Axis fleet = Axis.labels(Axis.FLEET, List.of("7d beam"));
        List<Dataset> datasets = List.of(
                simulated(Roles.CATCH_NUMBERS, years, Axis.range(Axis.AGE, 1, 2)),
                Dataset.of(Roles.FLEET_BIOMASS, List.of(fleet, years), Double.NaN, 5, 6),
                Dataset.of(Roles.FLEET_EFFORT, List.of(fleet, years), Double.NaN, Double.NaN, 2));
        assertEquals(
                List.of("Fleet 7d beam", "2001 2003", "1 1 0 1", "-1 -1", "-1\tNA", "\"NA\"\t5", "2\t6"),
                exported(datasets, ExportFormat.LOWESTOFT, "fleet.dat").stream()
                        .skip(2)
                        .toList());
        assertEquals(
                "canum.dat",
                Files.readAllLines(folder.resolve("stock/index.dat")).get(2));
    }

    @Test
    void fleetsThatFlcoreWouldConfuseAreNamed() {
        Dataset boats = simulated(
                Roles.FLEET_BIOMASS,
                Axis.labels(Axis.FLEET, List.of("Boat #1", "Boat #2")),
                Axis.range(Axis.YEAR, 2001, 2003));
        Expect.finding(
                Exports.write(stock("Cod", List.of(boats)), ExportFormat.LOWESTOFT, folder), "FLCore cuts a name at #");
    }

    /** SAM's read.ices scans lines 3 to 5 for five numbers, and knows no comment there. */
    @Test
    void aPlusGroupLeavesTheHeaderAsPlainNumbers() throws IOException {
        Dataset catches = simulated(
                Roles.CATCH_NUMBERS,
                Axis.range(Axis.YEAR, 2001, 2003),
                Axis.range(Axis.AGE, 1, 13).withPlusGroup(true));
        assertEquals(
                List.of("2001 2003", "1 13", "1"),
                exported(List.of(catches), ExportFormat.LOWESTOFT, "canum.dat").subList(2, 5));
        assertEquals(Set.of(catches), datasets(readBack(folder.resolve("stock"))));
    }
}
