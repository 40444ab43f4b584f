package org.chalut.product;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every bundle to its layer, by its manifest and by the imports of its source. */
class LayersTest {
    private static final Pattern IMPORT = Pattern.compile("^import (?:static )?([\\w.]+);", Pattern.MULTILINE);
    private static final Pattern CONTRIBUTION = Pattern.compile("(importer|model|estimator|study|strategy|stock)\\..+");
    private static final Set<String> LIBRARIES = Set.of("numerics", "fisheries", "length", "text");
    private static final Set<String> BELOW_THE_FACES =
            Set.of("api", "workspace", "engine", "chart", "export", "report", "plugins");

    private static List<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(Installation.ROOT.resolve("bundles"))) {
            return folders.map(folder -> folder.getFileName().toString())
                    .filter(name -> name.startsWith("org.chalut."))
                    .map(name -> name.substring("org.chalut.".length()))
                    .sorted()
                    .toList();
        }
    }

    /** The bundles of ours that one may use. */
    private static Set<String> allowed(String bundle) {
        if (CONTRIBUTION.matcher(bundle).matches()) {
            return Stream.concat(Stream.of("api"), LIBRARIES.stream()).collect(Collectors.toSet());
        }
        return switch (bundle) {
            case "numerics", "ui.collections", "launcher" -> Set.of();
            case "api" -> Set.of("numerics");
            case "fisheries", "text" -> Set.of("api", "numerics");
            case "length" -> Set.of("api", "numerics", "fisheries");
            case "workspace", "chart" -> Set.of("api");
            case "plugins" -> Set.of("api", "workspace");
            case "engine" -> Set.of("api", "numerics", "workspace");
            case "export", "report", "cli", "ui" -> BELOW_THE_FACES;
            default -> throw new AssertionError("Give the bundle " + bundle + " a layer in this test.");
        };
    }

    private static Path folder(String bundle) {
        return Installation.ROOT.resolve("bundles/org.chalut." + bundle);
    }

    /** The clauses of a manifest header. */
    private static List<String> header(String bundle, String name) throws IOException {
        try (InputStream in = Files.newInputStream(folder(bundle).resolve("META-INF/MANIFEST.MF"))) {
            String value = new Manifest(in).getMainAttributes().getValue(name);
            return value == null
                    ? List.of()
                    : List.of(value.replaceAll("\"[^\"]*\"", "").split(",\\s*"));
        }
    }

    private static List<String> sources(String bundle) throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder(bundle))) {
            for (Path file : files.filter(path -> path.startsWith(folder(bundle).resolve("src"))
                            && path.toString().endsWith(".java"))
                    .toList()) {
                texts.add(Files.readString(file));
            }
        }
        return texts;
    }

    /** Every bundle, package and type that a bundle names. */
    private static Set<String> uses(String bundle) throws IOException {
        Set<String> names = new TreeSet<>();
        for (String name : List.of("Require-Bundle", "Import-Package", "DynamicImport-Package")) {
            header(bundle, name).forEach(clause -> names.add(clause.split(";")[0].strip()));
        }
        sources(bundle).forEach(text -> IMPORT.matcher(text).results().forEach(match -> names.add(match.group(1))));
        return names;
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleUsesOnlyTheLayersBelowIt(String bundle) throws IOException {
        List<String> all = bundles();
        for (String name : uses(bundle)) {
            all.stream()
                    .filter(other -> (name + ".").startsWith("org.chalut." + other + "."))
                    .max(Comparator.comparingInt(String::length))
                    .filter(other -> !other.equals(bundle))
                    .ifPresent(other -> assertTrue(allowed(bundle).contains(other), bundle + " uses " + name));
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void toolkitsStayInTheirBundles(String bundle) throws IOException {
        boolean science = bundle.equals("api")
                || LIBRARIES.contains(bundle)
                || CONTRIBUTION.matcher(bundle).matches();
        for (String name : uses(bundle)) {
            assertFalse(
                    name.matches("org\\.eclipse\\.(swt|jface|ui|nebula).*") && !bundle.equals("ui"),
                    bundle + " uses " + name);
            assertFalse(name.startsWith("org.eclipse.birt") && !bundle.equals("report"), bundle + " uses " + name);
            assertFalse(name.startsWith("org.eclipse.") && science, bundle + " uses " + name);
            assertFalse(
                    name.startsWith("java.nio.file") && (bundle.startsWith("model.") || bundle.equals("fisheries")),
                    bundle + " touches files");
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void onlyTheApiIsPublicAndItIsVersioned(String bundle) throws IOException {
        List<String> exports = header(bundle, "Export-Package");
        assertTrue(exports.isEmpty() || !CONTRIBUTION.matcher(bundle).matches(), bundle + " exports " + exports);
        for (String clause : exports) {
            assertTrue(
                    clause.matches(
                            clause.matches("org.chalut.(api\\..*|numerics;.*)")
                                    ? ".*;version=.*"
                                    : ".*;x-(friends|internal):=.*"),
                    bundle + " exports " + clause);
        }
    }

    @Test
    void theEngineAndTheFacesNameNoMethod() throws IOException {
        List<String> ids = new ArrayList<>();
        for (String bundle :
                bundles().stream().filter(name -> name.startsWith("model.")).toList()) {
            Pattern.compile("<model id=(\"[^\"]+\")")
                    .matcher(Files.readString(folder(bundle).resolve("plugin.xml")))
                    .results()
                    .forEach(match -> ids.add(match.group(1)));
        }
        assertTrue(ids.contains("\"xsa\""));
        for (String bundle : List.of("engine", "export", "report", "cli", "ui")) {
            for (String text : sources(bundle)) {
                ids.forEach(id -> assertFalse(text.contains(id), bundle + " names the method " + id));
            }
        }
    }
}
