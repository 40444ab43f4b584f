package org.chalut.engine.store;

import java.util.stream.Stream;
import org.chalut.api.result.Result;
import org.chalut.workspace.Digests;

/** A result with its provenance. */
public record StoredResult(Result result, Provenance provenance) {
    /** The digest of its tables, which is what the analyses built on it depend on. */
    public String digest() {
        return Digests.of(result.tables().stream()
                .flatMap(table -> Stream.of(table.name(), Digests.of(table.table())))
                .toList());
    }
}
