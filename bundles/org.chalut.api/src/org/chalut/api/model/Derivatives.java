package org.chalut.api.model;

import org.chalut.api.result.Result;

/** The exact derivatives of a model's result at some inputs. Any thread may call it. */
public interface Derivatives {
    /**
     * How fast the result changes as the inputs move in a direction.
     *
     * @param change the rates at which the inputs change, in tables shaped like theirs. An absent input does not change
     * @return the rates of the result, likewise. A table, column or cell that is absent or missing is not known, and
     *     studies take differences for it
     */
    Result along(Inputs change);
}
