package org.chalut.ui.internal.dataset;

import static org.chalut.ui.internal.testing.Robot.act;
import static org.chalut.ui.internal.testing.Robot.ask;
import static org.chalut.ui.internal.testing.Robot.grid;
import static org.chalut.ui.internal.testing.Robot.open;
import static org.chalut.ui.internal.testing.Robot.type;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Roles;
import org.chalut.engine.project.Edits;
import org.chalut.ui.internal.grid.TableGrid;
import org.chalut.ui.internal.session.Ref;
import org.chalut.ui.internal.session.Session;
import org.chalut.ui.internal.testing.InWorkbench;
import org.chalut.workspace.ProjectFile;
import org.chalut.workspace.model.Project;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;

/**
 * Prints how long the dataset editor takes to scroll a page and to take an edit, painting included, on a million cells
 * and on five thousand. It is run only when it is named: see docs/workbench.md.
 */
class GridBenchmark extends InWorkbench {
    private static final int ROUNDS = 40;

    private static Dataset catches(int years, int ages) {
        return Dataset.of(
                Roles.CATCH_NUMBERS,
                List.of(Axis.range(Axis.YEAR, 1, years), Axis.range(Axis.AGE, 1, ages)),
                new Random(1).ints(years * ages, 0, 100_000).asDoubleStream().toArray());
    }

    @Test
    void measure() {
        Map<String, Dataset> shapes = new LinkedHashMap<>();
        shapes.put("warm-up", catches(250, 20));
        shapes.put("250x20", catches(250, 20));
        shapes.put("1000x1000", catches(1000, 1000));
        shapes.put("50000x20", catches(50_000, 20));
        shapes.forEach((name, dataset) -> {
            Project model = Edits.newProject(name);
            Edits.putDataset(Edits.addStock(model, "Simulated"), dataset, "");
            Path file = folder.resolve(name + ".chalut");
            ProjectFile.create(file, model).save();
            Ref stock = openProject(file);
            open("catch-numbers");
            TableGrid grid = grid();
            int rows = ask(() -> grid.sheet().rows());
            String scroll = time(
                    grid,
                    round -> grid.select(
                            new Point(round % 2 * (grid.sheet().columns() - 1), (round * (rows / 7 + 31)) % rows)));
            String edit = time(grid, round -> type(grid, rows / 2 + round % 10, 3, "1" + round));
            assertEquals(
                    Integer.parseInt("1" + (ROUNDS - 1)),
                    tableOf(stock, "catch-numbers").at(rows / 2 + (ROUNDS - 1) % 10 + 1, 4));
            System.out.println(name + ": scroll " + scroll + "; edit " + edit);
            act(() -> Session.get().close(stock.project()));
        });
    }

    private static String time(TableGrid grid, IntConsumer step) {
        double[] millis = IntStream.range(0, ROUNDS)
                .mapToDouble(round -> {
                    // The pause lets the plot, the checks and the recovery copy run between steps, as they do for a
                    // user.
                    LockSupport.parkNanos(150_000_000);
                    long start = System.nanoTime();
                    CompletableFuture<Long> painted = new CompletableFuture<>();
                    act(() -> {
                        step.accept(round);
                        grid.addListener(SWT.Paint, new Listener() {
                            @Override
                            public void handleEvent(Event event) {
                                grid.removeListener(SWT.Paint, this);
                                painted.complete(System.nanoTime());
                            }
                        });
                        grid.redraw();
                    });
                    return (painted.orTimeout(30, TimeUnit.SECONDS).join() - start) / 1e6;
                })
                .sorted()
                .toArray();
        return String.format(Locale.ROOT, "median %.0f ms, worst %.0f ms", millis[ROUNDS / 2], millis[ROUNDS - 1]);
    }
}
