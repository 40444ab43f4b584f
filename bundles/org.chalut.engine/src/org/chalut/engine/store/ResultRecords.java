package org.chalut.engine.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.setting.Assignment;
import org.chalut.api.table.Numbers;
import org.chalut.api.table.Table;
import org.chalut.workspace.Digests;
import org.chalut.workspace.Ids;
import org.chalut.workspace.ModelXml;
import org.chalut.workspace.StoredTables;
import org.chalut.workspace.model.ChalutFactory;
import org.chalut.workspace.model.ChalutPackage;
import org.chalut.workspace.model.ChartRecord;
import org.chalut.workspace.model.FindingRecord;
import org.chalut.workspace.model.InputRecord;
import org.chalut.workspace.model.ReferenceLineRecord;
import org.chalut.workspace.model.ResultRecord;
import org.chalut.workspace.model.SettingEntry;
import org.chalut.workspace.model.StatementRecord;
import org.chalut.workspace.model.TableRecord;

/** Converts a stored result to and from the record that lies beside its CSV files. */
final class ResultRecords {
    /** Format 2 adds whether the result converged, and the digest of the record itself. */
    private static final int FORMAT_VERSION = 2;

    private static final int MAX_MEGABYTES = 100;
    private static final String NO_DIGEST = "0".repeat(64);

    private static final ChalutFactory FACTORY = ChalutFactory.eINSTANCE;

    private ResultRecords() {}

    /**
     * The bytes of a result's record.
     *
     * @throws IOException if the result is too large to be read back
     */
    static byte[] write(StoredResult stored) throws IOException {
        for (Result.NamedTable table : stored.result().tables()) {
            if (table.table().size() > StoredTables.MAX_CELLS) {
                throw new IOException("its table " + table.name() + " has more than the limit of "
                        + StoredTables.MAX_CELLS + " rows");
            }
        }
        byte[] bytes = ModelXml.write(recordOf(stored));
        requireSmall(bytes.length);
        return withDigest(bytes, NO_DIGEST, digestOf(bytes));
    }

    static void requireSmall(long bytes) throws IOException {
        if (bytes > (long) MAX_MEGABYTES << 20) {
            throw new IOException("its charts and texts are larger than the limit of " + MAX_MEGABYTES + " MB");
        }
    }

    /** The first digest in a record is its own. */
    private static byte[] withDigest(byte[] bytes, String old, String digest) {
        return new String(bytes, StandardCharsets.ISO_8859_1)
                .replaceFirst(Pattern.quote(" digest=\"" + old + "\""), " digest=\"" + digest + "\"")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Line ends do not count, since git changes them on Windows. */
    private static String digestOf(byte[] bytes) {
        return Digests.of(new String(bytes, StandardCharsets.ISO_8859_1)
                .replace("\r\n", "\n")
                .getBytes(StandardCharsets.ISO_8859_1));
    }

    private static ResultRecord recordOf(StoredResult stored) {
        ResultRecord out = FACTORY.createResultRecord();
        out.setFormatVersion(FORMAT_VERSION);
        write(stored.provenance(), out);
        Result result = stored.result();
        out.setConverged(result.converged());
        out.setDigest(NO_DIGEST);
        for (Result.Statement statement : result.statements()) {
            StatementRecord record = FACTORY.createStatementRecord();
            record.setSection(statement.section().name());
            record.setText(statement.text());
            out.getStatements().add(record);
        }
        result.findings().forEach(finding -> out.getFindings().add(write(finding)));
        for (Result.NamedTable table : result.tables()) {
            TableRecord record = FACTORY.createTableRecord();
            record.setSection(table.section().name());
            record.setName(table.name());
            record.setTitle(table.title());
            record.setDigest(Digests.of(table.table()));
            StoredTables.writeShape(table.table(), record);
            out.getTables().add(record);
        }
        for (Result.Figure figure : result.figures()) {
            ChartRecord record = ChartRecords.write(figure.chart());
            record.setSection(figure.section().name());
            out.getCharts().add(record);
        }
        for (ReferenceLine line : result.referenceLines()) {
            ReferenceLineRecord record = FACTORY.createReferenceLineRecord();
            record.setQuantity(line.quantity());
            record.setLabel(line.label());
            record.setValue(Numbers.exact(line.value()));
            out.getReferenceLines().add(record);
        }
        return out;
    }

    private static void write(Provenance provenance, ResultRecord out) {
        out.setMethod(provenance.method());
        out.setSeed(provenance.seed());
        provenance.bundles().forEach(bundle -> out.getBundles().add(entry(bundle.name(), bundle.value())));
        provenance.settings().forEach(setting -> out.getSettings().add(entry(setting.name(), setting.value())));
        for (Provenance.Source source : provenance.inputs()) {
            InputRecord record = FACTORY.createInputRecord();
            record.setName(source.input());
            record.setSource(source.name());
            record.setDigest(source.digest());
            out.getInputs().add(record);
        }
    }

    private static SettingEntry entry(String name, String value) {
        SettingEntry entry = FACTORY.createSettingEntry();
        entry.setName(name);
        entry.setValue(value);
        return entry;
    }

    private static FindingRecord write(Finding finding) {
        FindingRecord out = FACTORY.createFindingRecord();
        out.setSeverity(finding.severity().name());
        out.setCause(finding.cause());
        out.setRemedy(finding.remedy());
        // A code that follows from the wording need not be stored.
        out.setCode(finding.code().equals(finding.withCode("").code()) ? "" : finding.code());
        switch (finding.place()) {
            case Place.InDataset place -> {
                locate(out, "dataset", place.dataset());
                place.keys().forEach((axis, key) -> out.getKeys().add(entry(axis, key)));
            }
            case Place.InFile place -> {
                locate(out, "file", place.file());
                out.setLine(place.line());
            }
            case Place.InSetting place -> locate(out, "setting", place.name());
            case Place.InInput place -> locate(out, "input", place.name());
            default -> locate(out, "", "");
        }
        return out;
    }

    private static void locate(FindingRecord out, String kind, String target) {
        out.setPlace(kind);
        out.setTarget(target);
    }

    /**
     * Reads a result from the bytes of its record, and the CSV files beside that file.
     *
     * @throws IllegalArgumentException if a part is not as it was written
     */
    static StoredResult read(byte[] bytes, Path file) throws IOException {
        ResultRecord in =
                (ResultRecord) ModelXml.read(bytes, file, ChalutPackage.Literals.RESULT_RECORD, FORMAT_VERSION);
        if ((in.getFormatVersion() > 1 || !in.getDigest().isEmpty())
                && !digestOf(withDigest(bytes, in.getDigest(), NO_DIGEST)).equals(in.getDigest())) {
            throw new IllegalArgumentException(file.getFileName() + " was changed after the run");
        }
        Result.Builder result = Result.builder().converged(in.isConverged());
        in.getStatements().forEach(record -> result.statement(Section.valueOf(record.getSection()), record.getText()));
        result.findings(in.getFindings().stream().map(ResultRecords::read).toList());
        for (TableRecord record : in.getTables()) {
            if (!Ids.isValid(record.getName())) {
                throw new IllegalArgumentException("a table has a malformed name");
            }
            Table table = TableCsv.read(file.resolveSibling(record.getName() + ".csv"), record);
            if (!Digests.of(table).equals(record.getDigest())) {
                throw new IllegalArgumentException(record.getName() + ".csv was changed after the run");
            }
            result.table(Section.valueOf(record.getSection()), record.getName(), record.getTitle(), table);
        }
        in.getCharts().forEach(record -> result.chart(Section.valueOf(record.getSection()), ChartRecords.read(record)));
        in.getReferenceLines()
                .forEach(record -> result.referenceLine(new ReferenceLine(
                        record.getQuantity(), record.getLabel(), Double.parseDouble(record.getValue()))));
        List<Provenance.Source> sources = in.getInputs().stream()
                .map(record -> new Provenance.Source(record.getName(), record.getSource(), record.getDigest()))
                .toList();
        return new StoredResult(
                result.build(),
                new Provenance(in.getMethod(), in.getSeed(), read(in.getSettings()), sources, read(in.getBundles())));
    }

    private static List<Assignment> read(List<SettingEntry> entries) {
        return entries.stream()
                .map(entry -> new Assignment(entry.getName(), entry.getValue()))
                .toList();
    }

    private static Finding read(FindingRecord in) {
        Map<String, String> keys = new LinkedHashMap<>();
        in.getKeys().forEach(key -> keys.put(key.getName(), key.getValue()));
        Place place = switch (in.getPlace()) {
            case "dataset" -> new Place.InDataset(in.getTarget(), keys);
            case "file" -> new Place.InFile(in.getTarget(), in.getLine());
            case "setting" -> Place.setting(in.getTarget());
            case "input" -> Place.input(in.getTarget());
            default -> Place.WHOLE;
        };
        return new Finding(Severity.valueOf(in.getSeverity()), place, in.getCause(), in.getRemedy(), in.getCode());
    }
}
