package org.chalut.ui.internal.session;

import org.chalut.engine.run.AnalysisState;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Look;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.swt.graphics.RGB;

/** The mark of an analysis. Each has its own word and shape, so that none depends on colour alone. */
public enum Standing {
    FRESH(Icon.FRESH, Look.GREEN),
    NOT_CONVERGED(Icon.WARNING, Look.RED),
    STALE(Icon.STALE, Look.AMBER),
    NOT_RUN(Icon.NOT_RUN, Look.GREY),
    WAITING(Icon.RUNNING, Look.BLUE),
    RUNNING(Icon.RUNNING, Look.BLUE),
    FAILED(Icon.ERROR, Look.RED),
    INVALID(Icon.ERROR, Look.RED),
    UNAVAILABLE(Icon.UNAVAILABLE, Look.GREY),
    CHECKING(Icon.NOT_RUN, Look.GREY);

    private final Icon icon;
    private final RGB colour;

    Standing(Icon icon, RGB colour) {
        this.icon = icon;
        this.colour = colour;
    }

    public static Standing of(Ref analysis) {
        Runs runs = Session.get().runs();
        if (runs.isRunning(analysis)) {
            return RUNNING;
        } else if (runs.isWaiting(analysis)) {
            return WAITING;
        }
        Standing checked = analysis.state().map(Standing::of).orElse(CHECKING);
        return checked == INVALID
                        || checked == UNAVAILABLE
                        || runs.failureOf(analysis).isEmpty()
                ? checked
                : FAILED;
    }

    private static Standing of(AnalysisState state) {
        return switch (state.status()) {
            case FRESH -> state.converged() ? FRESH : NOT_CONVERGED;
            case STALE -> STALE;
            case NOT_RUN -> NOT_RUN;
            case INVALID -> INVALID;
            case UNAVAILABLE -> UNAVAILABLE;
        };
    }

    public Icon icon() {
        return icon;
    }

    public RGB colour() {
        return colour;
    }

    /** Whether the result is that of today's inputs and settings, converged or not. */
    public boolean isFresh() {
        return this == FRESH || this == NOT_CONVERGED;
    }

    public boolean isBusy() {
        return this == WAITING || this == RUNNING;
    }

    public String label() {
        return switch (this) {
            case FRESH -> Texts.get("session.fresh");
            case NOT_CONVERGED -> Texts.get("session.notConverged");
            case STALE -> Texts.get("session.stale");
            case NOT_RUN -> Texts.get("session.notRun");
            case WAITING -> Texts.get("session.waiting");
            case RUNNING -> Texts.get("session.running");
            case FAILED -> Texts.get("session.failed");
            case INVALID -> Texts.get("session.hasErrors");
            case UNAVAILABLE -> Texts.get("session.plugInMissing");
            case CHECKING -> Texts.get("session.checking");
        };
    }

    /** A sentence on how an analysis stands, and why. */
    public static String explain(Ref analysis) {
        return switch (of(analysis)) {
            case FRESH -> Texts.get("session.freshTheResult");
            case NOT_CONVERGED ->
                analysis.state().flatMap(AnalysisState::convergenceWarning).orElseThrow();
            case STALE ->
                Texts.get("session.staleRunIt", analysis.state().orElseThrow().reason());
            case NOT_RUN -> Texts.get("session.notRunYet");
            case WAITING -> Texts.get("session.waitingForIts");
            case RUNNING -> Texts.get("session.running2");
            case FAILED ->
                Texts.get(
                        "session.theLastRun",
                        Texts.located(Session.get().runs().failureOf(analysis).getFirst()));
            case INVALID ->
                Texts.get(
                        "session.itCannotRun2",
                        analysis.state().orElseThrow().findings().stream()
                                .findFirst()
                                .map(Texts::located)
                                .orElse(""));
            case UNAVAILABLE ->
                Texts.get(
                        "session.thePlugIn",
                        analysis.state().orElseThrow().step().analysis().method());
            case CHECKING -> Texts.get("session.checking2");
        };
    }
}
