package org.example.template;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.chalut.api.finding.Finding;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.importer.Importer;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LandingsImporterTest {
    @TempDir
    Path folder;

    @Test
    void aYearLeftOutIsMissingAndAFaultyLineIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("port.txt"), "LANDINGS\n2001 350.5\n2003 410\n2004 lost\n");
        assertEquals(Importer.Recognition.CERTAIN, new LandingsImporter().recognise(file));

        Findings findings = new Findings();
        Table table =
                LandingsImporter.parse(file, findings).orElseThrow().dataset().table();
        assertArrayEquals(
                new double[] {350.5, Double.NaN, 410},
                table.column(Column.VALUE).toArray());
        assertEquals(
                List.of(Place.line(file, 4)),
                findings.list().stream().map(Finding::place).toList());
    }
}
