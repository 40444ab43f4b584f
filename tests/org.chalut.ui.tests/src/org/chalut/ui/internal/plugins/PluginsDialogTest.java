package org.chalut.ui.internal.plugins;

import static org.chalut.ui.internal.testing.Robot.click;
import static org.chalut.ui.internal.testing.Robot.fill;
import static org.chalut.ui.internal.testing.Robot.menu;
import static org.chalut.ui.internal.testing.Robot.see;
import static org.chalut.ui.internal.testing.Robot.until;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.chalut.ui.internal.testing.InWorkbench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PluginsDialogTest extends InWorkbench {
    @AfterEach
    void forgetTheFolder() {
        System.clearProperty("chalut.plugins");
    }

    @Test
    void aJarIsInstalledListedAndRemoved() throws IOException {
        System.setProperty("chalut.plugins", folder.resolve("plugins").toString());
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
        manifest.getMainAttributes().putValue("Bundle-SymbolicName", "org.example.net");
        Path jar = folder.resolve("download.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            out.flush();
        }
        Path installed = folder.resolve("plugins/org.example.net.jar");

        menu("Help", "Plug-ins");
        see("There is no plug-in");
        click("Install…");
        fill("Source:", jar.toString());
        click("Install");
        see("org.example.net");
        see("when the workbench restarts");
        assertArrayEquals(Files.readAllBytes(jar), Files.readAllBytes(installed));

        click("Remove");
        see("Projects still open without it");
        click("Remove");
        until("the jar to go", () -> !Files.exists(installed));
        see("There is no plug-in");
        click("Close");
    }
}
