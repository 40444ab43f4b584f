package org.chalut.ui.internal.widgets;

import java.util.Locale;
import org.chalut.api.finding.Severity;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The icons. They are SVG files, so they are sharp at any screen density. */
public enum Icon {
    CHALUT,
    PROJECT,
    STOCK,
    FOLDER,
    FLEET,
    DATASET,
    ANALYSIS,
    RESULT,
    COMPARE,
    NEW,
    OPEN,
    SAVE,
    UNDO,
    REDO,
    IMPORT,
    EXPORT,
    REPORT,
    RUN,
    RUN_ALL,
    STOP,
    ADD,
    FRESH,
    STALE,
    NOT_RUN,
    RUNNING,
    UNAVAILABLE,
    ERROR,
    WARNING,
    NOTE;

    public ImageDescriptor descriptor() {
        return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Icon.class)
                .getEntry("icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg"));
    }

    /** The shared image, which lives as long as the display. */
    public Image image() {
        ImageRegistry images = JFaceResources.getImageRegistry();
        String key = Icon.class.getName() + "." + name();
        if (images.getDescriptor(key) == null) {
            images.put(key, descriptor());
        }
        return images.get(key);
    }

    public static Icon of(Severity severity) {
        return switch (severity) {
            case ERROR -> ERROR;
            case WARNING -> WARNING;
            case NOTE -> NOTE;
        };
    }
}
