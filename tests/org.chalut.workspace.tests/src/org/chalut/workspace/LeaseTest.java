package org.chalut.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeaseTest {
    @TempDir
    Path folder;

    @Test
    void aLeaseHasOneHolderAtATime() throws IOException {
        Path file = folder.resolve("lease");
        Lease first = Lease.tryTake(file).orElseThrow();
        assertEquals(Optional.empty(), Lease.tryTake(file));
        first.close();
        Lease.tryTake(file).orElseThrow().close();
        assertFalse(Files.exists(file));
    }

    @Test
    void theLeaseOfAKilledProcessIsTakenOver() throws IOException {
        Path file = Files.writeString(folder.resolve("lease"), "12345678");
        Lease.tryTake(file, Duration.ofMillis(100)).orElseThrow().close();
        assertFalse(Files.exists(file));
    }
}
