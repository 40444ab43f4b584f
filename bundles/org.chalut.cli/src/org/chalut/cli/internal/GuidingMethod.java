package org.chalut.cli.internal;

import picocli.CommandLine.Option;

/** The option by which a command that runs no method reads files as a fit of one would. */
final class GuidingMethod {
    @Option(
            names = "--method",
            paramLabel = "METHOD",
            order = 19,
            description = "Read the files as \"chalut fit METHOD\" does, which knows more headers and layouts.")
    String id;
}
