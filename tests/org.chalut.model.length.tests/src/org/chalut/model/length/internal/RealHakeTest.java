package org.chalut.model.length.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.chalut.api.result.Result;
import org.chalut.api.table.Dataset;
import org.chalut.api.table.Numbers;
import org.chalut.testing.Depth;
import org.chalut.testing.Platform;
import org.chalut.testing.Reference;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The manual's fit to northern hake, beside the spawning biomass of a rerun of the 2020 ICES assessment. */
class RealHakeTest {
    @Test
    @Tag(Depth.LONG_ONLY)
    void theManualsFitConvergesAndFollowsTheAssessment() throws IOException {
        List<Dataset> data = Platform.datasets(Reference.path("hake-real/nhake-wg20.dat"));
        String page = Files.readString(Path.of(System.getProperty("chalut.root"), "docs/length-spatial.md"));
        String command =
                page.substring(page.indexOf("chalut fit length-spatial nhake")).split("```")[0];
        Result result = Platform.run(
                "length-spatial",
                data,
                Pattern.compile("--set (\\S+)")
                        .matcher(command)
                        .results()
                        .map(found -> found.group(1))
                        .toArray(String[]::new));
        assertEquals("true", result.table("convergence").column("converged").text(0));
        double[] theirs = Reference.rows("hake-real/ss3-2020-estimates.csv").stream()
                .filter(row -> row.integer("year") < 2020)
                .mapToDouble(row -> Math.log(row.number("ssb_t")))
                .toArray();
        double correlation = new PearsonsCorrelation()
                .correlation(
                        theirs,
                        Arrays.stream(result.table("summary").column("ssb").toArray())
                                .map(Math::log)
                                .toArray());
        assertTrue(
                correlation >= 0.9 && page.contains("**" + Numbers.rounded(correlation, 2) + "**"),
                "The correlation is " + correlation);
        // A correlation is blind to scale. The manual admits that the years after 2005 are too high, and by how much.
        double[] ours = result.table("summary").column("ssb").toArray();
        for (int i = 0; i < theirs.length; i++) {
            double ratio = ours[i] / Math.exp(theirs[i]);
            int year = result.table("summary").axis("year").first() + i;
            assertTrue(year <= 2005 ? ratio > 0.6 && ratio < 1.15 : ratio > 1 && ratio < 2, year + ": " + ratio);
        }
        String last = Numbers.rounded(ours[theirs.length - 1] / Math.exp(theirs[theirs.length - 1]), 3);
        assertTrue(page.contains("rising to " + last), last);
    }
}
