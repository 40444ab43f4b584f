package org.chalut.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.workspace.SafeFiles;
import org.eclipse.osgi.container.ModuleRevisionBuilder;
import org.eclipse.osgi.container.ModuleRevisionBuilder.GenericInfo;
import org.eclipse.osgi.container.builders.OSGiManifestBuilderFactory;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.Version;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** What a jar says of itself. None of its code is run to find out. */
record PluginJar(
        Path file, String id, Version version, List<Extension> extensions, List<Offer> offers, List<Need> needs) {
    private static final String MEND = "Its authors must mend it.";

    /**
     * Reads a jar.
     *
     * @throws Refusal if it is no sound bundle
     */
    static PluginJar read(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ModuleRevisionBuilder bundle = manifestOf(file, zip);
            List<Offer> offers = bundle.getCapabilities().stream()
                    .map(one -> new Offer(one.getNamespace(), one.getAttributes()))
                    .toList();
            List<Extension> extensions = extensionsOf(zip);
            boolean singleton = bundle.getCapabilities().stream()
                    .anyMatch(one -> "true".equals(one.getDirectives().get("singleton")));
            if (!extensions.isEmpty() && !singleton) {
                throw new Refusal(
                        Place.file(file),
                        "Its extensions would be ignored, as the bundle is no singleton.",
                        "Its Bundle-SymbolicName must end in \";singleton:=true\".");
            }
            return new PluginJar(
                    file, bundle.getSymbolicName(), bundle.getVersion(), extensions, offers, needsOf(bundle));
        } catch (ZipException e) {
            throw new Refusal(Place.file(file), "It is not a jar, or is damaged.", "Fetch or build it again.");
        } catch (IOException e) {
            throw new Refusal(Place.file(file), "It cannot be read: " + SafeFiles.reason(e) + ".", "");
        } catch (BundleException | InvalidSyntaxException | IllegalArgumentException e) {
            throw new Refusal(Place.file(file), "Its manifest is malformed: " + e.getMessage(), MEND);
        } catch (SAXException e) {
            String line = e instanceof SAXParseException located ? " at line " + located.getLineNumber() : "";
            throw new Refusal(Place.file(file), "Its plugin.xml is malformed" + line + ": " + e.getMessage(), MEND);
        }
    }

    private static ModuleRevisionBuilder manifestOf(Path file, ZipFile zip) throws IOException, BundleException {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        ZipEntry manifest = zip.getEntry("META-INF/MANIFEST.MF");
        if (manifest != null) {
            ManifestElement.parseBundleManifest(zip.getInputStream(manifest), headers);
        }
        if (!headers.getOrDefault("Bundle-SymbolicName", "").matches("[\\w-]+(\\.[\\w-]+)*\\s*(;.*)?")) {
            throw new Refusal(
                    Place.file(file),
                    "It is not a plug-in: its manifest has no valid Bundle-SymbolicName.",
                    "\"chalut plugin new\" makes a project that builds one.");
        }
        return OSGiManifestBuilderFactory.createBuilder(headers);
    }

    private static List<Need> needsOf(ModuleRevisionBuilder bundle) throws InvalidSyntaxException {
        List<Need> needs = new ArrayList<>();
        for (GenericInfo one : bundle.getRequirements()) {
            Map<String, String> directives = one.getDirectives();
            if (directives.getOrDefault("resolution", "mandatory").equals("mandatory")
                    && directives.getOrDefault("effective", "resolve").equals("resolve")
                    && directives.containsKey("filter")) {
                needs.add(new Need(one.getNamespace(), FrameworkUtil.createFilter(directives.get("filter"))));
            }
        }
        return needs;
    }

    private static List<Extension> extensionsOf(ZipFile zip) throws IOException, SAXException {
        ZipEntry entry = zip.getEntry("plugin.xml");
        List<Extension> extensions = new ArrayList<>();
        if (entry == null) {
            return extensions;
        }
        for (Element extension :
                children(parser().parse(zip.getInputStream(entry)).getDocumentElement())) {
            for (PluginKind kind : PluginKind.values()) {
                if (extension.getAttribute("point").equals(kind.point())) {
                    children(extension).forEach(one -> extensions.add(new Extension(kind, one.getAttribute("id"))));
                }
            }
        }
        return extensions;
    }

    private static DocumentBuilder parser() {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            // The default handler would print each fault too.
            parser.setErrorHandler(new DefaultHandler());
            return parser;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<Element> children(Element parent) {
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    @Override
    public String toString() {
        return id + " " + version;
    }
}
