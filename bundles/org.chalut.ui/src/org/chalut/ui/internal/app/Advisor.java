package org.chalut.ui.internal.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Refusal;
import org.chalut.plugins.Plugins;
import org.chalut.ui.internal.parts.Editors;
import org.chalut.ui.internal.parts.Saving;
import org.chalut.ui.internal.project.Projects;
import org.chalut.ui.internal.session.DiskWatch;
import org.chalut.ui.internal.session.Notices;
import org.chalut.ui.internal.session.OpenProject;
import org.chalut.ui.internal.session.Recovery;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Dialogs;
import org.chalut.ui.internal.widgets.Memory;
import org.chalut.ui.internal.widgets.Pending;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** What happens as the workbench starts and ends. */
final class Advisor extends WorkbenchAdvisor {
    private final List<Path> asked;
    private final List<Finding> unopened = new ArrayList<>();

    Advisor(List<Path> asked) {
        this.asked = asked;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        Session.get().registry().addProblems(Plugins.startWarnings());
        // The projects must be there before the editors of the last session are restored.
        for (Path file : Memory.openProjects()) {
            try {
                Session.get().open(file);
            } catch (Refusal refusal) {
                unopened.addAll(refusal.findings());
            }
        }
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return "org.chalut.ui.perspective";
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        Session.onUiThread(() -> {
            Editors.closeOrphans();
            if (Editors.page().getEditorReferences().length == 0 && asked.isEmpty()) {
                Editors.openWelcome();
            }
            if (!unopened.isEmpty()) {
                Notices.say(Texts.get("app.aProjectOf", Texts.located(unopened.getFirst())));
                Memory.setOpenProjects(
                        Session.get().projects().stream().map(OpenProject::path).toList());
            }
            Recovery.copies().forEach(copy -> Dialogs.guard(() -> Recovery.offer(copy)));
            asked.forEach(Projects::open);
            new DiskWatch().start();
            Requests.listen();
        });
    }

    @Override
    public boolean preShutdown() {
        Pending.commit();
        Session session = Session.get();
        if (session.tasks().isBusy()
                && Dialogs.ask(
                                Texts.get("app.quitChalut"),
                                Texts.get("app.workIsStill"),
                                Texts.get("app.quit"),
                                Texts.get("app.cancel"))
                        != 0) {
            return false;
        }
        if (!session.projects().stream().allMatch(Saving::mayClose)) {
            return false;
        }
        session.tasks().cancelAll();
        session.projects().forEach(project -> project.recovery().discard());
        return true;
    }
}
