package org.chalut.ui.internal.navigator;

import java.util.List;
import org.chalut.ui.internal.session.FleetGroups;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.session.Standing;
import org.chalut.ui.internal.widgets.Icon;
import org.chalut.ui.internal.widgets.Texts;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.swt.graphics.Image;

/** The names, icons and marks of the navigator. */
final class TreeLabels extends ColumnLabelProvider {
    private static final int TIP_DELAY_MILLIS = 700;
    private static final int TIP_MILLIS = 6000;

    @Override
    public String getText(Object element) {
        if (element instanceof ProjectTree.Heading heading) {
            return switch (heading.kind()) {
                case DATA -> Texts.get("navigator.data");
                case FLEET -> heading.fleet();
                case ANALYSES -> Texts.get("navigator.analyses");
            };
        }
        Ref ref = (Ref) element;
        if (ref.isProject()) {
            return (ref.exists() && ref.project().isDirty() ? "*" : "") + ref.name();
        } else if (ref.analysis().isPresent()) {
            return ref.name() + "  –  " + Standing.of(ref).label();
        }
        // The heading above already names the fleet.
        return ref.dataset()
                .flatMap(entry -> FleetGroups.fleetOf(entry.getTable()))
                .map(fleet -> ref.name().replace("/" + fleet, ""))
                .orElse(ref.name());
    }

    @Override
    public Image getImage(Object element) {
        if (element instanceof ProjectTree.Heading heading) {
            return heading.kind() == ProjectTree.Kind.ANALYSES
                    ? Icon.ANALYSIS.image()
                    : marked(heading.members(), heading.kind() == ProjectTree.Kind.FLEET ? Icon.FLEET : Icon.FOLDER);
        }
        Ref ref = (Ref) element;
        if (ref.itemId().isEmpty()) {
            return (ref.isProject() ? Icon.PROJECT : Icon.STOCK).image();
        }
        return ref.analysis().isPresent() ? Standing.of(ref).icon().image() : marked(List.of(ref), Icon.DATASET);
    }

    private static Image marked(List<Ref> datasets, Icon plain) {
        return FleetGroups.gravest(datasets).map(Icon::of).orElse(plain).image();
    }

    @Override
    public int getToolTipDisplayDelayTime(Object element) {
        return TIP_DELAY_MILLIS;
    }

    @Override
    public int getToolTipTimeDisplayed(Object element) {
        return TIP_MILLIS;
    }

    @Override
    public String getToolTipText(Object element) {
        if (!(element instanceof Ref ref) || !ref.exists()) {
            return null;
        } else if (ref.isProject()) {
            return ref.file().toString();
        } else if (ref.analysis().isPresent()) {
            return Standing.of(ref) == Standing.FRESH ? null : Standing.explain(ref);
        }
        return ref.dataset()
                .map(entry -> Texts.of(Session.get().registry().role(entry.getRole()), entry.getTable()))
                .orElse(null);
    }
}
