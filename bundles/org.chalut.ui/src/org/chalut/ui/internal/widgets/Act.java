package org.chalut.ui.internal.widgets;

import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;

/** An item of a menu or toolbar. A refusal of its work is shown to the user. */
public final class Act extends Action {
    private final Runnable work;
    private BooleanSupplier possible = () -> true;

    public Act(String text, Runnable work) {
        super(text);
        this.work = work;
    }

    /** An item with a tick. */
    public static Act toggle(String text, boolean checked, Runnable work) {
        Act act = new Act(text, work);
        act.setChecked(checked);
        return act;
    }

    public Act icon(Icon icon) {
        setImageDescriptor(icon.descriptor());
        return this;
    }

    /** Ties it to a command, which gives it its keys. */
    public Act command(String commandId) {
        setId(commandId);
        setActionDefinitionId(commandId);
        return this;
    }

    /** Enables it only when a condition holds, as of now and of each {@link #update}. */
    public Act when(BooleanSupplier condition) {
        possible = condition;
        update();
        return this;
    }

    public void update() {
        setEnabled(possible.getAsBoolean());
    }

    @Override
    public void run() {
        Pending.commit();
        if (possible.getAsBoolean()) {
            Dialogs.guard(work);
        }
    }
}
