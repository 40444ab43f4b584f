package org.chalut.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferenceTest {
    @TempDir
    Path folder;

    @Test
    void theReferencePageIsThatOfTheProduct() throws IOException, InterruptedException {
        String generated = Installation.run(folder, "reference").expect(0).out();
        assertTrue(generated.contains("### chalut fit") && generated.contains("| `fse` |"), generated);
        assertTrue(
                generated.equals(Files.readString(Installation.ROOT.resolve("docs/reference.md"))),
                "docs/reference.md is outdated. Regenerate it: ./chalut reference > docs/reference.md");
    }

    @Test
    void noReleasedCommandOptionOrSettingIsGone() throws IOException, InterruptedException {
        Baseline.check(
                "commands",
                Installation.run(folder, "reference", "--surface")
                        .expect(0)
                        .out()
                        .lines()
                        .collect(Collectors.toSet()));
    }
}
