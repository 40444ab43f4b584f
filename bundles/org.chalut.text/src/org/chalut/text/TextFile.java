package org.chalut.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chalut.api.finding.Findings;
import org.chalut.api.finding.Place;
import org.chalut.api.finding.Refusal;
import org.chalut.api.importer.ImportOptions;

/**
 * Decodes a text file. A byte-order mark decides the encoding; failing that, the hint "encoding"; failing that,
 * UTF-16 if every other byte is zero, UTF-8 if the bytes are valid as such, and otherwise Windows-1252.
 */
public final class TextFile {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int HEAD_BYTES = 1 << 16;

    private TextFile() {}

    /**
     * The whole text. Control characters other than tabs and line ends, such as a final Ctrl-Z, become spaces.
     *
     * @throws Refusal if the file is too large or the hinted encoding is unknown
     */
    public static String read(Path file, ImportOptions options) throws IOException {
        return read(file, options, new Findings());
    }

    /** The same, with a note if the encoding had to be guessed. */
    public static String read(Path file, ImportOptions options, Findings findings) throws IOException {
        Limits.requireSmall(file);
        Optional<Charset> hinted =
                Optional.ofNullable(options.hints().get("encoding")).map(TextFile::charset);
        Runnable guessed = () -> findings.note(
                Place.file(file),
                "The file is not UTF-8, and is read as Windows-1252 wherever it is not.",
                "If letters come out wrong, name its encoding with --encoding.");
        return withoutControls(decode(Files.readAllBytes(file), hinted, guessed));
    }

    /** The start of the text, enough to recognise a format; empty if the file is not text. */
    public static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String text = decode(in.readNBytes(HEAD_BYTES), Optional.empty(), () -> {});
            // Fixed-width exports pad with a few zeros, but binary files have other control characters too.
            boolean binary = text.indexOf('\0') >= 0 && text.chars().anyMatch(c -> c > 0 && c < '\t');
            return binary ? "" : withoutControls(text);
        }
    }

    private static String withoutControls(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isControl(text.charAt(i))) {
                StringBuilder clean = new StringBuilder(text);
                IntStream.range(i, text.length())
                        .filter(at -> isControl(text.charAt(at)))
                        .forEach(at -> clean.setCharAt(at, ' '));
                return clean.toString();
            }
        }
        return text;
    }

    private static boolean isControl(char c) {
        return c < ' ' ? c != '\t' && c != '\n' && c != '\r' : c == 0x7f || c == 0xfeff || c >= 0xfffe;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new Refusal(
                    Place.WHOLE,
                    "There is no encoding \"" + name + "\".",
                    "Try UTF-8, windows-1252, ISO-8859-15 or IBM850.");
        }
    }

    private static String decode(byte[] bytes, Optional<Charset> hinted, Runnable guessed) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return new String(bytes, 3, bytes.length - 3, StandardCharsets.UTF_8);
        } else if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return new String(bytes, StandardCharsets.UTF_16);
        } else if (hinted.isPresent()) {
            return new String(bytes, hinted.get());
        } else if (mostlyZero(bytes, 0) != mostlyZero(bytes, 1)) {
            return new String(bytes, mostlyZero(bytes, 0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        boolean valid = text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
        if (valid) {
            return text;
        }
        guessed.run();
        long strays = text.chars().filter(c -> c == '\uFFFD').count();
        return text.chars().filter(c -> c > 0x7f).count() >= 2 * strays
                ? withStrayBytes(bytes)
                : new String(bytes, WINDOWS);
    }

    /** UTF-8 into which a few letters of Windows-1252 were pasted. */
    private static String withStrayBytes(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS));
        }
        return out.flip().toString();
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
    }

    /** Whether most of the even (offset 0) or odd (offset 1) bytes near the start are zero. */
    private static boolean mostlyZero(byte[] bytes, int offset) {
        int pairs = Math.min(bytes.length, 1000) / 2;
        return IntStream.range(0, pairs).filter(i -> bytes[2 * i + offset] == 0).count() * 2 > pairs;
    }
}
