package org.chalut.ui.internal.plugins;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.api.finding.Findings;
import org.chalut.plugins.Plugin;
import org.chalut.plugins.Plugins;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Controls;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.FormDialog;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Listing;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;

/** The user's plug-ins. A change is made at once, and shows when the workbench restarts. */
public final class PluginsDialog extends FormDialog {
    private static boolean changed;

    private final Plugins plugins = Plugins.ofUser();
    private Listing<Plugin> listing;
    private Text details;
    private Button remove;

    public PluginsDialog() {
        super(Texts.get("plugins.title"), Texts.get("plugins.explanation"), "");
    }

    @Override
    protected void createFields(Composite form) {
        listing = new Listing<>(form, Plugin.class, SWT.BORDER | SWT.MULTI);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(SWT.DEFAULT, 170)
                .applyTo(listing.control());
        listing.column(
                Texts.get("plugins.name"), 35, Plugin::id, one -> one.faults().isEmpty() ? null : Icon.WARNING.image());
        listing.column(Texts.get("plugins.version"), 15, Plugin::version);
        listing.column(Texts.get("plugins.adds"), 50, Plugin::contents);
        listing.viewer().addSelectionChangedListener(event -> showSelection());
        details = new Text(form, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().span(2, 1).hint(100, 64).applyTo(details);
        Composite buttons = Controls.grid(form, 4);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(buttons);
        Controls.button(buttons, Texts.get("plugins.installMenu"), () -> new InstallDialog(this::install).open());
        remove = Controls.button(buttons, Texts.get("plugins.remove"), this::remove);
        Controls.button(buttons, Texts.get("plugins.newMenu"), () -> new NewPluginDialog().open());
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, Texts.get("plugins.restart"), false);
        createButton(parent, IDialogConstants.CANCEL_ID, Texts.get("app.close"), true);
        refresh();
    }

    private void refresh() {
        Dialogs.guard(() -> listing.setRows(plugins.list()));
        listing.select(one -> !one.faults().isEmpty());
        showSelection();
        getButton(IDialogConstants.OK_ID).setEnabled(changed);
        setMessage(changed ? Texts.get("plugins.restartNeeded") : Texts.get("plugins.explanation"));
    }

    private void showSelection() {
        List<Plugin> selected = listing.selected();
        remove.setEnabled(!selected.isEmpty());
        details.setText(
                listing.rows().isEmpty()
                        ? Texts.get("plugins.none", plugins.folder())
                        : selected.stream()
                                .flatMap(one -> one.faults().isEmpty()
                                        ? Stream.of(one.contents())
                                        : one.faults().stream().map(Texts::located))
                                .collect(Collectors.joining("\n")));
    }

    private void install(String source, List<String> ids) {
        setMessage(Texts.get("plugins.installing") + "…");
        Findings warnings = new Findings();
        Session.get()
                .tasks()
                .start(
                        Texts.get("plugins.installing"),
                        task -> plugins.install(List.of(source), ids, warnings),
                        outcome -> {
                            changed |= outcome.isPresent();
                            if (!details.isDisposed()) {
                                refresh();
                                outcome.ifPresent(installed -> listing.select(installed::contains));
                            }
                            warnings.list()
                                    .forEach(one -> Dialogs.tell(
                                            Texts.get("plugins.title"), Texts.of(one), Texts.get("app.close")));
                        });
    }

    private void remove() {
        List<String> ids = listing.selected().stream().map(Plugin::id).toList();
        String question = Texts.get("plugins.removeQuestion", String.join(", ", ids));
        if (Dialogs.ask(Texts.get("plugins.title"), question, Texts.get("plugins.remove"), Texts.get("app.cancel"))
                == 0) {
            changed |= Dialogs.guard(() -> plugins.remove(ids));
            refresh();
        }
    }

    @Override
    protected Optional<String> objection() {
        return Optional.empty();
    }

    @Override
    protected boolean confirm() {
        Session.onUiThread(() -> PlatformUI.getWorkbench().restart());
        return true;
    }
}
