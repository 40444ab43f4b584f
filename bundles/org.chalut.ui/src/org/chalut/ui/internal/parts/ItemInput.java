package org.chalut.ui.internal.parts;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chalut.ui.internal.session.Ref;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/** What an editor shows: one item, or several results. The welcome page has none. */
public record ItemInput(List<Ref> refs) implements IEditorInput, IPersistableElement {

    /** Restores the inputs of the editors that were open when the workbench ended. */
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            return new ItemInput(Arrays.stream(memento.getChildren("item"))
                    .map(item ->
                            new Ref(Path.of(item.getString("file")), item.getString("stock"), item.getString("id")))
                    .toList());
        }
    }

    @Override
    public void saveState(IMemento memento) {
        for (Ref ref : refs) {
            IMemento item = memento.createChild("item");
            item.putString("file", ref.file().toString());
            item.putString("stock", ref.stockId());
            item.putString("id", ref.itemId());
        }
    }

    @Override
    public String getFactoryId() {
        return "org.chalut.ui.inputs";
    }

    @Override
    public boolean exists() {
        return refs.stream().allMatch(Ref::exists);
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public String getName() {
        return refs.stream().map(Ref::name).collect(Collectors.joining(", "));
    }

    @Override
    public IPersistableElement getPersistable() {
        return this;
    }

    @Override
    public String getToolTipText() {
        return refs.stream()
                .map(ref -> Stream.of(ref.withStock(""), ref.withItem(""), ref)
                        .distinct()
                        .map(Ref::name)
                        .collect(Collectors.joining(" › ")))
                .collect(Collectors.joining("\n"));
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return null;
    }
}
