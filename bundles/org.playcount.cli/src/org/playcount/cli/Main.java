package org.playcount.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import org.playcount.ia.IaStandaloneSetup;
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
        footerHeading = "%nWhich command answers what:%n",
        footer = {
            "  How likely is it to fail, and how?            reliability",
            "  What can the best or the worst context do?    extremes",
            "  How does that change with a constant?         sweep",
            "  Up to which value is a requirement met?       sweep --require P --boundary",
            "  Which part matters most?                      sensitivity",
            "  What is the formula?                          formula",
            "  Can it fail at all?                           safety",
            "  Do two programs behave alike?                 compare",
            "  How much of a secret gets out?                leakage",
            "  Can I bring a PRISM model or a fault tree?    convert"
        },
        exitCodeListHeading = "%nExit status, the highest over all files:%n",
        exitCodeList = {
            "0:done",
            "1:--require or --at-most is not met, unsafe, different, or an expectation is false",
            "2:bad input or usage",
            "3:stopped by a limit, verdict unknown, an expectation open, or LattE failed; what is not known is grey. Also an internal error, a failed write, or Java failing to start"
        })
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            IdeCommand.class,
            ReliabilityCommand.class,
            ExtremesCommand.class,
            SweepCommand.class,
            SensitivityCommand.class,
            FormulaCommand.class,
            SafetyCommand.class,
            CompareCommand.class,
            LeakageCommand.class,
            AutomatonCommand.class,
            ConvertCommand.class,
            CheckCommand.class,
            TestCommand.class,
            LanguageServerCommand.class);

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Playcount 0.3.0"};
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
        // A library's stray line must not land in JSON or in the language server's stream.
        System.setOut(System.err);
        PrintWriter err = writer(new FileOutputStream(FileDescriptor.err));
        int status = ExitStatus.STOPPED;
        try {
            warmUp();
            StandardOutput out = new StandardOutput();
            status = run(arguments, writer(out), err);
            out.complaint().ifPresent(complaint -> err.println("playcount: " + complaint));
        } catch (RuntimeException | Error failure) {
            internalError(failure, err);
        } finally {
            System.exit(status);
        }
    }

    /** Setting the language up takes longer than reading the options, and can go on meanwhile. */
    private static void warmUp() {
        Thread thread = new Thread(IaStandaloneSetup::injector, "Language set-up");
        thread.setDaemon(true);
        // Whoever needs the language next meets the same failure, and reports it.
        thread.setUncaughtExceptionHandler((failed, failure) -> {});
        thread.start();
    }

    /** Returns the exit status. */
    public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        try {
            int status = execute(arguments, out, err);
            return out.checkError() ? ExitStatus.STOPPED : status;
        } catch (Error failure) {
            // Left to the JVM it would be status 1, which means unsafe.
            return internalError(failure, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int internalError(Throwable failure, PrintWriter err) {
        err.println("playcount: internal error: " + failure);
        return ExitStatus.STOPPED;
    }

    private static int execute(String[] arguments, PrintWriter out, PrintWriter err) {
        CommandLine commandLine = new CommandLine(new Main());
        // Reading a command's options takes a noticeable moment, so the others are left out where one is named.
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(commandLine::addSubcommand);
        commandLine
                .getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec()
                        .usageMessage()
                        .footerHeading("")
                        .footer(""));
        return commandLine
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
                .setExecutionExceptionHandler((failure, command, parsed) -> internalError(failure, err))
                .execute(arguments);
    }

    // UTF-8 whatever the locale, since conditions and JSON need it.
    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), true);
    }
}
