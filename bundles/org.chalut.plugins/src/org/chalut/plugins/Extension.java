package org.chalut.plugins;

/** One thing that a bundle contributes. */
public record Extension(PluginKind kind, String id) {
    /** Models and studies are both methods, and share their ids. */
    boolean clashesWith(Extension other) {
        return id.equals(other.id) && (kind == other.kind || (isMethod() && other.isMethod()));
    }

    private boolean isMethod() {
        return kind == PluginKind.MODEL || kind == PluginKind.STUDY;
    }

    @Override
    public String toString() {
        return kind + " " + id;
    }
}
