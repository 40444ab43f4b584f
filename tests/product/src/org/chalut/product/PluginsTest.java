package org.chalut.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The life of some plug-ins in a shared installation, from their templates to their removal. Each test builds on the last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PluginsTest {
    private static final List<String> KINDS = List.of("importer", "model", "estimator", "study", "strategy", "stock");

    @TempDir
    static Path folder;

    private static SharedInstallation chalut;
    private static Path work;

    @BeforeAll
    static void install() throws Exception {
        chalut = new SharedInstallation(folder);
        work = chalut.work;
    }

    @AfterAll
    static void unlock() throws Exception {
        chalut.shell("chmod -R u+w \"$0\"", chalut.product.toString());
    }

    private static void assertHas(String text, String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(text.contains(part), part + " is not in:\n" + text));
    }

    /** A number of a CSV file, in the row that starts with a key. */
    private static double cell(Path file, String key, String column) throws IOException {
        List<String> lines = Files.readAllLines(work.resolve(file));
        String row = lines.stream()
                .skip(1)
                .filter(line -> line.startsWith(key))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(
                row.split(",")[List.of(lines.getFirst().split(",")).indexOf(column)]);
    }

    private static Path stored(String project, String table) throws IOException {
        try (Stream<Path> files = Files.walk(work.resolve(project + ".results"))) {
            return files.filter(file -> file.endsWith(table)).findFirst().orElseThrow();
        }
    }

    @Test
    @Order(1)
    void everyTemplateAndTheLabBuildAgainstTheInstallation() throws Exception {
        Stream<String> lines = Stream.concat(
                KINDS.stream().map(kind -> kind + " my-" + kind),
                Stream.of("model lab", "model my-trend --statistical"));
        chalut.together(lines.map(line -> "plugin new " + line).toArray(String[]::new))
                .forEach(exit -> exit.expect(0));
        chalut.shell("rm -r lab/src && cp -R \"$0\"/tests/product/lab/src lab", Installation.ROOT.toString())
                .expect(0);
        // One reactor and no forks, only to save time.
        Files.writeString(
                work.resolve("pom.xml"),
                "<project><modelVersion>4.0.0</modelVersion><groupId>t</groupId><artifactId>all</artifactId><version>1</version>"
                        + "<packaging>pom</packaging><modules><module>lab</module><module>my-trend</module>"
                        + KINDS.stream()
                                .map(kind -> "<module>my-" + kind + "</module>")
                                .collect(Collectors.joining())
                        + "</modules></project>");
        ProcessBuilder maven = Installation.process(
                work,
                List.of(
                        System.getProperty("maven.home") + "/bin/mvn",
                        "-B",
                        "-DforkCount=0",
                        "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
                        "package"));
        maven.environment().keySet().removeIf(name -> name.startsWith("MAVEN_"));
        maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
        maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        String log = Installation.run(maven).expect(0).out();
        KINDS.forEach(kind -> assertHas(log, "-- in org.example.my" + kind + "."));
        assertHas(log, "-- in org.example.mytrend.IndexTrendTest");
        assertTrue(Files.readAllLines(work.resolve("lab/src/main/java/org/example/lab/TwoOverThree.java"))
                        .size()
                < 30);
    }

    @Test
    @Order(2)
    void theyInstallFromJarsAndFromARepository() throws Exception {
        Path library = Jars.bundle(work, "org.example.library", "", Map.of());
        Path unrelated = Jars.bundle(work, "org.example.unrelated", "", Map.of());
        Map<String, byte[]> files = Jars.repository(Map.of(
                work.resolve("lab/target/org.example.lab.jar"),
                List.of("org.chalut.api", "org.example.library"),
                library,
                List.of(),
                unrelated,
                List.of()));
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                byte[] body = files.get(exchange.getRequestURI().getPath());
                boolean bodiless = body == null || exchange.getRequestMethod().equals("HEAD");
                exchange.sendResponseHeaders(body == null ? 404 : 200, bodiless ? -1 : body.length);
                if (!bodiless) {
                    exchange.getResponseBody().write(body);
                }
            }
        });
        server.start();
        try {
            ProcessBuilder install = chalut.command(
                    "plugin",
                    "install",
                    "http://localhost:" + server.getAddress().getPort() + "/");
            KINDS.forEach(kind -> install.command().add("my-" + kind + "/target/org.example.my" + kind + ".jar"));
            install.command().add("my-trend/target/org.example.mytrend.jar");
            install.environment().merge("CHALUT_OPTS", " -Dp2.httpRule=allow", String::concat);
            String said = Installation.run(install).expect(0).out();
            assertHas(said, "org.example.lab 1.0.0: stock lab-bay, importer", "org.example.library", "study my-study");
            assertEquals(KINDS.size() + 3, said.lines().count(), said);
        } finally {
            server.stop(0);
        }
    }

    @Test
    @Order(3)
    void severalProcessesAtOnceImportAndFitWithThem() throws Exception {
        double[] logs = {3.0, 2.7, 2.9, 2.4, 2.6, 2.1, 2.2, 2.0, 1.7};
        Files.writeString(
                work.resolve("bay.log"),
                "SURVEY 2001 "
                        + Arrays.stream(logs)
                                .mapToObj(log -> Double.toString(Math.exp(log)))
                                .collect(Collectors.joining(" ")));
        Files.writeString(work.resolve("port.txt"), "LANDINGS\n2001 350.5\n");
        Files.writeString(work.resolve("catch.csv"), "year,catch\n2001,100\n2002,200\n2003,600\n");
        Files.writeString(
                work.resolve("index.csv"),
                IntStream.range(0, logs.length)
                        .mapToObj(i -> (2001 + i) + "," + Math.exp(logs[i]) + "\n")
                        .collect(Collectors.joining("", "year,fleet-biomass\n", "")));
        List<Installation.Exit> exits = chalut.together(
                "show port.txt",
                "fit lab-trend bay.log --out mle",
                "fit lab-trend bay.log --out nuts --estimator nuts",
                "fit my-trend index.csv --out compass --estimator my-estimator",
                "fit my-model catch.csv --out mean");
        exits.forEach(exit -> assertFalse(exit.expect(0).err().contains("plug-in"), exit.err()));
        assertHas(exits.getFirst().out(), "landings,2001,350.5");
        assertEquals(0.8 * 300, cell(Path.of("mean/advice.csv"), "", "catch"), 1e-9);

        // Least squares on the years -4 to 4, whose squares sum to 60. The posterior is symmetric about it, with a
        // spread near 0.025.
        double slope = IntStream.range(0, logs.length)
                        .mapToDouble(i -> (i - 4) * logs[i])
                        .sum()
                / 60;
        assertEquals(slope, cell(Path.of("mle/parameters.csv"), "rate", "estimate"), 1e-5);
        assertEquals(slope, cell(Path.of("compass/parameters.csv"), "rate", "estimate"), 1e-5);
        assertEquals(slope, cell(Path.of("nuts/parameters.csv"), "rate", "mean"), 0.005);
    }

    @Test
    @Order(4)
    void studiesAReportAndAClosedLoopRunOnThem() throws Exception {
        for (Installation.Exit exit :
                chalut.together("new lab.chalut --stock lab-bay", "new loop.chalut --stock my-stock")) {
            exit.expect(0);
        }
        for (Installation.Exit exit : chalut.together(
                "add lab.chalut retrospective --input analysis=Trend",
                "add loop.chalut closed-loop --name Trial --input analysis=VPA --set runs=3 --set years=4"
                        + " --set assessment.model=shortcut --set strategy.1.rules=lab-two-over-three(cap=0.1)"
                        + " --set strategy.2.rules=my-strategy(reserve=1e9)")) {
            exit.expect(0);
        }
        chalut.run(
                        "add lab.chalut my-study --input analysis=Trend --set dataset=lab-index --set table=trend --set column=index --set factors=1,2")
                .expect(0);
        chalut.together("run lab.chalut", "run loop.chalut").forEach(exit -> exit.expect(0));
        assertEquals(
                2,
                cell(stored("lab", "scaled.csv"), "2", "value") / cell(stored("lab", "scaled.csv"), "1", "value"),
                1e-4);

        // The lab's assessment by age feeds the general methods. Its stock is steady, so each recruit yields its 2 kg
        // times F / Z = 0.6. Pope's approximation is good to 1 % here.
        assertEquals(1.2, cell(stored("lab", "reference-points.csv"), "Status quo", "ypr"), 0.012);
        assertEquals(1200, cell(stored("lab", "forecast/options.csv"), "Status quo", "catch"), 12);
        assertEquals(0, cell(stored("lab", "peels/rho.csv"), "Spawning biomass", "rho"), 0.01);
        assertEquals(1200, cell(stored("lab", "strategies.csv"), "Steady", "yield-long"), 12);
        // No stock reaches that reserve, so it sets the TAC in every year.
        assertHas(
                Files.readString(stored("loop", "terms.csv")),
                "lab-two-over-three(cap=0.1),set by,",
                "set by,reserve,100");

        chalut.run("report lab.chalut --format html --out lab.html").expect(0);
        assertHas(
                Files.readString(work.resolve("lab.html")),
                "Fitted index",
                "The survey and its trend",
                "Mohn",
                "org.example.lab");
    }

    @Test
    @Order(5)
    void theUsersCachesAreInTheUsersOwnFolder() throws Exception {
        Assumptions.assumeTrue(chalut.hasOrdinaryUser(), "The tests run as root, and cannot give way to another user.");
        assertHas(chalut.shell("ls .chalut/cache/*").out(), "cli.jsa", "config.ini");
    }

    @Test
    @Order(6)
    void anUpgradeKeepsThem() throws Exception {
        unlock();
        Path engine;
        try (Stream<Path> jars = Files.list(chalut.product.resolve("plugins"))) {
            engine = jars.filter(jar -> jar.getFileName().toString().startsWith("org.chalut.engine_"))
                    .findFirst()
                    .orElseThrow();
        }
        try (FileSystem jar = FileSystems.newFileSystem(engine)) {
            replace(jar.getPath("META-INF/MANIFEST.MF"), "Bundle-Version: \\S+", "Bundle-Version: 99.0.0");
        }
        replace(
                chalut.product.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
                "org.chalut.engine,[^,]+",
                "org.chalut.engine,99.0.0");
        chalut.shell("chmod -R a+rX,a-w \"$0\"", chalut.product.toString()).expect(0);
        List<Installation.Exit> exits = chalut.together("--version", "methods lab-trend");
        assertHas(exits.getFirst().expect(0).out(), "Chalut 99.0.0");
        assertHas(exits.getLast().expect(0).out(), "from org.example.lab 1.0.0", "rate-sd");
    }

    private static void replace(Path file, String pattern, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
    }

    @Test
    @Order(7)
    void faultyOnesAreRefusedAndAReplacementIsPointedOut() throws Exception {
        Jars.bundle(work, "org.example.future", "Import-Package: org.chalut.api.model;version=\"[1.99,2)\"", Map.of());
        Jars.bundle(
                work,
                "org.example.rival",
                "",
                Map.of("plugin.xml", Jars.pluginXml(Jars.extension("studies", "study", "leslie", "x.Y"))));
        Jars.bundle(
                work, "org.example.shadow", "Export-Package: org.apache.commons.math3.special;version=\"9\"", Map.of());
        Jars.bundle(work, "org.example.lonely", "Require-Bundle: org.example.absent", Map.of());
        String err = chalut.run(
                        "plugin install org.example.unrelated.jar org.example.future.jar org.example.rival.jar org.example.shadow.jar org.example.lonely.jar")
                .expect(1)
                .err();
        assertHas(
                err,
                "org.example.future 1.0.0 needs a newer Chalut: it asks for org.chalut.api.model 1.99.0",
                "org.example.rival 1.0.0 repeats the study id \"leslie\" of Chalut itself",
                "org.example.shadow 1.0.0 exports the package",
                "org.example.lonely 1.0.0 needs org.example.absent");
        assertFalse(Files.exists(chalut.plugins().resolve("org.example.unrelated.jar")));

        Jars.bundle(work, "org.example.library", "Bundle-Name: Rebuilt", Map.of());
        assertHas(chalut.run("plugin install org.example.library.jar").expect(0).err(), "still count as fresh");
    }

    @Test
    @Order(8)
    void withTheLabRemovedAndFaultyOnesCopiedInTheRestWorksAndTheProjectSavesWhole() throws Exception {
        Path source = Files.writeString(
                work.resolve("Thrower.java"),
                "package x; public class Thrower { public Thrower() { throw new IllegalStateException(\"torn net\"); } }");
        assertEquals(
                0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "--release", "21", source.toString()));
        Jars.bundle(
                chalut.plugins(),
                "org.example.thrower",
                "",
                Map.of(
                        "x/Thrower.class", Files.readAllBytes(work.resolve("Thrower.class")),
                        "plugin.xml",
                                Jars.pluginXml(
                                        Jars.extension("models", "model", "torn", "x.Thrower"),
                                        Jars.extension("importers", "importer", "a-torn", "x.Thrower"))));
        for (String name : List.of("org.example.future.jar", "org.example.rival.jar")) {
            Files.copy(work.resolve(name), chalut.plugins().resolve(name));
        }
        Files.writeString(chalut.plugins().resolve("junk.jar"), "no jar");
        chalut.run("plugin remove org.example.lab").expect(0);

        List<String> before = Files.readAllLines(work.resolve("lab.chalut"));
        List<Installation.Exit> exits = chalut.together(
                "fit my-model catch.csv --out again", "methods torn", "plugin list", "import lab.chalut catch.csv");
        assertHas(
                exits.get(0).expect(0).err(),
                "org.example.future 1.0.0 needs a newer Chalut",
                "\"leslie\" is claimed by org.chalut.model.depletion and org.example.rival",
                "junk.jar: It is not a jar",
                "\"a-torn\" of plug-in org.example.thrower 1.0.0 failed");
        assertHas(exits.get(1).expect(1).err(), "\"torn\" of plug-in org.example.thrower 1.0.0 failed", "torn net");
        String list = exits.get(2).expect(0).out().replaceAll(" +", " ");
        assertHas(list, "org.example.future 1.0.0 faulty", "org.example.mymodel 1.0.0 ok model my-model");
        assertFalse(list.contains("org.example.lab "), list);

        exits.get(3).expect(0);
        List<String> after = Files.readAllLines(work.resolve("lab.chalut"));
        assertHas(String.join("\n", before), "lab-trend", "lab-index");
        assertTrue(after.size() > before.size() && after.containsAll(before), String.join("\n", after));
    }
}
