package org.playcount.ia.ide.lsp;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.eclipse.xtext.util.Modules2;
import org.playcount.ia.IaRuntimeModule;
import org.playcount.ia.IaStandaloneSetup;

/** Xtext's language server, for {@code .ia} files. */
public final class IaLanguageServer {
    private IaLanguageServer() {}

    /** Serves until the client says exit or closes the stream, and tells whether it asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out) {
        // Registers the model with EMF, which the second injector must not do again.
        IaStandaloneSetup.injector();
        Injector language = Guice.createInjector(Modules2.mixin(new IaRuntimeModule(), new IaIdeModule()));
        IResourceServiceProvider.Registry registry = new ResourceServiceProviderRegistryImpl();
        for (String extension : List.of("ia", "IA")) {
            registry.getExtensionToFactoryMap().put(extension, language.getInstance(IResourceServiceProvider.class));
            Resource.Factory.Registry.INSTANCE
                    .getExtensionToFactoryMap()
                    .put(extension, language.getInstance(IResourceFactory.class));
        }
        Lifecycle lifecycle = new Lifecycle();
        LanguageServerImpl server = Guice.createInjector(Modules2.mixin(new ServerModule(), binder -> {
                    binder.bind(IResourceServiceProvider.Registry.class).toInstance(registry);
                    binder.bind(ILanguageServerShutdownAndExitHandler.class).toInstance(lifecycle);
                }))
                .getInstance(LanguageServerImpl.class);
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out);
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        try {
            while (!listening.isDone() && !lifecycle.exited.await(50, TimeUnit.MILLISECONDS)) {
                Thread.onSpinWait();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        listening.cancel(true);
        return lifecycle.shutDown;
    }

    /** Xtext's own handler would end the whole process. */
    private static final class Lifecycle implements ILanguageServerShutdownAndExitHandler {
        final CountDownLatch exited = new CountDownLatch(1);
        volatile boolean shutDown;

        @Override
        public void shutdown() {
            shutDown = true;
        }

        @Override
        public void exit() {
            exited.countDown();
        }
    }
}
