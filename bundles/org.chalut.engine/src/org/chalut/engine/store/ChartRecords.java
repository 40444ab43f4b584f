package org.chalut.engine.store;

import org.chalut.api.chart.Chart;
import org.chalut.api.chart.Scale;
import org.chalut.api.chart.Series;
import org.chalut.workspace.StoredTables;
import org.chalut.workspace.model.ChalutFactory;
import org.chalut.workspace.model.ChartRecord;
import org.chalut.workspace.model.ScaleRecord;
import org.chalut.workspace.model.SeriesRecord;

/** Converts charts to and from their stored form. */
final class ChartRecords {
    private static final ChalutFactory FACTORY = ChalutFactory.eINSTANCE;

    private ChartRecords() {}

    static ChartRecord write(Chart chart) {
        ChartRecord out = FACTORY.createChartRecord();
        out.setName(chart.name());
        out.setTitle(chart.title());
        out.setX(write(chart.x()));
        out.setY(write(chart.y()));
        for (Series series : chart.series()) {
            SeriesRecord record = FACTORY.createSeriesRecord();
            record.setMark(series.mark().name());
            record.setLabel(series.label());
            record.setX(join(series.x()));
            record.setY(join(series.y()));
            record.setZ(join(series.z()));
            out.getSeries().add(record);
        }
        return out;
    }

    private static String join(double[] values) {
        return StoredTables.join(i -> values[i], 0, values.length);
    }

    private static ScaleRecord write(Scale scale) {
        ScaleRecord out = FACTORY.createScaleRecord();
        out.setTitle(scale.title());
        out.setUnit(scale.unit());
        out.setQuantity(scale.quantity());
        out.setLogarithmic(scale.isLogarithmic());
        out.setFromZero(scale.includesZero());
        out.getCategories().addAll(scale.categories());
        return out;
    }

    static Chart read(ChartRecord in) {
        return new Chart(
                in.getName(),
                in.getTitle(),
                read(in.getX()),
                read(in.getY()),
                in.getSeries().stream()
                        .map(series -> Series.of(
                                Series.Mark.valueOf(series.getMark()),
                                series.getLabel(),
                                StoredTables.split(series.getX()),
                                StoredTables.split(series.getY()),
                                StoredTables.split(series.getZ())))
                        .toList());
    }

    private static Scale read(ScaleRecord in) {
        if (in == null) {
            throw new IllegalArgumentException("a chart lacks an axis");
        }
        Scale scale =
                Scale.of(in.getTitle(), in.getUnit()).showing(in.getQuantity()).withCategories(in.getCategories());
        if (in.isLogarithmic()) {
            return scale.logarithmic();
        }
        return in.isFromZero() ? scale.fromZero() : scale;
    }
}
