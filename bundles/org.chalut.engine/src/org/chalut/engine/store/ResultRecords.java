package org.chalut.engine.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.chalut.workspace.StoredTables;
import org.chalut.workspace.model.ChalutFactory;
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
    static final int FORMAT_VERSION = 1;

    private static final ChalutFactory FACTORY = ChalutFactory.eINSTANCE;

    private ResultRecords() {}

    static ResultRecord write(StoredResult stored) {
        ResultRecord out = FACTORY.createResultRecord();
        out.setFormatVersion(FORMAT_VERSION);
        write(stored.provenance(), out);
        Result result = stored.result();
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
     * Reads a result from its record and the CSV files in a folder.
     *
     * @throws IllegalArgumentException if a part is not as it was written
     */
    static StoredResult read(ResultRecord in, Path folder) throws IOException {
        Result.Builder result = Result.builder();
        in.getStatements().forEach(record -> result.statement(Section.valueOf(record.getSection()), record.getText()));
        result.findings(in.getFindings().stream().map(ResultRecords::read).toList());
        for (TableRecord record : in.getTables()) {
            if (!Ids.isValid(record.getName())) {
                throw new IllegalArgumentException("a table has a malformed name");
            }
            Table table = TableCsv.read(folder.resolve(record.getName() + ".csv"), record);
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
        return new Finding(Severity.valueOf(in.getSeverity()), place, in.getCause(), in.getRemedy());
    }
}
