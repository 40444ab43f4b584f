package org.chalut.ui.internal.analysis;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.model.Input;
import org.chalut.engine.project.Edits;
import org.chalut.engine.project.StockSnapshot;
import org.chalut.engine.registry.Method;
import org.chalut.engine.registry.Registry;
import org.chalut.engine.run.StockState;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.widgets.Texts;
import org.chalut.workspace.model.Analysis;
import org.chalut.workspace.model.Stock;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Shell;

/**
 * Whether a method could be run on a stock as it is, with its defaults.
 *
 * @param label a few words
 * @param reason a sentence; empty if the label says all
 */
record Readiness(String label, String reason) {
    static final Readiness READY = new Readiness(Texts.get("analysis.ready"), "");
    static final Readiness UNKNOWN = new Readiness(Texts.get("session.checking"), "");

    /** Asks each method's own check in the background, and gives each answer on the UI thread while a dialog is open. */
    static void check(Ref stock, List<Method> methods, Shell dialog, BiConsumer<Method, Readiness> answer) {
        stock.project()
                .states()
                .whenCurrent(() -> stock.stockState().ifPresent(state -> {
                    Stock copy = EcoreUtil.copy(stock.project().model()).getStocks().stream()
                            .filter(one -> one.getId().equals(stock.stockId()))
                            .findFirst()
                            .orElseThrow();
                    Job.createSystem("Checking methods", (ICoreRunnable) monitor -> methods.stream()
                                    .takeWhile(method -> !dialog.isDisposed())
                                    .forEach(method -> {
                                        Readiness readiness = of(method, copy, state);
                                        Session.onUiThread(() -> {
                                            if (!dialog.isDisposed()) {
                                                answer.accept(method, readiness);
                                            }
                                        });
                                    }))
                            .schedule();
                }));
    }

    /** Tries a method on a copy of the stock, which is left as it was. */
    private static Readiness of(Method method, Stock copy, StockState state) {
        Registry registry = Session.get().registry();
        try {
            Analysis trial = Edits.addAnalysis(copy, method.id(), method.id(), registry);
            StockSnapshot with = StockSnapshot.of(copy, registry);
            Edits.remove(trial);
            String lacking = lacking(method, state.stock());
            return !lacking.isEmpty()
                    ? new Readiness(Texts.get("analysis.lacks", lacking), "")
                    : state.objectionsTo(trial.getId(), with)
                            .map(Readiness::of)
                            .orElse(new Readiness(
                                    Texts.get("analysis.needsAFreshResult"), Texts.get("analysis.itReadsAResult")));
        } catch (Refusal broken) {
            return new Readiness(
                    Texts.get("analysis.lacks", Texts.get("analysis.aWorkingPlug")),
                    Texts.located(broken.findings().getFirst()));
        }
    }

    private static Readiness of(List<Finding> errors) {
        if (errors.isEmpty()) {
            return READY;
        }
        boolean settings = errors.stream().allMatch(error -> error.place() instanceof Place.InSetting);
        return new Readiness(
                settings ? Texts.get("analysis.needsSettings") : Texts.get("analysis.notReady"),
                Texts.located(errors.getFirst()));
    }

    /** The required inputs for which a stock has nothing. */
    private static String lacking(Method method, StockSnapshot stock) {
        return method.inputs().stream()
                .filter(input -> input.isRequired()
                        && stock.candidates("", input, Session.get().registry()).isEmpty())
                .map(Input::name)
                .collect(Collectors.joining(", "));
    }
}
