package org.chalut.product;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;

/** Makes small bundles, and p2 repositories of bundles. */
final class Jars {
    private Jars() {}

    /** Writes ID.jar, at version 1.0.0, with more headers and with files by their names. */
    static Path bundle(Path folder, String id, String headers, Map<String, byte[]> files) throws IOException {
        String manifest =
                "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-Version: 1.0.0\nBundle-SymbolicName: " + id
                        + ";singleton:=true\n" + headers + "\n";
        Path jar = folder.resolve(id + ".jar");
        try (JarOutputStream out = new JarOutputStream(
                Files.newOutputStream(jar), new Manifest(new ByteArrayInputStream(utf8(manifest))))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return jar;
    }

    /** An extension of one of the API's points. */
    static String extension(String point, String kind, String id, String type) {
        return "<extension point='org.chalut.api." + point + "'><" + kind + " id='" + id
                + "' name='Faulty' summary='Faulty.' class='" + type + "'/></extension>";
    }

    static byte[] pluginXml(String... extensions) {
        return utf8(
                "<?xml version='1.0'?><?eclipse version='3.4'?><plugin>" + String.join("", extensions) + "</plugin>");
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /**
     * The files of a p2 repository, by their paths.
     *
     * @param needs for each jar, named ID.jar, the bundles that it requires
     */
    static Map<String, byte[]> repository(Map<Path, List<String>> needs) throws IOException, NoSuchAlgorithmException {
        Map<String, byte[]> files = new HashMap<>();
        StringBuilder units = new StringBuilder();
        StringBuilder artifacts = new StringBuilder();
        for (Map.Entry<Path, List<String>> bundle : needs.entrySet()) {
            String id = bundle.getKey().getFileName().toString().replaceFirst("\\.jar$", "");
            byte[] bytes = Files.readAllBytes(bundle.getKey());
            files.put("/plugins/" + id + "_1.0.0.jar", bytes);
            String artifact = "<artifact classifier='osgi.bundle' id='" + id + "' version='1.0.0'";
            units.append("<unit id='" + id + "' version='1.0.0'><provides><provided namespace='osgi.bundle' name='" + id
                    + "' version='1.0.0'/></provides><requires>");
            bundle.getValue()
                    .forEach(need ->
                            units.append("<required namespace='osgi.bundle' name='" + need + "' range='0.0.0'/>"));
            units.append("</requires><artifacts>" + artifact + "/></artifacts></unit>");
            artifacts.append(artifact + "><properties><property name='download.checksum.sha-256' value='"
                    + HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes))
                    + "'/></properties></artifact>");
        }
        files.put("/content.xml", utf8("""
                <?xml version='1.0'?><?metadataRepository version='1.2.0'?>
                <repository name='Lab' version='1'
                  type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'>
                """ + "<units>" + units + "</units></repository>"));
        files.put("/artifacts.xml", utf8("""
                <?xml version='1.0'?><?artifactRepository version='1.1.0'?>
                <repository name='Lab' version='1' type='org.eclipse.equinox.p2.artifact.repository.simpleRepository'>
                <mappings><rule filter='(classifier=osgi.bundle)' output='${repoUrl}/plugins/${id}_${version}.jar'/></mappings>
                """ + "<artifacts>" + artifacts + "</artifacts></repository>"));
        return files;
    }
}
