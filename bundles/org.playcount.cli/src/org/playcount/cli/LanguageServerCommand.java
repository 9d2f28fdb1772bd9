package org.playcount.cli;

import java.util.concurrent.Callable;
import org.playcount.ia.ide.lsp.IaLanguageServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "language-server", description = "Speaks the Language Server Protocol on standard input and output.")
final class LanguageServerCommand implements Callable<Integer> {
    // Many clients pass it, to ask for what is done anyway.
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    @Override
    public Integer call() {

        // The protocol asks for status 1 if the client left without a shutdown.
        return IaLanguageServer.serve(System.in, new StandardOutput()) ? ExitStatus.DONE : 1;
    }
}
