package org.chalut.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.workspace.SafeFiles;

/** Writes the Maven project of a new plug-in from a template. */
public final class PluginKit {
    private static final String PACKAGE = "org.example.template";

    private final PluginKind kind;
    private final Path folder;
    private final String name;
    private final String bundle;
    private String template;
    private String example;

    /**
     * A project to be written in a folder, whose name becomes the id of its contribution.
     *
     * @param bundle its symbolic name and Java package; by default, one made from the folder's name
     * @throws Refusal if no such project can be made
     */
    public PluginKit(PluginKind kind, Path folder, Optional<String> bundle) {
        this.kind = kind;
        this.folder = folder;
        template = kind.toString();
        example = kind.example();
        name = Normalizer.normalize(
                        String.valueOf(folder.toAbsolutePath().normalize().getFileName()), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        if (name.isEmpty()) {
            throw new Refusal(Place.file(folder), "Its name gives no id.", "Put letters from a to z in it.");
        }
        String word = name.replace("-", "");
        this.bundle = bundle.orElse("org.example." + (SourceVersion.isName(word) ? word : kind + word));
        if (!SourceVersion.isName(this.bundle) || !this.bundle.matches("(?!java\\.|org\\.chalut\\b)\\w+(\\.\\w+)+")) {
            throw new Refusal(
                    Place.WHOLE,
                    "\"" + this.bundle + "\" cannot name a plug-in.",
                    "Give a Java package of your own, such as org.mylab.rules.");
        }
        String[] held = folder.toFile().list();
        if (Files.exists(folder) && (held == null || held.length > 0)) {
            throw new Refusal(
                    Place.file(folder), "It already exists, and is left as it is.", "Choose a new or empty folder.");
        }
        if (Product.running().extensions().stream().anyMatch(new Extension(kind, name)::clashesWith)) {
            throw new Refusal(
                    Place.file(folder),
                    "Its name gives the id \"" + name + "\", which Chalut already has.",
                    "Choose another name.");
        }
    }

    /**
     * Makes it a model that states a likelihood, for the estimators to fit.
     *
     * @throws Refusal if it is no model
     */
    public void makeStatistical() {
        if (kind != PluginKind.MODEL) {
            throw new Refusal(
                    Place.WHOLE,
                    "Only a model can be statistical.",
                    "Choose the kind model, or leave that option out.");
        }
        template = "statistical-model";
        example = "IndexTrend";
    }

    /** The class to edit. */
    public Path source() {
        return java("main", "");
    }

    /** What the build makes. */
    public Path jar() {
        return folder.resolve("target").resolve(bundle + ".jar");
    }

    private Path java(String tree, String suffix) {
        return folder.resolve("src/" + tree + "/java/" + bundle.replace('.', '/') + "/" + example + suffix + ".java");
    }

    /**
     * Writes the project.
     *
     * @throws Refusal if it cannot be written
     */
    public void write() {
        String installation = Plugins.launcherPath("chalut.installation").toString();
        Map<String, String> words = Map.of(
                PACKAGE,
                bundle,
                "@ID@",
                name,
                "@KIND@",
                kind.toString(),
                "@CLASS@",
                example,
                "@CHALUT@",
                installation.replace("&", "&amp;").replace("<", "&lt;"));
        try {
            copy("pom.xml", folder.resolve("pom.xml"), words);
            copy("README.md", folder.resolve("README.md"), words);
            copy(template + "/plugin.xml", folder.resolve("src/main/resources/plugin.xml"), words);
            copy(template + "/" + example + ".java", source(), words);
            copy(template + "/" + example + "Test.java", java("test", "Test"), words);
            Files.writeString(folder.resolve(".gitignore"), "target/\n");
        } catch (IOException e) {
            throw SafeFiles.cannotWrite(folder, e);
        }
    }

    private static void copy(String template, Path target, Map<String, String> words) throws IOException {
        try (InputStream in = PluginKit.class.getResourceAsStream("/templates/" + template)) {
            String text = Pattern.compile(
                            words.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|")))
                    .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .replaceAll(match -> Matcher.quoteReplacement(words.get(match.group())));
            Files.createDirectories(target.getParent());
            Files.writeString(target, text);
        }
    }
}
