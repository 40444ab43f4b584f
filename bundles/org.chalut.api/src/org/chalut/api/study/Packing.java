package org.chalut.api.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.finding.Severity;
import org.chalut.api.model.Replicate;
import org.chalut.api.result.Result;
import org.chalut.api.result.Section;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** Turns the outcome of a rerun into the numbers and texts of a replicate, and back in the same order. */
final class Packing {
    private Packing() {}

    static Replicate pack(Optional<Result> result, List<Finding> findings) {
        Out out = new Out();
        out.list(
                findings,
                finding -> out.text(finding.severity().name())
                        .text(finding.cause())
                        .text(finding.remedy())
                        .text(finding.code()));
        out.flag(result.isPresent());
        result.ifPresent(kept -> out.flag(kept.converged())
                .list(kept.statements(), one -> out.text(one.section().name()).text(one.text()))
                .list(
                        kept.tables(),
                        one -> out.text(one.section().name())
                                .text(one.name())
                                .text(one.title())
                                .table(one.table()))
                .list(kept.figures(), one -> out.text(one.section().name()).chart(one.chart()))
                .list(
                        kept.referenceLines(),
                        line -> out.text(line.quantity()).text(line.label()).number(line.value())));
        return out.replicate();
    }

    /**
     * The result of a replicate.
     *
     * @throws Refusal if it had none
     */
    static Result unpack(Replicate replicate) {
        In in = new In(replicate);
        List<Finding> findings =
                in.list(() -> new Finding(Severity.valueOf(in.text()), Place.WHOLE, in.text(), in.text(), in.text()));
        if (!in.flag()) {
            throw new Refusal(findings);
        }
        Result.Builder result = Result.builder().converged(in.flag()).findings(findings);
        in.list(() -> result.statement(Section.valueOf(in.text()), in.text()));
        in.list(() -> result.table(Section.valueOf(in.text()), in.text(), in.text(), in.table()));
        in.list(() -> result.chart(Section.valueOf(in.text()), in.chart()));
        in.list(() -> result.referenceLine(new ReferenceLine(in.text(), in.text(), in.number())));
        return result.build();
    }

    /** Gathers a replicate. */
    private static final class Out {
        private final DoubleStream.Builder numbers = DoubleStream.builder();
        private final List<String> texts = new ArrayList<>();

        Out number(double value) {
            numbers.add(value);
            return this;
        }

        Out flag(boolean value) {
            return number(value ? 1 : 0);
        }

        Out text(String value) {
            texts.add(value);
            return this;
        }

        Out numbers(double[] values) {
            number(values.length);
            Arrays.stream(values).forEach(numbers);
            return this;
        }

        <T> Out list(Collection<T> items, Consumer<T> each) {
            number(items.size());
            items.forEach(each);
            return this;
        }

        Out table(Table table) {
            list(table.axes(), axis -> {
                text(axis.name()).text(axis.unit()).flag(axis.isNumeric()).flag(axis.hasPlusGroup());
                if (axis.isNumeric()) {
                    numbers(IntStream.range(0, axis.size())
                            .mapToDouble(axis::number)
                            .toArray());
                } else {
                    list(IntStream.range(0, axis.size()).mapToObj(axis::key).toList(), this::text);
                }
            });
            return list(table.columns(), column -> {
                text(column.name()).text(column.title()).flag(column.isNumeric());
                if (column.isNumeric()) {
                    text(column.unit()).numbers(column.toArray());
                } else {
                    list(
                            IntStream.range(0, column.size())
                                    .mapToObj(column::text)
                                    .toList(),
                            this::text);
                }
            });
        }

        Out chart(Chart chart) {
            text(chart.name()).text(chart.title());
            for (Scale scale : List.of(chart.x(), chart.y())) {
                text(scale.title()).text(scale.unit()).text(scale.quantity()).list(scale.categories(), this::text);
                flag(scale.isLogarithmic()).flag(scale.includesZero());
            }
            return list(
                    chart.series(),
                    one -> text(one.mark().name())
                            .text(one.label())
                            .numbers(one.x())
                            .numbers(one.y())
                            .numbers(one.z()));
        }

        Replicate replicate() {
            return new Replicate(numbers.build().toArray(), texts);
        }
    }

    /** Takes a replicate apart. */
    private static final class In {
        private final double[] numbers;
        private final Iterator<String> texts;
        private int next;

        In(Replicate replicate) {
            numbers = replicate.values();
            texts = replicate.events().iterator();
        }

        double number() {
            return numbers[next++];
        }

        boolean flag() {
            return number() == 1;
        }

        String text() {
            return texts.next();
        }

        double[] numbers() {
            int length = (int) number();
            next += length;
            return Arrays.copyOfRange(numbers, next - length, next);
        }

        <T> List<T> list(Supplier<T> each) {
            List<T> items = new ArrayList<>();
            for (int left = (int) number(); left > 0; left--) {
                items.add(each.get());
            }
            return items;
        }

        Table table() {
            return Table.of(list(this::axis), list(this::column));
        }

        private Axis axis() {
            String name = text();
            String unit = text();
            boolean numeric = flag();
            boolean plus = flag();
            return numeric
                    ? Axis.numbers(name, unit, numbers()).withPlusGroup(plus)
                    : Axis.labels(name, list(this::text));
        }

        private Column column() {
            String name = text();
            String title = text();
            return (flag() ? Column.of(name, text(), numbers()) : Column.ofText(name, list(this::text))).titled(title);
        }

        Chart chart() {
            return new Chart(
                    text(),
                    text(),
                    scale(),
                    scale(),
                    list(() -> Series.of(Series.Mark.valueOf(text()), text(), numbers(), numbers(), numbers())));
        }

        private Scale scale() {
            Scale scale = Scale.of(text(), text()).showing(text()).withCategories(list(this::text));
            scale = flag() ? scale.logarithmic() : scale;
            return flag() ? scale.fromZero() : scale;
        }
    }
}
