package org.chalut.numerics;

/**
 * Hand-written code within an expression, for what is too large or too slow to write as one. An instance serves one
 * thread, and may keep working arrays.
 *
 * @see Expr#through
 */
public interface ArrayFunction {
    /** Writes every element of the output. It must depend on the input alone. */
    void apply(double[] input, double[] output);

    /** Code that also has a derivative. */
    interface WithAdjoint extends ArrayFunction {
        /**
         * Writes the gradient, by the input last applied, of the sum of the outputs times these weights. It may be
         * called many times for one input. The gradient comes filled with zeros.
         */
        void adjoint(double[] weights, double[] gradient);
    }
}
