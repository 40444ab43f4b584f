package org.chalut.workspace;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.workspace.model.ChalutPackage;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.BasicExtendedMetaData;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;

/** The XML of the EMF model. Reading it runs no code and opens no other file or address. */
public final class ModelXml {
    private static final int MAX_DEPTH = 20;
    private static final String RESTORE = "The file is left as it is. Restore it from version control or a backup.";

    /**
     * Since Java 24, a parser stops after 100,000 references such as "&amp;quot;". That guards against the entities of a
     * DTD, and no document that has one gets this far.
     */
    private static final Map<String, String> NO_ENTITY_LIMITS =
            Map.of("jdk.xml.maxGeneralEntitySizeLimit", "0", "jdk.xml.totalEntitySizeLimit", "0");

    private ModelXml() {}

    /** The bytes of an object that was made to be written, and is of no use afterwards. They are the same on every system. */
    public static byte[] write(EObject root) throws IOException {
        StoredText.convert(root, StoredText::encode);
        XMLResource resource = new XMLResourceImpl(URI.createURI("chalut"));
        resource.getContents().add(root);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resource.save(
                    bytes,
                    Map.of(
                            XMLResource.OPTION_ENCODING,
                            "UTF-8",
                            Resource.OPTION_LINE_DELIMITER,
                            "\n",
                            XMLResource.OPTION_FLUSH_THRESHOLD,
                            1 << 16,
                            XMLResource.OPTION_EXTENDED_META_DATA,
                            new BasicExtendedMetaData()));
        } finally {
            resource.getContents().clear();
        }
        return bytes.toByteArray();
    }

    /**
     * Reads a document of the expected class.
     *
     * @param file named in findings
     * @throws Refusal if it is anything else, is damaged, or has a format version above the newest
     */
    public static EObject read(byte[] bytes, Path file, EClass expected, int newestVersion) {
        screen(bytes, file, expected, newestVersion);
        ResourceSet resources = new ResourceSetImpl();
        resources.setPackageRegistry(new EPackageRegistryImpl());
        resources.getPackageRegistry().put(ChalutPackage.eNS_URI, ChalutPackage.eINSTANCE);
        XMLResource resource = new XMLResourceImpl(URI.createURI("chalut"));
        resources.getResources().add(resource);
        try {
            resource.load(
                    new ByteArrayInputStream(bytes),
                    Map.of(
                            XMLResource.OPTION_EXTENDED_META_DATA,
                            new BasicExtendedMetaData(resources.getPackageRegistry()),
                            XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION,
                            false,
                            XMLResource.OPTION_PARSER_PROPERTIES,
                            NO_ENTITY_LIMITS));
        } catch (IOException | RuntimeException e) {
            Optional<Resource.Diagnostic> first = resource.getErrors().stream().findFirst();
            String cause = first.map(Resource.Diagnostic::getMessage).orElse(String.valueOf(e.getMessage()));
            throw damaged(
                    Place.line(file, first.map(Resource.Diagnostic::getLine).orElse(0)),
                    cause.replaceAll("\\s*\\(chalut, \\d+, \\d+\\)", ""));
        }
        EObject root = resource.getContents().removeFirst();
        StoredText.convert(root, StoredText::decode);
        return root;
    }

    /** The refusal for a file that is not as Chalut wrote it. */
    static Refusal damaged(Place place, String cause) {
        return new Refusal(place, "The file is damaged. " + cause, RESTORE);
    }

    /**
     * Lets through only plain elements and attributes. EMF would follow a DTD, a schema location, a foreign namespace
     * or an href, so it never sees a document that has one.
     */
    private static void screen(byte[] bytes, Path file, EClass expected, int newestVersion) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        NO_ENTITY_LIMITS.forEach(factory::setProperty);
        int depth = 0;
        boolean started = false;
        String lastClosed = "";
        try (BufferedReader text = new BufferedReader(
                new InputStreamReader(new ByteArrayInputStream(bytes), StandardCharsets.UTF_8.newDecoder()))) {
            text.mark(1);
            if (text.read() != '\uFEFF') {
                text.reset();
            }
            XMLStreamReader xml = factory.createXMLStreamReader(text);
            if (xml.getCharacterEncodingScheme() != null
                    && !xml.getCharacterEncodingScheme().equalsIgnoreCase("UTF-8")) {
                throw damaged(Place.line(file, 1), "It declares an encoding other than UTF-8.");
            }
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.DTD) {
                    throw damaged(here(file, xml), "It has a DOCTYPE, which Chalut never writes and does not read.");
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                    lastClosed = xml.getLocalName();
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    if (!started) {
                        screenRoot(xml, file, expected, newestVersion);
                        started = true;
                    }
                    screenElement(xml, file, ++depth);
                    // EMF would keep the second table of a dataset, as a bad merge can leave it, and drop the first.
                    if (depth > 2
                            && lastClosed.equals("table")
                            && xml.getLocalName().equals("table")) {
                        throw damaged(here(file, xml), "The table of a dataset is given twice.");
                    }
                    lastClosed = "";
                }
            }
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
            throw malformed(bytes, file, line, started, expected);
        } catch (IOException e) {
            throw malformed(bytes, file, 0, started, expected);
        }
    }

    private static void screenRoot(XMLStreamReader xml, Path file, EClass expected, int newestVersion) {
        if (!ChalutPackage.eNS_URI.equals(xml.getNamespaceURI())
                || !xml.getLocalName().equals(expected.getName())) {
            throw foreign(file, expected);
        }
        String version = String.valueOf(xml.getAttributeValue(null, "formatVersion"));
        if (!version.matches("[1-9]\\d{0,8}")) {
            throw damaged(here(file, xml), "It states no format version.");
        }
        if (Integer.parseInt(version) > newestVersion) {
            throw new Refusal(
                    Place.file(file),
                    "A newer Chalut wrote it, in format " + version + "; this one reads up to format " + newestVersion
                            + ".",
                    "The file is left as it is. Open it with a newer Chalut.");
        }
    }

    private static void screenElement(XMLStreamReader xml, Path file, int depth) {
        if (depth > MAX_DEPTH) {
            throw damaged(here(file, xml), "Its elements are nested more than " + MAX_DEPTH + " deep.");
        }
        boolean plain = xml.getNamespaceCount() == (depth == 1 ? 1 : 0);
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String prefix = xml.getAttributePrefix(i);
            plain &= (prefix == null || prefix.isEmpty())
                    && !xml.getAttributeLocalName(i).equals("href");
        }
        if (!plain) {
            throw damaged(here(file, xml), "It refers to another document or namespace, which Chalut does not follow.");
        }
    }

    private static Place here(Path file, XMLStreamReader xml) {
        return Place.line(file, xml.getLocation().getLineNumber());
    }

    private static Refusal malformed(byte[] bytes, Path file, int line, boolean started, EClass expected) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        Matcher mark = Pattern.compile("^(<{7}|>{7}) ", Pattern.MULTILINE).matcher(text);
        if (mark.find()) {
            return new Refusal(
                    Place.line(
                            file,
                            1 + (int) text.substring(0, mark.start()).lines().count()),
                    "The file holds the conflict marks of an unfinished git merge.",
                    "It is left as it is. Keep one side of each conflict, remove the marks and open it again.");
        }
        if (!started && !text.isBlank() && !text.startsWith("<?xml")) {
            return foreign(file, expected);
        }
        return damaged(
                Place.line(file, line),
                text.strip().endsWith("</chalut:" + expected.getName() + ">")
                        ? "It is not well-formed XML in UTF-8."
                        : "It ends too early: it was truncated, perhaps by an interrupted copy.");
    }

    private static Refusal foreign(Path file, EClass expected) {
        return new Refusal(
                Place.file(file),
                "This is not a Chalut " + expected.getName().toLowerCase(Locale.ROOT) + " file.",
                "Name a .chalut file. To start one from data files, use \"chalut new\" and \"chalut import\".");
    }
}
