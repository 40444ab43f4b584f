package org.chalut.workspace;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.chalut.api.table.Axis;
import org.chalut.api.table.Column;
import org.chalut.api.table.Table;

/** SHA-256 digests, by which changed files, datasets and results are noticed. */
public final class Digests {
    private final MessageDigest sha;
    private final ByteBuffer buffer = ByteBuffer.allocate(8192);

    private Digests() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }

    public static String of(byte[] bytes) {
        return HexFormat.of().formatHex(new Digests().sha.digest(bytes));
    }

    /** The digest of texts, in order. */
    public static String of(List<String> texts) {
        Digests digest = new Digests();
        texts.forEach(digest::add);
        return digest.finish();
    }

    /** The digest of keys, names, units and values. Stored results hold it, so its recipe must not change. */
    public static String of(Table table) {
        Digests digest = new Digests();
        digest.add(table.axes().size());
        for (Axis axis : table.axes()) {
            digest.add(axis.name());
            digest.add(axis.unit());
            digest.add(axis.hasPlusGroup() ? -axis.size() : axis.size());
            for (int i = 0; i < axis.size(); i++) {
                digest.add(axis.key(i));
            }
        }
        for (Column column : table.columns()) {
            digest.add(column.name());
            digest.add(column.unit());
            for (int cell = 0; cell < column.size(); cell++) {
                if (column.isNumeric()) {
                    digest.add(Double.doubleToLongBits(column.number(cell)));
                } else {
                    digest.add(column.text(cell));
                }
            }
        }
        return digest.finish();
    }

    private void add(long value) {
        if (!buffer.hasRemaining()) {
            flush();
        }
        buffer.putLong(value);
    }

    private void add(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        add(bytes.length);
        flush();
        sha.update(bytes);
    }

    private void flush() {
        sha.update(buffer.flip());
        buffer.clear();
    }

    private String finish() {
        flush();
        return HexFormat.of().formatHex(sha.digest());
    }
}
