package org.chalut.ui.internal.navigator;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chalut.ui.internal.session.FleetGroups;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.eclipse.jface.viewers.ITreeContentProvider;

/** The content of the navigator. Its elements are references, and groups of them. */
final class ProjectTree implements ITreeContentProvider {
    /** The kinds of heading within a stock. */
    enum Kind {
        DATA,
        FLEET,
        ANALYSES
    }

    /**
     * A heading within a stock.
     *
     * @param fleet empty unless it is a fleet's
     */
    record Heading(Ref stock, Kind kind, String fleet) {
        /** The datasets or analyses anywhere under it. */
        List<Ref> members() {
            return switch (kind) {
                case DATA ->
                    FleetGroups.of(stock).values().stream()
                            .flatMap(List::stream)
                            .toList();
                case FLEET -> FleetGroups.of(stock).getOrDefault(fleet, List.of());
                case ANALYSES -> stock.analyses();
            };
        }
    }

    @Override
    public Object[] getElements(Object input) {
        return Session.get().projects().stream().map(Ref::of).toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
        if (parent instanceof Heading heading && heading.kind() == Kind.DATA) {
            Map<String, List<Ref>> groups = FleetGroups.of(heading.stock());
            return Stream.concat(
                            groups.remove("").stream(),
                            groups.keySet().stream().map(fleet -> new Heading(heading.stock(), Kind.FLEET, fleet)))
                    .toArray();
        } else if (parent instanceof Heading heading) {
            return heading.members().toArray();
        }
        Ref ref = (Ref) parent;
        if (!ref.exists() || !ref.itemId().isEmpty()) {
            return new Object[0];
        }
        return ref.isProject()
                ? ref.stocks().toArray()
                : new Object[] {new Heading(ref, Kind.ANALYSES, ""), new Heading(ref, Kind.DATA, "")};
    }

    @Override
    public Object getParent(Object element) {
        if (element instanceof Heading heading) {
            return heading.kind() == Kind.FLEET ? new Heading(heading.stock(), Kind.DATA, "") : heading.stock();
        }
        Ref ref = (Ref) element;
        if (ref.itemId().isEmpty()) {
            return ref.isProject() ? null : ref.withStock("");
        }
        Ref stock = ref.withItem("");
        return ref.dataset()
                .map(entry -> FleetGroups.fleetOf(entry.getTable())
                        .map(fleet -> new Heading(stock, Kind.FLEET, fleet))
                        .orElse(new Heading(stock, Kind.DATA, "")))
                .orElse(new Heading(stock, Kind.ANALYSES, ""));
    }

    @Override
    public boolean hasChildren(Object element) {
        return getChildren(element).length > 0;
    }
}
