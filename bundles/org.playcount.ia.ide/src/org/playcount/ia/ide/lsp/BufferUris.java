package org.playcount.ia.ide.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.ide.server.UriExtensions;

/**
 * Shows Xtext each of the client's URIs as an {@code .ia} file in one folder. So its scheme, place and extension do not
 * matter, and the client gets it back spelt as it was sent.
 */
final class BufferUris extends UriExtensions {
    static final URI FOLDER = URI.createURI("buffer:/open/");

    @Override
    public URI toUri(String sent) {
        return FOLDER.trimSegments(1).appendSegment(HexFormat.of().formatHex(sent.getBytes(UTF_8)) + ".ia");
    }

    @Override
    public String toUriString(URI uri) {
        return FOLDER.scheme().equals(uri.scheme())
                ? new String(HexFormat.of().parseHex(uri.trimFileExtension().lastSegment()), UTF_8)
                : super.toUriString(uri);
    }
}
