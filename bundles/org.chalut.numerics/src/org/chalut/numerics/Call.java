package org.chalut.numerics;

import java.util.Arrays;

/** One tape's instance of some hand-written code, with the arrays that it is handed. */
final class Call {
    private final ArrayFunction function;
    private final double[] input;
    private final double[] output;
    private final double[] weights;
    private final double[] gradient;

    Call(Expr node) {
        function = node.code.get();
        input = new double[node.operands[0].size()];
        output = new double[node.size()];
        weights = new double[output.length];
        gradient = new double[input.length];
    }

    boolean hasAdjoint() {
        return function instanceof ArrayFunction.WithAdjoint;
    }

    void forward(double[] values, int out, int in) {
        System.arraycopy(values, in, input, 0, input.length);
        function.apply(input, output);
        System.arraycopy(output, 0, values, out, output.length);
    }

    void backward(double[] adjoints, int out, int in) {
        boolean used = false;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = adjoints[out + i];
            used |= weights[i] != 0;
        }
        if (!used) {
            return;
        }
        if (!(function instanceof ArrayFunction.WithAdjoint differentiable)) {
            throw new IllegalStateException("This code has no derivative.");
        }
        Arrays.fill(gradient, 0);
        differentiable.adjoint(weights, gradient);
        for (int i = 0; i < gradient.length; i++) {
            adjoints[in + i] += gradient[i];
        }
    }
}
