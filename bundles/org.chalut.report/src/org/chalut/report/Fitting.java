package org.chalut.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chalut.report.Block.Grid;

/** Makes a grid fit the width of the page: first by wrapping text, then by smaller type, and last by splitting it. */
final class Fitting {

    static final double TYPE = 8;
    private static final double SMALL_TYPE = 6.8;
    private static final double WIDEST_WORD = 150;
    private static final double WRAPPED_TEXT = 110;
    private static final double TIGHTLY_WRAPPED_TEXT = 55;
    private static final double ROOMY_COLUMN = 40;

    /** A grid, or some of its columns, with the size of its type and the width of each column in points. */
    record Part(Grid grid, double size, List<Double> widths) {
        double padding() {
            return Fitting.padding(size);
        }

        double width() {
            return widths.stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    /** The least width of a column, and the width at which nothing in it wraps. */
    private record Need(double least, double ideal) {}

    private final Typeface typeface;
    private final double page;

    Fitting(Typeface typeface, double page) {
        this.typeface = typeface;
        this.page = page;
    }

    private static double padding(double size) {
        return size < TYPE ? 2 : 3;
    }

    List<Part> fit(Grid grid) {
        for (double size : new double[] {TYPE, SMALL_TYPE}) {
            List<Need> needs = needs(grid, size);
            if (least(needs) <= page) {
                return List.of(share(grid, size, needs));
            }
        }
        List<Need> needs = needs(grid, SMALL_TYPE);
        int keys = Math.min(grid.keys(), needs.size() - 1);
        double room = Math.max(page / 4, page - least(needs.subList(0, keys)));
        double all = least(needs.subList(keys, needs.size()));
        double even = all / Math.ceil(all / room);
        List<Part> parts = new ArrayList<>();
        for (int start = keys, end; start < needs.size(); start = end) {
            end = start + 1;
            while (end < needs.size()
                    && least(needs.subList(start, end)) < even
                    && least(needs.subList(start, end + 1)) <= room) {
                end++;
            }
            Grid part = new Grid(
                    grid.name(),
                    grid.caption() + (parts.isEmpty() ? "" : ", continued"),
                    keys,
                    pick(grid.columns(), keys, start, end));
            parts.add(share(part, SMALL_TYPE, pick(needs, keys, start, end)));
        }
        return parts;
    }

    private static <T> List<T> pick(List<T> all, int keys, int start, int end) {
        return Stream.concat(all.subList(0, keys).stream(), all.subList(start, end).stream())
                .toList();
    }

    private static double least(List<Need> needs) {
        return needs.stream().mapToDouble(Need::least).sum();
    }

    private List<Need> needs(Grid grid, double size) {
        double margin = 2 * padding(size) + 1.5;
        return grid.columns().stream()
                .map(column -> {
                    List<String> texts = IntStream.range(0, grid.rows())
                            .mapToObj(column::text)
                            .toList();
                    double body = widest(texts.stream(), size, false);
                    double words = Math.max(
                            widest(Arrays.stream(column.heading().split(" ")), size, true),
                            widest(texts.stream().flatMap(text -> Arrays.stream(text.split(" "))), size, false));
                    double least = Math.max(
                            Math.min(words, WIDEST_WORD),
                            Math.min(body, size < TYPE ? TIGHTLY_WRAPPED_TEXT : WRAPPED_TEXT));
                    double heading = Math.min(typeface.width(column.heading(), size, true), WRAPPED_TEXT);
                    // So that a long heading takes about four lines at most.
                    least = Math.max(least, heading / 3);
                    return new Need(least + margin, Math.max(least, Math.max(Math.min(body, page), heading)) + margin);
                })
                .toList();
    }

    private double widest(Stream<String> texts, double size, boolean bold) {
        return texts.mapToDouble(text -> typeface.width(text, size, bold)).max().orElse(0);
    }

    private Part share(Grid grid, double size, List<Need> needs) {
        double[] widths = needs.stream().mapToDouble(Need::least).toArray();
        // Text comes before headings, and what needs little before what needs much.
        List<Integer> order = IntStream.range(0, widths.length)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                i -> grid.columns().get(i).right())
                        .thenComparingDouble(
                                i -> needs.get(i).ideal() - needs.get(i).least()))
                .toList();
        double spare = page - least(needs);
        long texts = grid.columns().stream().filter(column -> !column.right()).count();
        for (int n = 0; n < widths.length && spare > 0; n++) {
            int i = order.get(n);
            double more = Math.min(needs.get(i).ideal() - widths[i], spare / ((n < texts ? texts : widths.length) - n));
            widths[i] += more;
            spare -= more;
        }
        double captionNeeds = Math.min(page, typeface.width(grid.caption(), TYPE + 0.5, true) + 8) - (page - spare);
        double extra = Math.min(spare, Math.max(captionNeeds, ROOMY_COLUMN * widths.length)) / widths.length;
        return new Part(
                grid,
                size,
                Arrays.stream(widths).map(width -> width + extra).boxed().toList());
    }
}
