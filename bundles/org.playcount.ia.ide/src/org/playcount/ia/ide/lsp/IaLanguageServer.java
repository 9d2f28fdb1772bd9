package org.playcount.ia.ide.lsp;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.UriExtensions;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.ide.server.semantictokens.SemanticTokensService;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.eclipse.xtext.util.IFileSystemScanner;
import org.eclipse.xtext.util.Modules2;
import org.playcount.ia.IaRuntimeModule;
import org.playcount.ia.IaStandaloneSetup;

/** Xtext's language server, for {@code .ia} files. */
public final class IaLanguageServer {
    private IaLanguageServer() {}

    /** Serves until the client says exit, closes the stream or ends, and tells whether it asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out) {
        Server server = newServer();
        Map<String, JsonRpcMethod> methods = new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        methods.putAll(server.supportedMethods());
        MessageJsonHandler json = new MessageJsonHandler(methods);
        Lifecycle lifecycle = new Lifecycle(ServiceEndpoints.toEndpoint(server));
        MessageConsumer client = new StreamMessageConsumer(out, json);
        RemoteEndpoint remote = new RemoteEndpoint(client, lifecycle);
        server.connect(ServiceEndpoints.toServiceObject(remote, LanguageClient.class));
        Thread listener = new Thread(
                () -> {
                    try (StreamMessageProducer messages = new Input(in, json, remote, client)) {
                        messages.listen(remote);
                    } finally {
                        lifecycle.end();
                    }
                },
                "Language server input");
        listener.setDaemon(true);
        listener.start();
        boolean wasShutDown = lifecycle.awaitEnd();
        server.getRequestManager().shutdown();
        return wasShutDown;
    }

    private static Server newServer() {
        // Registers the model with EMF, which the second injector must not do again.
        IaStandaloneSetup.injector();
        Client client = new Client();
        Programs programs = new Programs();
        Injector language =
                Guice.createInjector(Modules2.mixin(new IaRuntimeModule(), new IaIdeModule(client, programs)));
        IResourceServiceProvider.Registry registry = new ResourceServiceProviderRegistryImpl();
        registry.getExtensionToFactoryMap().put("ia", language.getInstance(IResourceServiceProvider.class));
        Resource.Factory.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .put("ia", language.getInstance(IResourceFactory.class));
        Server server = new Server(client);
        Guice.createInjector(Modules2.mixin(new ServerModule(), binder -> {
                    binder.bind(IResourceServiceProvider.Registry.class).toInstance(registry);
                    binder.bind(IRequestManager.class).toInstance(new Requests());
                    binder.bind(UriExtensions.class).toInstance(new BufferUris());
                    binder.bind(WorkspaceManager.class).to(Buffers.class);
                    binder.bind(SemanticTokensService.class).toProvider(() -> new Colours(programs));
                    binder.bind(IFileSystemScanner.class).toInstance((folder, files) -> {});
                }))
                .injectMembers(server);
        programs.serve(server.buffers());
        return server;
    }

    /** JSON-RPC wants an answer even to what cannot be read, which LSP4J would only log. */
    private static final class Input extends StreamMessageProducer {
        private final MessageConsumer client;

        Input(InputStream in, MessageJsonHandler json, RemoteEndpoint remote, MessageConsumer client) {
            super(in, json, remote);
            this.client = client;
        }

        @Override
        protected void fireError(Throwable failure) {
            ResponseMessage response = new ResponseMessage();
            response.setError(new ResponseError(
                    ResponseErrorCode.ParseError, "The message cannot be read: " + failure.getMessage(), null));
            client.consume(response);
        }
    }
}
