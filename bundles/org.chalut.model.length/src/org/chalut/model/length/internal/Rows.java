package org.chalut.model.length.internal;

import java.util.Arrays;

/** The inner loops over length classes. Each runs over the shortest of its arrays, with one index, so that it vectorises. */
final class Rows {
    private Rows() {}

    static void clear(double[][] rows) {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
    }

    /** sum += factor × a */
    static void add(double[] sum, double factor, double[] a) {
        for (int c = 0, n = Math.min(sum.length, a.length); c < n; c++) {
            sum[c] += factor * a[c];
        }
    }

    /** sum += factor × a × b */
    static void add(double[] sum, double factor, double[] a, double[] b) {
        for (int c = 0, n = Math.min(sum.length, Math.min(a.length, b.length)); c < n; c++) {
            sum[c] += factor * a[c] * b[c];
        }
    }

    /** out = a × b */
    static void product(double[] out, double[] a, double[] b) {
        for (int c = 0, n = Math.min(out.length, Math.min(a.length, b.length)); c < n; c++) {
            out[c] = a[c] * b[c];
        }
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int c = 0, n = Math.min(a.length, b.length); c < n; c++) {
            sum += a[c] * b[c];
        }
        return sum;
    }

    static double dot(double[] a, double[] b, double[] third) {
        double sum = 0;
        for (int c = 0, n = Math.min(third.length, Math.min(a.length, b.length)); c < n; c++) {
            sum += a[c] * b[c] * third[c];
        }
        return sum;
    }
}
