package org.chalut.engine.store;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.chalut.api.model.Replicate;
import org.chalut.api.setting.Assignment;
import org.chalut.workspace.StoredText;

/**
 * The replicates that one process has finished. The file is a header and then a record for each, and only ever grows.
 * Each block carries its length and a checksum, so whatever a kill or a full disk leaves of the last one is ignored.
 */
final class JournalFile implements AutoCloseable {
    /** Changes with the layout. A journal is no lasting record, so older ones are simply not read. */
    private static final String FORMAT = "Chalut replicates 1";

    private final Path path;
    private final OutputStream out;

    /**
     * What a file's replicates belong to.
     *
     * @param recipe all that they depend on
     * @param count the replicates of the whole study
     */
    record Header(List<Assignment> recipe, int count, Shard shard) {}

    private interface Block {
        void writeTo(DataOutputStream data) throws IOException;
    }

    /** Starts a new file. */
    JournalFile(Path path, Header header) throws IOException {
        this.path = path;
        Files.createDirectories(path.getParent());
        out = Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
        try {
            append(data -> {
                data.writeUTF(FORMAT);
                data.writeInt(header.count());
                data.writeInt(header.shard().number());
                data.writeInt(header.shard().of());
                writeTexts(
                        data,
                        header.recipe().stream()
                                .flatMap(part -> Stream.of(part.name(), part.value()))
                                .toList());
            });
        } catch (IOException e) {
            out.close();
            throw e;
        }
    }

    Path path() {
        return path;
    }

    /** Adds a replicate. Safe for several threads. */
    void add(int number, Replicate replicate) throws IOException {
        append(data -> {
            ByteBuffer values = ByteBuffer.allocate(replicate.values().length * Double.BYTES);
            values.asDoubleBuffer().put(replicate.values());
            data.writeInt(number);
            writeBytes(data, values.array());
            writeTexts(data, replicate.events());
        });
    }

    private void append(Block block) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        block.writeTo(new DataOutputStream(bytes));
        byte[] content = bytes.toByteArray();
        ByteBuffer framed = ByteBuffer.allocate(content.length + 2 * Integer.BYTES)
                .putInt(content.length)
                .put(content)
                .putInt(checksum(content));
        synchronized (out) {
            out.write(framed.array());
        }
    }

    private static int checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }

    private static void writeBytes(DataOutputStream data, byte[] bytes) throws IOException {
        data.writeInt(bytes.length);
        data.write(bytes);
    }

    private static void writeTexts(DataOutputStream data, List<String> texts) throws IOException {
        data.writeInt(texts.size());
        for (String text : texts) {
            writeBytes(data, StoredText.encode(text).getBytes(StandardCharsets.UTF_8));
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    /**
     * Reads a file as far as it is whole.
     *
     * @param wanted whether the replicates under a header are to be read
     * @return its header; empty if it has none that can be read
     */
    static Optional<Header> read(Path path, Predicate<Header> wanted, BiConsumer<Integer, Replicate> each)
            throws IOException {
        Header header = null;
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(path), 1 << 16))) {
            header = readHeader(block(in));
            while (wanted.test(header)) {
                DataInputStream data = block(in);
                int number = data.readInt();
                ByteBuffer bytes = ByteBuffer.wrap(readBytes(data));
                double[] values = new double[bytes.remaining() / Double.BYTES];
                bytes.asDoubleBuffer().get(values);
                each.accept(Objects.checkIndex(number, header.count()), new Replicate(values, readTexts(data)));
            }
            return Optional.of(header);
        } catch (EOFException | UTFDataFormatException | IllegalArgumentException | IndexOutOfBoundsException end) {
            return Optional.ofNullable(header);
        }
    }

    private static Header readHeader(DataInputStream data) throws IOException {
        if (!data.readUTF().equals(FORMAT)) {
            throw new EOFException();
        }
        int count = data.readInt();
        Shard shard = new Shard(data.readInt(), data.readInt());
        List<String> texts = readTexts(data);
        return new Header(
                IntStream.range(0, texts.size() / 2)
                        .mapToObj(i -> new Assignment(texts.get(2 * i), texts.get(2 * i + 1)))
                        .toList(),
                count,
                shard);
    }

    private static DataInputStream block(DataInputStream in) throws IOException {
        byte[] content = readBytes(in);
        if (in.readInt() != checksum(content)) {
            throw new EOFException();
        }
        return new DataInputStream(new ByteArrayInputStream(content));
    }

    /** A damaged length takes no more memory than the file has bytes. */
    private static byte[] readBytes(DataInputStream in) throws IOException {
        int length = in.readInt();
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return bytes;
    }

    private static List<String> readTexts(DataInputStream data) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = data.readInt(); left > 0; left--) {
            texts.add(StoredText.decode(new String(readBytes(data), StandardCharsets.UTF_8)));
        }
        return texts;
    }
}
