package org.chalut.numerics;

import java.util.Arrays;

/** The loops of each operation, over one array that holds every node. The node starts at {@code out}. */
final class Kernels {
    private Kernels() {}

    static void forward(Expr node, double[] v, int out, int[] in, double[] scratch) {
        int n = node.size();
        switch (node.op) {
            case VARIABLE, THROUGH -> {
                // The tape fills these in.
            }
            case CONSTANT -> System.arraycopy(node.constants, 0, v, out, n);
            case ADD, SUBTRACT, MULTIPLY, DIVIDE -> arithmetic(node, v, out, in[0], in[1]);
            case EXP, LOG, SQUARE, MAP -> function(node, v, out, in[0]);
            case GATHER -> {
                for (int i = 0; i < n; i++) {
                    v[out + i] = v[in[0] + node.positions[i]];
                }
            }
            case SCATTER -> {
                Arrays.fill(v, out, out + n, 0);
                for (int i = 0; i < node.positions.length; i++) {
                    v[out + node.positions[i]] += v[in[0] + i];
                }
            }
            case CONCAT -> {
                for (int part = 0, at = out; part < in.length; at += node.operands[part++].size()) {
                    System.arraycopy(v, in[part], v, at, node.operands[part].size());
                }
            }
            case MATRIX_PRODUCT -> {
                int columns = node.operands[1].size();
                for (int row = 0; row < n; row++) {
                    double sum = 0;
                    for (int column = 0; column < columns; column++) {
                        sum += v[in[0] + row * columns + column] * v[in[1] + column];
                    }
                    v[out + row] = sum;
                }
            }
            case OPAQUE -> {
                System.arraycopy(v, in[0], scratch, 0, scratch.length);
                v[out] = node.opaque.applyAsDouble(scratch);
            }
        }
    }

    /** An operand of size 1 has a stride of 0. */
    private static int stride(Expr node, int operand) {
        return node.operands[operand].size() == 1 ? 0 : 1;
    }

    private static void arithmetic(Expr node, double[] v, int out, int a, int b) {
        Op op = node.op;
        int strideA = stride(node, 0);
        int strideB = stride(node, 1);
        for (int i = 0; i < node.size(); i++) {
            double x = v[a + i * strideA];
            double y = v[b + i * strideB];
            v[out + i] = op == Op.MULTIPLY ? x * y : op == Op.ADD ? x + y : op == Op.SUBTRACT ? x - y : x / y;
        }
    }

    private static void function(Expr node, double[] v, int out, int a) {
        Op op = node.op;
        for (int i = 0; i < node.size(); i++) {
            double x = v[a + i];
            v[out + i] = op == Op.EXP
                    ? Math.exp(x)
                    : op == Op.LOG ? Math.log(x) : op == Op.SQUARE ? x * x : node.function.applyAsDouble(x);
        }
    }

    /** Adds a node's adjoints, times its derivatives, to those of its operands. */
    static void backward(Expr node, double[] v, double[] d, int out, int[] in) {
        int n = node.size();
        switch (node.op) {
            case VARIABLE, CONSTANT, THROUGH -> {
                // They have no operand, or the tape sees to them.
            }
            case ADD, SUBTRACT, MULTIPLY, DIVIDE -> arithmeticBack(node, v, d, out, in[0], in[1]);
            case EXP, LOG, SQUARE, MAP -> functionBack(node, v, d, out, in[0]);
            case GATHER -> {
                for (int i = 0; i < n; i++) {
                    d[in[0] + node.positions[i]] += d[out + i];
                }
            }
            case SCATTER -> {
                for (int i = 0; i < node.positions.length; i++) {
                    d[in[0] + i] += d[out + node.positions[i]];
                }
            }
            case CONCAT -> {
                for (int part = 0, at = out; part < in.length; part++) {
                    for (int i = 0; i < node.operands[part].size(); i++) {
                        d[in[part] + i] += d[at++];
                    }
                }
            }
            case MATRIX_PRODUCT -> {
                int columns = node.operands[1].size();
                for (int row = 0; row < n; row++) {
                    for (int column = 0; column < columns; column++) {
                        d[in[0] + row * columns + column] += d[out + row] * v[in[1] + column];
                        d[in[1] + column] += d[out + row] * v[in[0] + row * columns + column];
                    }
                }
            }
            case OPAQUE -> throw new IllegalStateException("An opaque computation has no derivative.");
        }
    }

    // Both loops pass over a zero adjoint, so that an infinite slope in an unused element does not spread as NaN.

    private static void arithmeticBack(Expr node, double[] v, double[] d, int out, int a, int b) {
        Op op = node.op;
        int strideA = stride(node, 0);
        int strideB = stride(node, 1);
        for (int i = 0; i < node.size(); i++) {
            double adjoint = d[out + i];
            int x = a + i * strideA;
            int y = b + i * strideB;
            if (adjoint == 0) {
                continue;
            }
            if (op == Op.MULTIPLY) {
                d[x] += adjoint * v[y];
                d[y] += adjoint * v[x];
            } else if (op == Op.DIVIDE) {
                double share = adjoint / v[y];
                d[x] += share;
                d[y] -= share * v[out + i];
            } else {
                d[x] += adjoint;
                d[y] += op == Op.ADD ? adjoint : -adjoint;
            }
        }
    }

    private static void functionBack(Expr node, double[] v, double[] d, int out, int a) {
        Op op = node.op;
        for (int i = 0; i < node.size(); i++) {
            double x = v[a + i];
            if (d[out + i] != 0) {
                d[a + i] += d[out + i]
                        * (op == Op.EXP
                                ? v[out + i]
                                : op == Op.LOG ? 1 / x : op == Op.SQUARE ? 2 * x : node.derivative.applyAsDouble(x));
            }
        }
    }
}
