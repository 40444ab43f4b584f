package org.chalut.report;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Mends what BIRT's DOCX emitter leaves out or misspells. It escapes all text, so each tag found here is its own. */
final class Docx {
    private static final List<Look> HEADINGS = List.of(Look.STOCK, Look.SECTION, Look.ANALYSIS);
    private static final int TWIPS_IN_A_POINT = 20;

    private Docx() {}

    static byte[] finish(byte[] rendered) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(rendered));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                byte[] part = in.readAllBytes();
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(
                        entry.getName().matches("word/(document|footer\\d+)\\.xml")
                                ? mend(new String(part, StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8)
                                : part);
            }
        }
        return bytes.toByteArray();
    }

    private static String mend(String xml) {
        String mended = xml.replaceAll(">\\s*\n\\s*<", "><")
                // Without this, LibreOffice makes all columns equally wide.
                .replace("<w:gridCol w:val=", "<w:gridCol w:w=")
                .replaceAll("</w:tcPr><w:pPr><w:jc [^>]*/></w:pPr>", "</w:tcPr>")
                .replace("<w:vAlign w:val=\"baseline\"/>", "");
        // Headings stay with what follows, and appear in the navigation pane.
        for (Look look : HEADINGS) {
            String spacing = "<w:spacing w:before=\"" + look.spaceAbove * TWIPS_IN_A_POINT + "\" w:after=\""
                    + look.spaceBelow * TWIPS_IN_A_POINT + "\"/>";
            mended = mended.replace(
                    spacing, "<w:keepNext/>" + spacing + "<w:outlineLvl w:val=\"" + HEADINGS.indexOf(look) + "\"/>");
        }
        return mended;
    }
}
