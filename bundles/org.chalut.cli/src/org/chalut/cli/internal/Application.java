package org.chalut.cli.internal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Runs the command line inside Equinox. */
public final class Application implements IApplication {
    @Override
    public Integer start(IApplicationContext context) {
        List<String> arguments = List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        // The launcher puts a colon before each argument, so that Equinox takes none for its own.
        if (arguments.stream().allMatch(argument -> argument.startsWith(":"))) {
            arguments =
                    arguments.stream().map(argument -> argument.substring(1)).toList();
        }
        PrintWriter out = new PrintWriter(new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8), 1 << 16));
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        int status = Chalut.run(arguments, out, err);
        if (status == 0 && out.checkError()) {
            err.println("error: Standard output could not be written in full.");
            status = 1;
        }
        return status;
    }

    @Override
    public void stop() {
        // Files are replaced in one step, so there is nothing to finish.
    }
}
