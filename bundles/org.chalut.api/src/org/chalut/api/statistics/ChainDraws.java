package org.chalut.api.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chalut.numerics.Tape;

/** The draws of one chain: all those of each quantity, and evenly spaced ones of the parameters. For one thread. */
final class ChainDraws {
    private static final int FIRST_ROOM = 256;

    private final Tape tape;
    private final double[][] quantities;
    private final int wanted;
    private List<double[]> thinned = new ArrayList<>();
    private int spacing = 1;
    private int length;

    /** It keeps from one to two times the wanted draws of the parameters, once it has so many. */
    ChainDraws(Problem problem, int wanted) {
        this.wanted = wanted;
        tape = problem.quantityTape();
        quantities = new double[problem.quantities().size()][0];
    }

    void add(double[] parameters) {
        tape.evaluate(parameters);
        for (int i = 0; i < quantities.length; i++) {
            if (quantities[i].length == length) {
                quantities[i] = Arrays.copyOf(quantities[i], Math.max(FIRST_ROOM, length + length / 2));
            }
            quantities[i][length] = tape.value(i);
        }
        if (length++ % spacing == 0) {
            thinned.add(parameters.clone());
        }
        if (thinned.size() == 2 * wanted) {
            thinned = new ArrayList<>(
                    IntStream.range(0, wanted).mapToObj(i -> thinned.get(2 * i)).toList());
            spacing *= 2;
        }
    }

    int length() {
        return length;
    }

    /** The draws of a quantity. The array is full, so later draws go into another. */
    double[] of(int quantity) {
        if (quantities[quantity].length != length) {
            quantities[quantity] = Arrays.copyOf(quantities[quantity], length);
        }
        return quantities[quantity];
    }

    List<double[]> thinned() {
        return thinned;
    }
}
