package org.chalut.api.model;

/** The context of one rerun within a longer run. */
record InnerContext(RunContext outer, long seed) implements RunContext {
    @Override
    public void progress(double fraction) {
        outer.stopIfCancelled();
    }

    @Override
    public void stopIfCancelled() {
        outer.stopIfCancelled();
    }

    @Override
    public InstalledModel model(String id) {
        return outer.model(id);
    }
}
