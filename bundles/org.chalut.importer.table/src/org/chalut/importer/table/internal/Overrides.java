package org.chalut.importer.table.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chalut.api.importer.ImportJob;
import org.chalut.api.importer.ImportOptions;
import org.chalut.api.importer.Mapping;
import org.chalut.api.table.Role;

/** The roles that the user gave to files, sheets and datasets. */
final class Overrides {
    private Overrides() {}

    /** What was chosen for a source by its name. */
    static Optional<String> choice(String source, ImportOptions options) {
        return options.roles().entrySet().stream()
                .filter(entry -> !source.isEmpty() && entry.getKey().strip().equalsIgnoreCase(source))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** What was chosen for a sheet, for its file, or for any table. A choice by name is reported as used. */
    static Optional<String> choice(Sheet sheet, ImportJob job) {
        for (String source : List.of(sheet.source(), sheet.file.getFileName().toString())) {
            Optional<String> choice = choice(source, job.options());
            if (choice.isPresent()) {
                job.map(new Mapping(Mapping.Kind.ROLE, source, choice.get(), Naming.CHOSEN));
                return choice;
            }
        }
        return Optional.ofNullable(job.options().roles().get(""));
    }

    static Optional<Role> role(Sheet sheet, ImportJob job, Vocabulary vocabulary) {
        return choice(sheet, job).flatMap(vocabulary::role);
    }
}
