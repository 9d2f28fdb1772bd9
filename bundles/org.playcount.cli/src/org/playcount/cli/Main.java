package org.playcount.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
        name = "playcount",
        description = "Tells exactly how likely an Idealized Algol program is to fail.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            IdeCommand.class,
            ReliabilityCommand.class,
            SweepCommand.class,
            SafetyCommand.class,
            AutomatonCommand.class,
            CheckCommand.class,
            LanguageServerCommand.class
        },
        exitCodeListHeading = "%nExit status, the highest over all files:%n",
        exitCodeList = {
            "0:done",
            "1:--require is not met, or unsafe",
            "2:bad input or usage",
            "3:stopped by a limit, verdict unknown, or LattE failed; what is not known is grey"
        })
public final class Main {
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Playcount 0.1.0"};
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
        // A library's stray line must not land in JSON or in the language server's stream.
        System.setOut(System.err);
        System.exit(run(arguments, writer(FileDescriptor.out), writer(FileDescriptor.err)));
    }

    /** Returns the exit status. */
    public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        int status = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((failure, given) -> {
                    err.println("playcount: " + failure.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(failure, err);
                    err.println(
                            "See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return ExitStatus.BAD_INPUT;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    err.println("playcount: internal error: " + failure);
                    return ExitStatus.STOPPED;
                })
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    // UTF-8 whatever the locale, since conditions and JSON need it.
    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), true);
    }
}
