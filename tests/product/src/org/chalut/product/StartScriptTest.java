package org.chalut.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StartScriptTest {
    @TempDir
    Path folder;

    @Test
    void theDemoWritesBothReportsAndPrintsTheAdvice() throws IOException, InterruptedException {
        Installation.Exit exit = Installation.run(folder, "demo").expect(0);
        assertTrue(exit.out().contains("the catch in 1988 is"), exit.out());
        assertTrue(exit.err().lines().allMatch(line -> line.startsWith("note: ")), exit.err());
        assertTrue(Files.readString(folder.resolve("chalut-demo/report.html")).contains("Catch options for 1988"));
        assertTrue(Files.readString(folder.resolve("chalut-demo/report.pdf"), StandardCharsets.ISO_8859_1)
                .startsWith("%PDF"));
    }

    @Test
    void exitStatusesComeThroughAndEquinoxTakesNoArgument() throws IOException, InterruptedException {
        assertTrue(Installation.run(folder, "show", "-debug").expect(2).err().startsWith("error: "));
        Installation.Exit exit =
                Installation.run(folder, "check", "absent.chalut").expect(1);
        assertEquals(List.of("", 1L), List.of(exit.out(), exit.err().lines().count()));
        assertTrue(Installation.run(folder).expect(1).err().contains("needs a display"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"en -Duser.country=US", "fr -Duser.country=FR", "tr -Duser.country=TR", "ar -Duser.country=EG"})
    void namesWithAccentsAndNumbersAreTheSameInAnyLocale(String language) throws IOException, InterruptedException {
        Files.writeString(
                Files.createDirectory(folder.resolve("données 2024")).resolve("mortalité.DAT"),
                "T\n1 5\n2001 2001\n1 1\n3\n0.25\n");
        ProcessBuilder show = Installation.chalut(folder, "show", "données 2024/mortalité.DAT");
        show.environment().put("LC_ALL", "C");
        show.environment().put("CHALUT_OPTS", "-Duser.language=" + language);
        assertEquals(
                "dataset,year,age,value\nnatural-mortality,2001,1,0.25\n",
                Installation.run(show).expect(0).out());
    }

    @Test
    void everyScriptSaysWhatToInstallWhenJavaIsTooOld() throws IOException, InterruptedException {
        Path old = Files.createDirectories(folder.resolve("jdk/bin")).getParent();
        Files.writeString(old.resolve("release"), "JAVA_VERSION=\"17.0.2\"\n");
        for (String tool : List.of("java", "javac")) {
            assertTrue(
                    Files.createFile(old.resolve("bin").resolve(tool)).toFile().setExecutable(true));
        }
        for (String script :
                List.of(Installation.script(), Installation.ROOT.resolve("mvnw").toString())) {
            ProcessBuilder start = Installation.process(folder, List.of(script, "--version"));
            start.environment().put("CHALUT_JAVA_HOME", old.toString());
            String err = Installation.run(start).expect(1).err();
            assertTrue(err.contains("version 21 or later") && err.contains("Install"), err);
        }
    }

    @Test
    void anInterruptedOrDamagedClassArchiveIsMadeAgain() throws IOException, InterruptedException {
        String home = Path.of(Installation.script()).getParent().toString();
        // The copy holds the folder of the archive as a killed first start leaves it, and then an archive with zeroed
        // blocks.
        String script = """
                set -e
                cp -R "$0" copy && rm -rf copy/configuration/classes-*
                copy/chalut --version && archive=$(ls copy/configuration/classes-*/cli.jsa)
                rm -f "${archive%/*}"/* && copy/chalut --version
                chmod u+w "$archive" && dd if=/dev/zero of="$archive" bs=1048576 seek=2 count=8 conv=notrunc
                damaged=$(cksum <"$archive")
                CHALUT_OPTS=-Xshare:on copy/chalut --version
                [ "$(cksum <"$archive")" != "$damaged" ]
                """;
        Installation.run(Installation.process(folder, List.of("sh", "-c", script, home)))
                .expect(0);
    }

    @Test
    void theUserMayChooseTheGarbageCollector() throws IOException, InterruptedException {
        ProcessBuilder start = Installation.chalut(folder, "--version");
        start.environment().put("CHALUT_OPTS", "-Xmx512m -XX:+UseG1GC -Xlog:gc:stderr");
        assertTrue(Installation.run(start).expect(0).err().contains("Using G1"));
    }
}
