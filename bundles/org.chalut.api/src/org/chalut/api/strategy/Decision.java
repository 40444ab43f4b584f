package org.chalut.api.strategy;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What is decided for one year. The fleets take the TAC, as far as a limit on effort lets them. With no TAC they fish
 * at that limit, and with neither they fish as they did before management began. Immutable.
 */
public final class Decision {
    /** No TAC, no limit on effort and no measure. */
    public static final Decision NONE =
            new Decision(OptionalDouble.empty(), OptionalDouble.empty(), "no TAC", List.of(), List.of());

    private final OptionalDouble tac;
    private final OptionalDouble effort;
    private final String basis;
    private final List<Measure> measures;
    private final List<String> remarks;

    private Decision(
            OptionalDouble tac, OptionalDouble effort, String basis, List<Measure> measures, List<String> remarks) {
        this.tac = tac;
        this.effort = effort;
        this.basis = Objects.requireNonNull(basis);
        this.measures = measures;
        this.remarks = remarks;
    }

    /**
     * A copy with a TAC.
     *
     * @param setBy the term that set it, in a few fixed words. Simulations count how often each did
     */
    public Decision withTac(double tonnes, String setBy) {
        return new Decision(amount("A TAC", tonnes), effort, setBy, measures, remarks);
    }

    /** A copy with a limit on effort, as a multiple of the effort before management began. */
    public Decision withEffort(double multiple) {
        return new Decision(tac, amount("Effort", multiple), tac.isPresent() ? basis : "effort", measures, remarks);
    }

    /** A copy with one more technical measure. */
    public Decision with(Measure measure) {
        return new Decision(tac, effort, basis, appended(measures, measure), remarks);
    }

    /** A copy with one more remark, such as a term that is broken, in a few fixed words. Simulations count them. */
    public Decision noting(String remark) {
        return new Decision(tac, effort, basis, measures, appended(remarks, remark));
    }

    private static OptionalDouble amount(String what, double value) {
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw new IllegalArgumentException(what + " must be finite and at least zero, not " + value + ".");
        }
        return OptionalDouble.of(value);
    }

    private static <T> List<T> appended(List<T> old, T item) {
        return Stream.concat(old.stream(), Stream.of(Objects.requireNonNull(item)))
                .toList();
    }

    /** The total allowable catch in tonnes, if there is one. */
    public OptionalDouble tac() {
        return tac;
    }

    /** The limit on effort, if there is one. */
    public OptionalDouble effort() {
        return effort;
    }

    /** The term that set the TAC. */
    public String basis() {
        return basis;
    }

    /** The technical measures, which apply in this order. */
    public List<Measure> measures() {
        return measures;
    }

    public List<String> remarks() {
        return remarks;
    }
}
