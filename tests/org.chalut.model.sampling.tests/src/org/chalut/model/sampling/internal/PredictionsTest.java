package org.chalut.model.sampling.internal;

import static org.chalut.testing.TrialStock.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chalut.api.result.Result;
import org.chalut.api.table.Numbers;
import org.chalut.testing.Expect;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.chalut.testing.Row;
import org.chalut.testing.TrialStock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PredictionsTest {
    @TempDir
    Path folder;

    /** The survey's log index is log recruits plus these errors, so that its regression can be redone here. */
    @Test
    void recruitsAreTheInverseVarianceMeanOfTheSurveyAndThePast() {
        TrialStock stock = TrialStock.ready("simulated-market").set("Recruitment", "years=2009-2012");
        double[] y = Arrays.stream(
                        stock.run("Tuned VPA")
                                .table("summary")
                                .column("recruits")
                                .toArray(),
                        0,
                        4)
                .map(Math::log)
                .toArray();
        double[] x = {y[0] + 0.1, y[1] - 0.2, y[2], y[3] + 0.15};
        stock.with(TrialStock.csv(
                folder,
                "index",
                IntStream.range(0, 4)
                        .mapToObj(i -> 2009 + i + "," + Math.exp(x[i]))
                        .collect(Collectors.joining("\n", "year,recruit_index\n", "\n2024,9000\n"))));
        double meanX = Vectors.sum(x) / 4;
        double meanY = Vectors.sum(y) / 4;
        double[] squares = Vectors.scatter(
                IntStream.range(0, 4).mapToObj(i -> new double[] {x[i], y[i]}).toList(), 2);
        double gap = Math.log(9000) - meanX;
        double survey = (squares[3] - squares[1] * squares[1] / squares[0]) / 2 * (1.25 + gap * gap / squares[0]);
        double past = squares[3] / 3;
        double expected = Math.exp(meanY + gap * squares[1] / squares[0] * past / (past + survey));
        Result result = stock.run("Recruitment");
        Expect.relative(expected, value(result, "forecast-recruits", "value", "2024"), 1e-9, "2024");
        assertEquals(
                Math.sqrt(1 / (1 / past + 1 / survey)),
                value(result, "predictions", "log-sd", "2024", "Combined"),
                1e-9);
        Expect.relative(Math.exp(meanY), value(result, "forecast-recruits", "value", "2025"), 1e-9, "no index");
        Expect.relative(
                expected, value(stock.run("Catch options"), "advised", "recruits", "2024"), 1e-9, "in the forecast");
        double literal = Math.exp(meanY + gap * squares[1] / squares[0] / (1 + Math.sqrt(survey / past)));
        Expect.relative(
                literal,
                value(stock.set("Recruitment", "weights=sd").run("Recruitment"), "forecast-recruits", "value", "2024"),
                1e-9,
                "by sd");
        Expect.finding(
                stock.set("Catch options", "recruits=100").run("Catch options").findings(),
                "warning",
                "It is not used");
    }

    /** Table 5.1 of Pelletier (1991), whose landings have a CV of 26 %. */
    @Test
    void theRecordOfNorthSeaCodGivesItsPublishedErrors() {
        List<Row> rows = Reference.rows("pelletier/north-sea-cod-forecast-record.csv");
        String text = rows.stream()
                .map(row -> row.text("year") + "," + row.text("landings_kt") + ","
                        + Numbers.exact(row.number("landings_kt") * (1 + row.number("error_year_ahead_percent") / 100)))
                .collect(Collectors.joining("\n", "year,landings,forecast\n", "\n"));
        Result result = Platform.run("advice-record", TrialStock.csv(folder, "record", text));
        assertEquals(-29, value(result, "errors", "error-forecast", "1979"), 1e-9);
        assertTrue(
                result.statements().getFirst().text().contains("CV of 26 %"),
                result.statements().toString());
    }

    @Test
    void anErrorIsInPercentOfTheLandings() {
        Result result = Platform.run(
                "advice-record",
                TrialStock.csv(folder, "record", "year,landings,forecast,update\n2001,200,250,190\n2002,100,,\n"));
        assertEquals(25, value(result, "errors", "error-forecast", "2001"), 1e-12);
        assertEquals(-5, value(result, "errors", "error-update", "2001"), 1e-12);
    }
}
