package org.playcount.ui.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.source.SourceFiles;

/** Tells Eclipse a file's encoding as the command line finds it, so that both read the same text. */
public final class EncodingDescriber implements ITextContentDescriber {
    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description != null) {
            byte[] bytes = contents.readNBytes(SourceFiles.MOST_BYTES);
            Charset charset = SourceFiles.charsetOf(bytes);
            Optional<byte[]> mark = Stream.of(
                            IContentDescription.BOM_UTF_8,
                            IContentDescription.BOM_UTF_16BE,
                            IContentDescription.BOM_UTF_16LE)
                    .filter(known -> bytes.length >= known.length
                            && Arrays.equals(known, 0, known.length, bytes, 0, known.length))
                    .findFirst();
            if (mark.isPresent()) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark.get());
            } else if (!charset.equals(UTF_8)) {
                description.setProperty(IContentDescription.CHARSET, charset.name());
            }
        }
        return VALID;
    }

    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) {
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
