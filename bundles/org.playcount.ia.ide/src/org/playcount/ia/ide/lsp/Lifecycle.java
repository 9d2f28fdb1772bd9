package org.playcount.ia.ide.lsp;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Lets messages through to the server only between {@code initialize} and {@code shutdown}, and sees the end. */
final class Lifecycle implements Endpoint {
    private enum Stage {
        NEW,
        SERVING,
        SHUT_DOWN
    }

    private final Endpoint server;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile Stage stage = Stage.NEW;

    Lifecycle(Endpoint server) {
        this.server = server;
    }

    @Override
    public CompletableFuture<?> request(String method, @Nullable Object parameter) {
        if (stage == Stage.NEW && parameter instanceof InitializeParams client) {
            stage = Stage.SERVING;
            Optional.ofNullable(client.getProcessId())
                    .flatMap(ProcessHandle::of)
                    .filter(editor -> !editor.equals(ProcessHandle.current()))
                    .ifPresent(this::endWith);
        } else if (stage == Stage.NEW) {
            return refuse(ResponseErrorCode.ServerNotInitialized, "The first request must be initialize.");
        } else if (stage == Stage.SHUT_DOWN) {
            return refuse(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
        } else if (method.equals("initialize")) {
            return refuse(ResponseErrorCode.InvalidRequest, "The server has been initialized already.");
        } else if (method.equals("shutdown")) {
            stage = Stage.SHUT_DOWN;
        }
        try {
            return server.request(method, parameter);
        } catch (UnsupportedOperationException unknown) {
            return refuse(ResponseErrorCode.MethodNotFound, "The server does not offer " + method + ".");
        }
    }

    @Override
    public void notify(String method, @Nullable Object parameter) {
        if (method.equals("exit")) {
            end();
        } else if (stage == Stage.SERVING) {
            server.notify(method, parameter);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Ending cannot fail.
    private void endWith(ProcessHandle editor) {
        editor.onExit().thenRun(this::end);
    }

    void end() {
        ended.complete(stage == Stage.SHUT_DOWN);
    }

    /** Tells whether a shutdown came first. */
    boolean awaitEnd() {
        return ended.join();
    }

    private static CompletableFuture<?> refuse(ResponseErrorCode code, String reason) {
        return CompletableFuture.failedFuture(new ResponseErrorException(new ResponseError(code, reason, null)));
    }
}
