package org.chalut.api.result;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chalut.api.chart.Chart;
import org.chalut.api.chart.ReferenceLine;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Refusal;
import org.chalut.api.table.Table;

/** The immutable outcome of one run. The engine adds the provenance when it stores it. */
public final class Result {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,79}");

    /** A sentence that sums something up, with its figures. */
    public record Statement(Section section, String text) {}

    /** A table. Its name is also that of its CSV file. */
    public record NamedTable(Section section, String name, String title, Table table) {}

    /** A chart. */
    public record Figure(Section section, Chart chart) {}

    private final List<Statement> statements;
    private final List<NamedTable> tables;
    private final List<Figure> figures;
    private final List<ReferenceLine> referenceLines;
    private final List<Finding> findings;
    private final boolean converged;

    private Result(Builder builder) {
        statements = List.copyOf(builder.statements);
        tables = List.copyOf(builder.tables);
        figures = List.copyOf(builder.figures);
        referenceLines = List.copyOf(builder.referenceLines);
        findings = List.copyOf(builder.findings);
        converged = builder.converged
                && findTable("convergence")
                        .flatMap(table -> table.findColumn("converged"))
                        .filter(column -> column.size() > 0 && column.text(0).equals("false"))
                        .isEmpty();
    }

    public static Builder builder() {
        return new Builder();
    }

    public List<Statement> statements() {
        return statements;
    }

    public List<NamedTable> tables() {
        return tables;
    }

    public List<Figure> figures() {
        return figures;
    }

    public List<ReferenceLine> referenceLines() {
        return referenceLines;
    }

    /** Warnings and notes. A run with an error has no result. */
    public List<Finding> findings() {
        return findings;
    }

    /**
     * False if a fit behind these figures did not converge: its own, or that of a result which it is built on. A result
     * that needs no iteration counts as converged. A table "convergence" whose column "converged" holds "false" says
     * the same as {@link Builder#converged}.
     */
    public boolean converged() {
        return converged;
    }

    /** A copy that is marked as not converged, and whose advice, or else its summary, starts with the given sentence. */
    public Result notConverged(String sentence) {
        Builder copy = parts().findings(findings).converged(false);
        boolean advises = Stream.of(
                        statements.stream().map(Statement::section),
                        tables.stream().map(NamedTable::section),
                        figures.stream().map(Figure::section))
                .anyMatch(sections -> sections.anyMatch(Section.ADVICE::equals));
        copy.statements.addFirst(new Statement(advises ? Section.ADVICE : Section.SUMMARY, sentence));
        return copy.build();
    }

    /**
     * A copy with other findings.
     *
     * @throws Refusal if one of them is an error
     */
    public Result withFindings(List<Finding> others) {
        return parts().findings(others).build();
    }

    /** A copy in which the table of a name has other content. */
    public Result withTable(String name, Table table) {
        Builder copy = parts().findings(findings);
        copy.tables.replaceAll(
                old -> old.name().equals(name) ? new NamedTable(old.section(), name, old.title(), table) : old);
        return copy.build();
    }

    private Builder parts() {
        Builder copy = new Builder().converged(converged);
        copy.statements.addAll(statements);
        copy.tables.addAll(tables);
        copy.figures.addAll(figures);
        copy.referenceLines.addAll(referenceLines);
        return copy;
    }

    public Optional<Table> findTable(String name) {
        for (NamedTable table : tables) {
            if (table.name().equals(name)) {
                return Optional.of(table.table());
            }
        }
        return Optional.empty();
    }

    /** The table of that name, which must exist. */
    public Table table(String name) {
        return findTable(name).orElseThrow(() -> new NoSuchElementException("The result has no table " + name + "."));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Result result
                && statements.equals(result.statements)
                && tables.equals(result.tables)
                && figures.equals(result.figures)
                && referenceLines.equals(result.referenceLines)
                && findings.equals(result.findings)
                && converged == result.converged;
    }

    @Override
    public int hashCode() {
        return Objects.hash(statements, tables, figures, referenceLines, findings, converged);
    }

    /** Gathers the parts of a result, each kind in the order in which it is to be shown. */
    public static final class Builder {
        private final List<Statement> statements = new ArrayList<>();
        private final List<NamedTable> tables = new ArrayList<>();
        private final List<Figure> figures = new ArrayList<>();
        private final List<ReferenceLine> referenceLines = new ArrayList<>();
        private final List<Finding> findings = new ArrayList<>();

        private boolean converged = true;

        private Builder() {}

        /** Says whether the model's iteration met its test of convergence. If not, give a warning that says why too. */
        public Builder converged(boolean met) {
            converged = met;
            return this;
        }

        public Builder statement(Section section, String text) {
            statements.add(new Statement(Objects.requireNonNull(section), Objects.requireNonNull(text)));
            return this;
        }

        /** Adds a table, whose name is made of lower-case letters, digits and hyphens. */
        public Builder table(Section section, String name, String title, Table table) {
            if (!NAME.matcher(name).matches()
                    || tables.stream().anyMatch(other -> other.name().equals(name))) {
                throw new IllegalArgumentException("The table name \"" + name
                        + "\" is used twice, or is not made of lower-case letters, digits and hyphens.");
            }
            tables.add(new NamedTable(
                    Objects.requireNonNull(section),
                    name,
                    Objects.requireNonNull(title),
                    Objects.requireNonNull(table)));
            return this;
        }

        public Builder chart(Section section, Chart chart) {
            if (figures.stream().anyMatch(other -> other.chart().name().equals(chart.name()))) {
                throw new IllegalArgumentException("The chart name \"" + chart.name() + "\" is used twice.");
            }
            figures.add(new Figure(Objects.requireNonNull(section), chart));
            return this;
        }

        public Builder referenceLine(ReferenceLine line) {
            referenceLines.add(Objects.requireNonNull(line));
            return this;
        }

        public Builder findings(List<Finding> more) {
            findings.addAll(more);
            return this;
        }

        /**
         * Ends the building.
         *
         * @throws Refusal if one of the findings is an error
         */
        public Result build() {
            if (findings.stream().anyMatch(Finding::isError)) {
                throw new Refusal(findings);
            }
            return new Result(this);
        }
    }
}
