package org.chalut.study.management.internal.length;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import org.chalut.api.assessment.LengthAssessment;
import org.chalut.api.assessment.LengthRoles;
import org.chalut.api.model.Inputs;
import org.chalut.api.result.Result;
import org.chalut.api.stock.StockSource;
import org.chalut.api.strategy.Biomass;
import org.chalut.api.strategy.Measure;
import org.chalut.api.table.Column;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Table;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.junit.jupiter.api.Test;

/** The monthly steps, against the quarterly ones of the assessment model, which shares no code for deaths with them. */
class MonthsTest {
    /** The synthetic hake stock at its true values, up to a year. */
    private static Result until(int year) {
        List<Dataset> datasets = Platform.stock("synthetic-hake").stream()
                .filter(dataset -> !dataset.role().equals(LengthRoles.PARAMETERS))
                .toList();
        Table values = Inputs.byRole(Platform.stock("synthetic-hake"))
                .dataset(LengthRoles.PARAMETERS)
                .orElseThrow()
                .table();
        List<String> settings = new ArrayList<>(List.of("years=1999-" + year));
        Platform.registry()
                .stock("synthetic-hake")
                .orElseThrow()
                .call(StockSource::analyses)
                .getFirst()
                .settings()
                .forEach(setting -> settings.add(setting.toString()));
        int item = 0;
        for (int row = 0; row < values.size(); row++) {
            String name = values.column("parameter").text(row);
            if (!name.endsWith("." + (year + 1))) {
                settings.add("parameter." + ++item + ".name=" + name);
                settings.add("parameter." + item + ".value="
                        + values.column(Column.VALUE).text(row));
            }
        }
        return Platform.run("length-forward", datasets, settings.toArray(String[]::new));
    }

    @Test
    void threeMonthlyStepsEqualOneQuarterlyStep() {
        Result quarterly = until(2005);
        LengthStock stock = new LengthStock(quarterly, new LengthStock.Settings(List.of()), 1, OptionalInt.empty());
        LengthAssessment fit = stock.fit();
        Dynamics monthly = new Dynamics(
                fit.biology(), Calendar.STANDARD, 1, stock.dynamics().fbarClasses(), false);
        Dynamics.Spawning recruits = (due, ssb) -> due % 3 == 0 ? fit.recruits()[6][due / 3 % 4] : new double[4];
        Fishing fishing = stock.under(List.of()).fishing();
        Logbook log = new Logbook(fit.biology(), fishing, 1);
        Dynamics.Year year = monthly.live(
                monthly.start(LengthAssessment.from(until(2004)).numbers(), recruits),
                (month, numbers) -> fishing.month(month),
                1,
                recruits,
                log);
        for (int zone = 0; zone < 4; zone++) {
            for (int c = 0; c < 53; c++) {
                Expect.relative(
                        fit.numbers()[zone][c], year.next().numbers()[zone][c], 1e-10, "zone " + zone + ", class " + c);
            }
        }
        for (int fleet = 0; fleet < fit.fleets().size(); fleet++) {
            for (int season = 0; season < 4; season++) {
                Expect.relative(
                        fit.fleets().get(fleet).landings()[6][season],
                        monthly.size(new double[][] {log.landed[fleet][season]}, Biomass.TOTAL),
                        1e-10,
                        "landings");
            }
        }
        Expect.relative(
                Platform.at(quarterly, "summary", "catch", 2005), year.landings() + year.discards(), 1e-10, "catch");
        Expect.relative(Platform.at(quarterly, "summary", "fbar", 2005), year.fbar(), 1e-10, "mean F");
    }

    /** Gillnets fish two zones, of 60 000 and 160 000 km². */
    @Test
    void movedEffortIsKeptAndLostEffortIsNot() {
        LengthAssessment fit = LengthAssessment.from(until(2005));
        DoubleUnaryOperator effort = moved -> new Fishing(
                                fit,
                                6,
                                List.of(new Measure.Closure(
                                        List.of("UP03"), List.of("celtic-shelf"), List.of(2), moved)))
                        .fullF(2, 1)
                / new Fishing(fit, 6, List.of()).fullF(2, 1);
        assertEquals(1, effort.applyAsDouble(1), 1e-12);
        assertEquals(60 / 220.0, effort.applyAsDouble(0), 1e-12);
        assertEquals(140 / 220.0, effort.applyAsDouble(0.5), 1e-12);
    }

    /** A stored result may lack the table of yearly totals. They are then those of its summary and of its stock by zone. */
    @Test
    void theTotalsOfAStoredResultNeedNoTableOfTheirOwn() {
        Result whole = until(2004);
        Result.Builder older = Result.builder();
        whole.tables().stream()
                .filter(table -> !table.name().equals("history"))
                .forEach(table -> older.table(table.section(), table.name(), table.title(), table.table()));
        assertEquals(
                LengthAssessment.from(older.build()).history(),
                LengthAssessment.from(whole).history());
    }
}
