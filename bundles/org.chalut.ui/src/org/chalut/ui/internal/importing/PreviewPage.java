package org.chalut.ui.internal.importing;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.ImportedDataset;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Dataset;
import org.chalut.engine.data.ImportOutcome;
import org.chalut.engine.data.Importing;
import org.chalut.ui.internal.grid.TableGrid;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Listing;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** What was read, what it became, and what is wrong with it. Each change of the user's reads the files again. */
final class PreviewPage extends WizardPage {
    private final FilesPage files;
    private final Map<String, String> hints = new LinkedHashMap<>();
    private ImportOptions overrides = ImportOptions.NONE;
    private List<Path> overridden = List.of();
    private Optional<ImportOutcome> outcome = Optional.empty();

    private int reading;
    private MappingTable mappings;
    private Combo datasets;
    private Label shape;
    private TableGrid grid;
    private Listing<Finding> findings;
    private Label finding;

    PreviewPage(FilesPage files) {
        super("preview");
        this.files = files;
        setTitle(Texts.get("importing.whatWasRead"));
        setPageComplete(false);
    }

    Optional<ImportOutcome> outcome() {
        return outcome;
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(12, 8).applyTo(page);
        createHints(Controls.grid(page, 9));
        SashForm rows = new SashForm(page, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 200).applyTo(rows);
        SashForm columns = new SashForm(rows, SWT.HORIZONTAL);
        mappings = new MappingTable(columns, (mapping, became) -> {
            overrides = mapping.kind() == Mapping.Kind.ROLE
                    ? overrides.withRole(mapping.source(), became)
                    : overrides.withColumn(mapping.source(), became);
            read();
        });
        Composite right = new Composite(columns, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(right);
        datasets = Controls.choice(right, List.of(), chosen -> showDataset());
        datasets.setToolTipText(Texts.get("importing.theDatasetTo"));
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(datasets);
        shape = Controls.help(right, "");
        grid = Controls.fill(new TableGrid(right, false).readOnly());
        findings = new Listing<>(rows, Finding.class, SWT.BORDER | SWT.SINGLE);
        findings.column(
                Texts.get("importing.where"),
                1,
                PreviewPage::where,
                one -> Icon.of(one.severity()).image());
        findings.column(Texts.get("importing.finding"), 5, Texts::of);
        finding = Controls.paragraph(page, "");
        ((GridData) finding.getLayoutData()).heightHint = 2 * Look.em(page) + 2;
        findings.onSelect(one -> finding.setText(Texts.literal(Texts.of(one))));
        mappings.onSelect(this::showDatasetOf);
        columns.setWeights(56, 44);
        columns.setSashWidth(8);
        rows.setSashWidth(8);
        rows.setWeights(70, 30);
        setControl(page);
    }

    private static String where(Finding finding) {
        return finding.place() instanceof Place.InFile place
                ? new Place.InFile(String.valueOf(Path.of(place.file()).getFileName()), place.line()).toString()
                : finding.place().toString();
    }

    private void createHints(Composite bar) {
        hint(
                bar,
                Texts.get("importing.decimals"),
                "decimal",
                List.of("point", "comma"),
                List.of(Texts.get("importing.point"), Texts.get("importing.comma")));
        hint(
                bar,
                Texts.get("importing.dates"),
                "dates",
                List.of("dmy", "mdy"),
                List.of(Texts.get("importing.dayFirst"), Texts.get("importing.monthFirst")));
        List<String> encodings =
                List.of("UTF-8", "windows-1252", "ISO-8859-1", "ISO-8859-15", "windows-1250", "UTF-16");
        hint(bar, Texts.get("importing.encoding"), "encoding", encodings, encodings);
        Text sheet = Controls.field(bar, Texts.get("importing.sheet"), "", () -> {});
        sheet.setMessage(Texts.get("importing.all"));
        sheet.addModifyListener(event -> setHint("sheet", sheet.getText().strip()));
        Controls.link(bar, Texts.get("importing.forgetMyChanges"), () -> {
                    overrides = ImportOptions.NONE;
                    read();
                })
                .setToolTipText(Texts.get("importing.letEachFile"));
    }

    private void hint(Composite bar, String label, String name, List<String> values, List<String> titles) {
        Controls.label(bar, label);
        Controls.choice(
                bar,
                Stream.concat(Stream.of(Texts.get("importing.automatic")), titles.stream())
                        .toList(),
                chosen -> setHint(name, chosen == 0 ? "" : values.get(chosen - 1)));
    }

    private void setHint(String name, String value) {
        hints.put(name, value);
        hints.values().remove("");
        read();
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            overrides = files.paths().equals(overridden) ? overrides : ImportOptions.NONE;
            overridden = files.paths();
            read();
        }
    }

    private void read() {
        int turn = ++reading;
        outcome = Optional.empty();
        setPageComplete(false);
        setErrorMessage(null);
        setMessage(Texts.get("importing.reading"));
        ImportOptions chosen = overrides;
        for (Map.Entry<String, String> hint : hints.entrySet()) {
            chosen = chosen.withHint(hint.getKey(), hint.getValue());
        }
        ImportOptions options = chosen;
        List<Path> paths = files.paths();
        Collection<Dataset> existing =
                files.stock().map(stock -> stock.snapshot().datasets().values()).orElse(List.of());
        Job.create(Texts.get("importing.readingFiles"), (ICoreRunnable) monitor -> {
                    ImportOutcome read = Importing.read(
                            paths, options, existing, Session.get().registry());
                    Session.onUiThread(() -> {
                        if (turn == reading && !grid.isDisposed()) {
                            show(read);
                        }
                    });
                })
                .schedule();
    }

    private void show(ImportOutcome read) {
        outcome = Optional.of(read);
        List<String> replaced =
                files.stock().flatMap(Ref::stock).map(read::wouldReplace).orElse(List.of());
        mappings.show(read.mappings());
        int shown = datasets.getSelectionIndex();
        datasets.setItems(read.datasets().stream()
                .map(imported -> imported.dataset().name())
                .toArray(String[]::new));
        datasets.select(shown > 0 && shown < read.datasets().size() ? shown : 0);
        showDataset();
        Stream<Finding> replacements = replaced.stream()
                .map(name -> new Finding(
                        Severity.WARNING,
                        Place.dataset(name),
                        Texts.get("importing.theStockHas"),
                        Texts.get("importing.undoBringsThem")));
        List<Finding> left =
                files.stock().flatMap(Ref::stock).map(read::leftBehind).orElse(List.of());
        findings.setRows(Stream.of(read.findings().stream(), replacements, left.stream())
                .flatMap(part -> part)
                .sorted(Comparator.comparing(Finding::severity))
                .toList());
        finding.setText(findings.rows().isEmpty() ? Texts.get("importing.nothingIsWrong") : "");
        findings.select(one -> true);
        long errors = read.findings().stream().filter(Finding::isError).count();
        setErrorMessage(errors == 0 ? null : Texts.get("importing.errorsNothingCan", errors));
        long warnings = findings.rows().stream()
                .filter(one -> one.severity() == Severity.WARNING)
                .count();
        setMessage(
                Texts.get("importing.datasetsReadWarnings", read.datasets().size(), warnings)
                        + (replaced.isEmpty() ? "" : "\n" + Texts.get("importing.datasetsOfThe", replaced.size())),
                warnings > 0 ? WARNING : NONE);
        setPageComplete(errors == 0);
    }

    private void showDatasetOf(Mapping mapping) {
        List<ImportedDataset> all = outcome.map(ImportOutcome::datasets).orElse(List.of());
        IntStream.range(0, all.size())
                .filter(i -> all.get(i).file().getFileName().toString().equals(mapping.source())
                        || all.get(i).dataset().name().equals(mapping.became()))
                .findFirst()
                .ifPresent(datasets::select);
        showDataset();
    }

    private void showDataset() {
        Optional<Dataset> dataset = outcome.map(ImportOutcome::datasets)
                .filter(all -> !all.isEmpty())
                .map(all -> all.get(datasets.getSelectionIndex()).dataset());
        grid.setVisible(dataset.isPresent());
        dataset.ifPresent(shown -> grid.show(shown.table()));
        shape.setText(Texts.literal(dataset.map(shown -> Texts.of(shown.role(), shown.table()))
                .orElse(Texts.get("importing.noDatasetWas"))));
        shape.getParent().layout();
    }
}
