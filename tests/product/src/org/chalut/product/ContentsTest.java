package org.chalut.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What the product holds, and what it must not. */
class ContentsTest {
    private static Path product() throws IOException {
        return Path.of(Installation.script()).getParent();
    }

    @Test
    void theApiComesWithItsSourcesAndJavadoc() throws IOException {
        try (ZipFile sources =
                new ZipFile(product().resolve("sdk/org.chalut.api-sources.jar").toFile())) {
            assertNotNull(sources.getEntry("org/chalut/api/strategy/Strategy.java"));
        }
        assertTrue(Files.readString(product().resolve("sdk/javadoc/org/chalut/numerics/Expr.html"))
                .contains("normalLogDensity"));
        assertFalse(Files.exists(product().resolve("sdk/javadoc/org/chalut/numerics/support")));
    }

    @Test
    void everyBundleOfOthersIsListedUnderALicence() throws IOException {
        String list = Files.readString(product().resolve("THIRD-PARTY.md"));
        try (Stream<Path> bundles = Files.list(product().resolve("plugins"))) {
            assertEquals(
                    List.of(),
                    bundles.map(file -> file.getFileName().toString().replaceFirst("_\\d+\\.\\d+\\.\\d+.*", ""))
                            .filter(id -> !id.startsWith("org.chalut.") && !list.contains("| `" + id + "` |"))
                            .toList(),
                    "Add these to features/org.chalut.feature/root/all/THIRD-PARTY.md");
        }
    }

    @Test
    void noFileNamesAPlaceOfTheBuild() throws IOException {
        try (Stream<Path> files = Files.walk(product())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = product().relativize(file).toString();
                if (name.matches(".*/org\\.chalut\\.[^/]*\\.jar")) {
                    try (ZipFile jar = new ZipFile(file.toFile())) {
                        for (ZipEntry entry : Collections.list(jar.entries())) {
                            assertClean(
                                    name + "!" + entry,
                                    jar.getInputStream(entry).readAllBytes());
                        }
                    }
                } else if (!name.endsWith(".jar") && !name.startsWith("configuration/classes-")) {
                    // The class-data archive is made by the first run, not by the build.
                    assertClean(name, Files.readAllBytes(file));
                }
            }
        }
    }

    private static void assertClean(String name, byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        for (Path place : List.of(
                Installation.ROOT.resolve("bundles"),
                Installation.ROOT.resolve("product"),
                Path.of(System.getProperty("maven.repository")))) {
            assertFalse(text.contains(place.toString()), name + " names " + place);
        }
    }
}
