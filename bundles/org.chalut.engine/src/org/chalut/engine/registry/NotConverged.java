package org.chalut.engine.registry;

import java.util.ArrayList;
import java.util.List;
import org.chalut.api.chart.Chart;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Severity;
import org.chalut.api.result.Result;

/** The one wording of the platform for figures that did not converge. */
public final class NotConverged {
    private static final String START = "Not converged: ";
    private static final String BUILT_ON = "built-on-not-converged";

    private NotConverged() {}

    /** The sentence, given the analyses that did not converge among those that the figures are built on; maybe none. */
    public static String sentence(List<String> origins) {
        return START
                + (origins.isEmpty()
                        ? "the fit behind these figures did not converge"
                        : "these figures are built on " + quoted(origins) + ", which did not converge")
                + ". Do not use them for advice.";
    }

    private static String quoted(List<String> names) {
        return "\"" + String.join("\" and \"", names) + "\"";
    }

    /** A copy of a result that starts with that sentence, once. If it has origins, it gets a warning that names them. */
    public static Result marked(Result result, List<String> origins) {
        Result plain = unmarked(result, "");
        List<Finding> findings = new ArrayList<>(plain.findings());
        if (!origins.isEmpty()) {
            findings.addFirst(new Finding(
                    Severity.WARNING,
                    Place.WHOLE,
                    "It is built on " + quoted(origins) + ", which has not converged.",
                    "Deal with the warnings of that analysis first.",
                    BUILT_ON));
        }
        return plain.withFindings(findings).notConverged(sentence(origins));
    }

    /**
     * A copy without that sentence and that warning, for a face that shows the sentence in a place of its own.
     *
     * @param afterTitles what is to follow the title of each table and chart
     */
    public static Result unmarked(Result result, String afterTitles) {
        Result.Builder copy = Result.builder()
                .converged(false)
                .findings(result.findings().stream()
                        .filter(finding -> !finding.code().equals(BUILT_ON))
                        .toList());
        result.statements().stream()
                .filter(statement -> !statement.text().startsWith(START))
                .forEach(statement -> copy.statement(statement.section(), statement.text()));
        result.tables()
                .forEach(
                        table -> copy.table(table.section(), table.name(), table.title() + afterTitles, table.table()));
        for (Result.Figure figure : result.figures()) {
            Chart chart = figure.chart();
            copy.chart(
                    figure.section(),
                    new Chart(chart.name(), chart.title() + afterTitles, chart.x(), chart.y(), chart.series()));
        }
        result.referenceLines().forEach(copy::referenceLine);
        return copy.build();
    }
}
