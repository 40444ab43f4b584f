package org.chalut.numerics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Gamma;

/**
 * An array-valued expression, written once and then evaluated and differentiated many times by a {@link Tape}.
 * Immutable. Arithmetic works element by element, and an operand of size 1 stands for all elements.
 */
public final class Expr {
    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    final Op op;
    final Expr[] operands;
    private final int size;

    // Each of these belongs to one kind of node, and is set once, by the method that makes it.
    double[] constants;
    int[] positions;
    DoubleUnaryOperator function;
    DoubleUnaryOperator derivative;
    ToDoubleFunction<double[]> opaque;
    Supplier<? extends ArrayFunction> code;
    Expr residuals;

    private Expr(Op op, int size, Expr... operands) {
        this.op = op;
        this.size = size;
        this.operands = operands;
    }

    /** So many inputs of a tape. */
    public static Expr variable(int size) {
        return new Expr(Op.VARIABLE, size);
    }

    public static Expr constant(double... values) {
        Expr node = new Expr(Op.CONSTANT, values.length);
        node.constants = values.clone();
        return node;
    }

    /** The elements of several expressions, end to end. */
    public static Expr concat(List<Expr> parts) {
        return new Expr(Op.CONCAT, parts.stream().mapToInt(Expr::size).sum(), parts.toArray(Expr[]::new));
    }

    public int size() {
        return size;
    }

    private Expr binary(Op operation, Expr other) {
        if (size != other.size && size != 1 && other.size != 1) {
            throw new IllegalArgumentException(
                    "Arrays of " + size + " and " + other.size + " elements cannot be combined.");
        }
        return new Expr(operation, size == 1 ? other.size : size, this, other);
    }

    public Expr plus(Expr other) {
        return binary(Op.ADD, other);
    }

    public Expr plus(double... values) {
        return plus(constant(values));
    }

    public Expr minus(Expr other) {
        return binary(Op.SUBTRACT, other);
    }

    public Expr minus(double... values) {
        return minus(constant(values));
    }

    public Expr times(Expr other) {
        return binary(Op.MULTIPLY, other);
    }

    public Expr times(double... values) {
        return times(constant(values));
    }

    public Expr over(Expr other) {
        return binary(Op.DIVIDE, other);
    }

    public Expr exp() {
        return new Expr(Op.EXP, size, this);
    }

    public Expr log() {
        return new Expr(Op.LOG, size, this);
    }

    public Expr square() {
        return new Expr(Op.SQUARE, size, this);
    }

    public Expr sqrt() {
        return map(Math::sqrt, x -> 0.5 / Math.sqrt(x));
    }

    /** exp(x) - 1, accurate near zero. */
    public Expr expm1() {
        return map(Math::expm1, Math::exp);
    }

    /** ln(1 + x), accurate near zero. */
    public Expr log1p() {
        return map(Math::log1p, x -> 1 / (1 + x));
    }

    /** 1 / (1 + exp(-x)). */
    public Expr logistic() {
        return map(x -> 1 / (1 + Math.exp(-x)), x -> 1 / (2 + Math.exp(x) + Math.exp(-x)));
    }

    /** The log of the gamma function, for positive values. */
    public Expr logGamma() {
        return map(Gamma::logGamma, Gamma::digamma);
    }

    /** Each element, or the floor if that is higher. */
    public Expr atLeast(double floor) {
        return map(x -> Math.max(x, floor), x -> x > floor ? 1 : 0);
    }

    /** Any function of each element, given its derivative. Neither may keep state. */
    public Expr map(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        Expr node = new Expr(Op.MAP, size, this);
        node.function = value;
        node.derivative = slope;
        return node;
    }

    /** The elements at these positions, which may repeat. */
    public Expr at(int... chosen) {
        Arrays.stream(chosen).forEach(position -> Objects.checkIndex(position, size));
        Expr node = new Expr(Op.GATHER, chosen.length, this);
        node.positions = chosen.clone();
        return node;
    }

    public Expr sum() {
        return sumInto(1, new int[size]);
    }

    /** So many sums, of which element i goes into the one numbered {@code groups[i]}. */
    public Expr sumInto(int count, int[] groups) {
        if (groups.length != size) {
            throw new IllegalArgumentException(groups.length + " groups were given for " + size + " elements.");
        }
        Arrays.stream(groups).forEach(group -> Objects.checkIndex(group, count));
        Expr node = new Expr(Op.SCATTER, count, this);
        node.positions = groups.clone();
        return node;
    }

    /** This, read row by row as a matrix with as many columns as the vector has elements, times that vector. */
    public Expr matrixTimes(Expr vector) {
        if (vector.size == 0 || size % vector.size != 0) {
            throw new IllegalArgumentException(size + " elements are no matrix of " + vector.size + " columns.");
        }
        return new Expr(Op.MATRIX_PRODUCT, size / vector.size, this, vector);
    }

    /** One number computed from all the elements by code that has no derivative, and that keeps no state. */
    public Expr opaque(ToDoubleFunction<double[]> computation) {
        Expr node = new Expr(Op.OPAQUE, 1, this);
        node.opaque = computation;
        return node;
    }

    /** So many numbers computed from all the elements by hand-written code. Each tape asks once for its own instance. */
    public Expr through(int count, Supplier<? extends ArrayFunction> computation) {
        Expr node = new Expr(Op.THROUGH, count, this);
        node.code = computation;
        return node;
    }

    /** The standardised residuals of every {@link #normalLogDensity} within this expression, end to end. */
    public Expr normalResiduals() {
        List<Expr> found = new ArrayList<>();
        Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Expr> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Expr node = pending.pop();
            if (seen.add(node)) {
                Optional.ofNullable(node.residuals).ifPresent(found::add);
                pending.addAll(List.of(node.operands));
            }
        }
        return concat(found);
    }

    /** The log density of the elements as independent normal values, summed, with its constants. */
    public Expr normalLogDensity(Expr mean, Expr variance) {
        Expr density = minus(mean)
                .square()
                .over(variance)
                .plus(variance.log())
                .times(-0.5)
                .minus(LOG_ROOT_TWO_PI)
                .sum();
        density.residuals = minus(mean).over(variance.sqrt());
        return density;
    }
}
