package org.playcount.ia.ide.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import org.playcount.ia.ide.lsp.IaLanguageServer;

/**
 * A client of the language server that shares no code with it: it frames its own messages, and fails on any byte
 * that is not the protocol's. The JSON given to it may leave keys bare, and quote with apostrophes.
 */
final class Editor implements AutoCloseable {
    private final OutputStream toServer;
    private final InputStream fromServer;
    private final FutureTask<Boolean> serving;
    private final List<JsonObject> received = new ArrayList<>();
    private int lastId;

    Editor() throws IOException {
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        toServer = Channels.newOutputStream(up.sink());
        fromServer = Channels.newInputStream(down.source());
        serving = new FutureTask<>(() ->
                IaLanguageServer.serve(Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink())));
        new Thread(serving).start();
    }

    /** Gives the server's capabilities. */
    JsonObject initialize(String parameters) throws IOException {
        JsonObject capabilities =
                ask("initialize", parameters).getAsJsonObject().getAsJsonObject("capabilities");
        tell("initialized", "{}");
        return capabilities;
    }

    /** Gives the diagnostics. */
    JsonElement open(String uri, String text) throws IOException {
        tell(
                "textDocument/didOpen",
                "{textDocument: {uri: '" + uri + "', languageId: 'ia', version: 1, text: " + new JsonPrimitive(text)
                        + "}}");
        return diagnostics(uri);
    }

    /** The next ones that are published under just this spelling of the URI. */
    JsonElement diagnostics(String uri) throws IOException {
        return await(message -> message.has("params")
                        && message.getAsJsonObject("params")
                                .get("uri")
                                .getAsString()
                                .equals(uri))
                .getAsJsonObject("params")
                .get("diagnostics");
    }

    void tell(String method, String parameters) throws IOException {
        send(json("{jsonrpc: '2.0', method: '" + method + "', params: " + parameters + "}")
                .toString());
    }

    /** Gives the request's id, and does not wait. */
    int request(String method, String parameters) throws IOException {
        send(json("{jsonrpc: '2.0', id: " + ++lastId + ", method: '" + method + "', params: " + parameters + "}")
                .toString());
        return lastId;
    }

    JsonObject response(int id) throws IOException {
        return await(message -> new JsonPrimitive(id).equals(message.get("id")));
    }

    JsonElement ask(String method, String parameters) throws IOException {
        JsonObject response = response(request(method, parameters));
        assertTrue(response.toString(), response.has("result"));
        return response.get("result");
    }

    /** Gives the error's code. */
    int refusal(String method, String parameters) throws IOException {
        JsonObject response = response(request(method, parameters));
        assertTrue(response.toString(), response.has("error"));
        return response.getAsJsonObject("error").get("code").getAsInt();
    }

    void send(String body) throws IOException {
        toServer.write(("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body).getBytes(UTF_8));
    }

    JsonObject await(Predicate<JsonObject> wanted) throws IOException {
        while (received.stream().noneMatch(wanted)) {
            received.add(read());
        }
        JsonObject found = received.stream().filter(wanted).findFirst().orElseThrow();
        received.remove(found);
        return found;
    }

    private JsonObject read() throws IOException {
        String header = "";
        while (!header.endsWith("\r\n\r\n")) {
            int next = fromServer.read();
            assertFalse("the server has left", next < 0);
            header += (char) next;
        }
        assertTrue(header, header.matches("Content-Length: \\d+\r\n\r\n"));
        JsonObject message = json(new String(
                        fromServer.readNBytes(Integer.parseInt(header.replaceAll("\\D", ""))), UTF_8))
                .getAsJsonObject();
        assertEquals("2.0", message.get("jsonrpc").getAsString());
        return message;
    }

    /** Waits for the server's end, and tells whether that was orderly. */
    boolean awaitEnd() throws InterruptedException, ExecutionException {
        return serving.get();
    }

    @Override
    public void close() throws IOException {
        toServer.close();
    }

    static JsonElement json(String text) {
        return JsonParser.parseString(text);
    }
}
