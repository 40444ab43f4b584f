package org.chalut.numerics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Evaluates an expression, and its exact gradient by reverse-mode automatic differentiation. Neither allocates. A tape
 * holds the values of its last evaluation, so each thread needs its own.
 */
public final class Tape {
    private final Expr[] nodes;
    private final int[] offsets;
    private final int[][] operandOffsets;
    /** Whether a node depends on a variable. The others are computed once. */
    private final boolean[] live;

    private final double[][] scratch;
    private final Call[] calls;
    private final double[] values;
    private final double[] adjoints;
    private final int inputs;
    private final int output;
    private final int outputs;

    /** A tape whose inputs are the elements of these variables, in order. */
    public Tape(List<Expr> variables, Expr result) {
        Map<Expr, Integer> order = new IdentityHashMap<>();
        List<Expr> sorted = sort(variables, result, order);
        nodes = sorted.toArray(Expr[]::new);
        offsets = new int[nodes.length + 1];
        operandOffsets = new int[nodes.length][];
        live = new boolean[nodes.length];
        scratch = new double[nodes.length][];
        calls = new Call[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            Expr node = nodes[i];
            offsets[i + 1] = Math.addExact(offsets[i], node.size());
            operandOffsets[i] = Stream.of(node.operands)
                    .mapToInt(operand -> offsets[order.get(operand)])
                    .toArray();
            live[i] = node.op == Op.VARIABLE || Stream.of(node.operands).anyMatch(operand -> live[order.get(operand)]);
            scratch[i] = node.op == Op.OPAQUE ? new double[node.operands[0].size()] : null;
            calls[i] = node.op == Op.THROUGH ? new Call(node) : null;
        }
        values = new double[offsets[nodes.length]];
        adjoints = new double[values.length];
        inputs = offsets[variables.size()];
        output = offsets[order.get(result)];
        outputs = result.size();
        for (int i = 0; i < nodes.length; i++) {
            if (!live[i]) {
                forward(i);
            }
        }
    }

    /** The variables, then every other node after its operands. It loops, as a chain of years is too deep to recurse. */
    private static List<Expr> sort(List<Expr> variables, Expr result, Map<Expr, Integer> order) {
        List<Expr> sorted = new ArrayList<>(variables);
        variables.forEach(variable -> order.put(variable, order.size()));
        Deque<Expr> pending = new ArrayDeque<>(List.of(result));
        while (!pending.isEmpty()) {
            Expr node = pending.peek();
            int waiting = pending.size();
            if (!order.containsKey(node)) {
                if (node.op == Op.VARIABLE) {
                    throw new IllegalArgumentException("The expression has a variable that is no input of the tape.");
                }
                Stream.of(node.operands)
                        .filter(operand -> !order.containsKey(operand))
                        .forEach(pending::push);
            }
            if (pending.size() == waiting && order.putIfAbsent(pending.pop(), sorted.size()) == null) {
                sorted.add(node);
            }
        }
        return sorted;
    }

    /** False if the result depends on the inputs through code that has no derivative. */
    public boolean isDifferentiable() {
        return IntStream.range(0, nodes.length)
                .noneMatch(i -> live[i] && (nodes[i].op == Op.OPAQUE || calls[i] != null && !calls[i].hasAdjoint()));
    }

    /** Computes the result at these inputs. */
    public void evaluate(double[] at) {
        System.arraycopy(at, 0, values, 0, inputs);
        for (int i = 0; i < nodes.length; i++) {
            if (live[i]) {
                forward(i);
            }
        }
    }

    private void forward(int node) {
        if (calls[node] != null) {
            calls[node].forward(values, offsets[node], operandOffsets[node][0]);
        } else {
            Kernels.forward(nodes[node], values, offsets[node], operandOffsets[node], scratch[node]);
        }
    }

    /** An element of the result, as last evaluated. */
    public double value(int element) {
        return values[output + Objects.checkIndex(element, outputs)];
    }

    /** Writes the gradient of an element of the result, at the inputs last evaluated. */
    public void gradient(int element, double[] into) {
        Arrays.fill(adjoints, 0);
        adjoints[output + Objects.checkIndex(element, outputs)] = 1;
        for (int i = nodes.length - 1; i >= 0; i--) {
            if (live[i] && calls[i] != null) {
                calls[i].backward(adjoints, offsets[i], operandOffsets[i][0]);
            } else if (live[i]) {
                Kernels.backward(nodes[i], values, adjoints, offsets[i], operandOffsets[i]);
            }
        }
        System.arraycopy(adjoints, 0, into, 0, inputs);
    }
}
