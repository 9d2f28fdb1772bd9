package org.playcount.ia.ide.lsp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.xbase.lib.Functions.Function0;
import org.eclipse.xtext.xbase.lib.Functions.Function1;
import org.eclipse.xtext.xbase.lib.Functions.Function2;
import org.playcount.base.DeepStack;

/**
 * Serves requests one by one, in their order, on a stack that takes deeply nested programs. Only the client cancels
 * one; Xtext's own manager would drop them all at a change to any file.
 */
final class Requests implements IRequestManager {
    private static final Logger LOG = Logger.getLogger(Requests.class.getName());

    private final ExecutorService queue = Executors.newSingleThreadExecutor();
    private AtomicBoolean lastWriteIsOutdated = new AtomicBoolean();

    @Override
    public synchronized <V> CompletableFuture<V> runRead(Function1<? super CancelIndicator, ? extends V> read) {
        lastWriteIsOutdated = new AtomicBoolean();
        CompletableFuture<V> answer = new CompletableFuture<>();
        return answer.completeAsync(
                () -> DeepStack.call(() -> read.apply((CancelIndicator) answer::isCancelled)), queue);
    }

    /** Of several changes with no request between them, only the last has to be built. */
    @Override
    public synchronized <U, V> CompletableFuture<V> runWrite(
            Function0<? extends U> change, Function2<? super CancelIndicator, ? super U, ? extends V> build) {
        lastWriteIsOutdated.set(true);
        AtomicBoolean outdated = new AtomicBoolean();
        lastWriteIsOutdated = outdated;
        CompletableFuture<V> built = CompletableFuture.supplyAsync(
                () -> DeepStack.call(() -> build.apply((CancelIndicator) outdated::get, change.apply())), queue);
        // A notification has no answer that could carry its failure.
        return built.whenComplete((result, failure) -> {
            if (failure != null && !outdated.get()) {
                LOG.log(Level.SEVERE, "A change could not be processed.", failure);
            }
        });
    }

    /** Waits for the answers that are due. */
    @Override
    public void shutdown() {
        runRead(cancelled -> true).join();
        queue.shutdown();
    }
}
