package org.chalut.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the exported API of the built product to its baseline. */
class ApiBaselineTest {
    private static final String REQUIRED = " requires ";

    /** Their documentation says that only the platform implements them, so they may gain methods. */
    private static final Set<String> PLATFORM_ONLY = Set.of(
            "Chain", "Link", "Source", "InstalledModel", "RunContext", "Knowledge", "Forecast", "Strategies", "Rule");

    @Test
    void nothingReleasedIsGoneAndNoPlugInHasMoreToImplement() throws IOException, ClassNotFoundException {
        List<Path> jars;
        try (Stream<Path> files = Files.list(Path.of(Installation.script()).resolveSibling("plugins"))) {
            jars = files.filter(file -> file.toString().endsWith(".jar")).toList();
        }
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        Set<String> lines = new TreeSet<>();
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (Path jar : jars) {
                if (jar.getFileName().toString().startsWith("org.chalut.")) {
                    describe(jar, loader, lines);
                }
            }
        }
        Set<String> recorded = Baseline.read("api");
        assertEquals(
                List.of(),
                lines.stream()
                        .filter(line -> line.contains(REQUIRED) && !recorded.contains(line))
                        .filter(line ->
                                recorded.contains(line.substring(0, line.indexOf(REQUIRED)) + " is an interface"))
                        .toList(),
                "Existing plug-ins do not implement these. Give them a default");
        Baseline.check("api", lines);
    }

    private static void describe(Path jar, ClassLoader loader, Set<String> lines)
            throws IOException, ClassNotFoundException {
        try (JarFile file = new JarFile(jar.toFile())) {
            String exports =
                    Objects.toString(file.getManifest().getMainAttributes().getValue("Export-Package"), "");
            Set<String> open = Stream.of(exports.replaceAll("\"[^\"]*\"", "").split(","))
                    .filter(clause -> !clause.contains("x-friends") && !clause.contains("x-internal"))
                    .map(clause -> clause.split(";")[0].strip())
                    .collect(Collectors.toSet());
            for (JarEntry entry : Collections.list(file.entries())) {
                String name = entry.getName().replace('/', '.');
                if (name.endsWith(".class") && open.contains(name.replaceFirst("\\.[^.]+\\.class$", ""))) {
                    describe(Class.forName(name.substring(0, name.lastIndexOf('.')), false, loader), lines);
                } else if (name.equals("plugin.xml")) {
                    String xml = new String(file.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                    Pattern.compile("<extension-point\\s+id=\"([^\"]+)\"")
                            .matcher(xml)
                            .results()
                            .forEach(point -> lines.add("point " + point.group(1)));
                }
            }
        }
    }

    private static boolean isOpen(Class<?> type) {
        return type == null || Modifier.isPublic(type.getModifiers()) && isOpen(type.getEnclosingClass());
    }

    private static boolean isOpen(Member member) {
        return !member.isSynthetic()
                && (Modifier.isPublic(member.getModifiers()) || Modifier.isProtected(member.getModifiers()));
    }

    /** A name without the packages, which the lines of the types themselves give. */
    private static String brief(Type type) {
        return type.getTypeName().replaceAll("\\b(?:[a-z0-9]+\\.)+", "");
    }

    private static String parameters(Executable code) {
        return Stream.of(code.getGenericParameterTypes())
                .map(ApiBaselineTest::brief)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static void describe(Class<?> type, Set<String> lines) {
        if (!isOpen(type)) {
            return;
        }
        String name = type.getName().substring("org.chalut.".length());
        lines.add(name + (type.isInterface() ? " is an interface" : " is a class"));
        Stream.of(type.getGenericInterfaces()).forEach(parent -> lines.add(name + " is a " + brief(parent)));
        Stream.of(type.getDeclaredConstructors())
                .filter(ApiBaselineTest::isOpen)
                .forEach(made -> lines.add(name + " new" + parameters(made)));
        Stream.of(type.getDeclaredFields())
                .filter(ApiBaselineTest::isOpen)
                .forEach(field -> lines.add(name + " " + field.getName() + ": " + brief(field.getGenericType())));
        for (Method method : Stream.of(type.getDeclaredMethods())
                .filter(ApiBaselineTest::isOpen)
                .toList()) {
            boolean required = Modifier.isAbstract(method.getModifiers())
                    && method.getDefaultValue() == null
                    && !PLATFORM_ONLY.contains(type.getSimpleName());
            if (!Set.of("equals", "hashCode", "toString").contains(method.getName())) {
                lines.add(name + (required ? REQUIRED : Modifier.isStatic(method.getModifiers()) ? " static " : " ")
                        + method.getName() + parameters(method) + ": " + brief(method.getGenericReturnType()));
            }
        }
    }
}
