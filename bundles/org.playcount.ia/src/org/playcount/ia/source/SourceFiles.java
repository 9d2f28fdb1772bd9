package org.playcount.ia.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.playcount.games.term.SourceRange;

/** The one place where bytes become text. */
public final class SourceFiles {
    /** A file cannot be taken as a program. The message says why, in words for the user. */
    public static final class UnreadableException extends Exception {
        private static final long serialVersionUID = 1L;

        public UnreadableException(String message) {
            super(message);
        }

        public Problem asProblem() {
            return Problem.error(Code.UNREADABLE, requireNonNull(getMessage()), SourceRange.NOWHERE);
        }
    }

    public static final int MOST_BYTES = 4 << 20;

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private SourceFiles() {}

    public static String read(String path) throws UnreadableException {
        try {
            Path file = Path.of(path);
            if (Files.isDirectory(file)) {
                throw new UnreadableException("this is a folder, not a file");
            }
            try (InputStream content = Files.newInputStream(file)) {
                return read(content);
            }
        } catch (NoSuchFileException | InvalidPathException missing) {
            // Java has put this character for the bytes of an argument that it could not decode.
            throw new UnreadableException(
                    path.indexOf('\uFFFD') < 0
                            ? "there is no such file"
                            : "the file's name is not in the encoding of the locale; rename it, or set LC_ALL to a locale that fits");
        } catch (AccessDeniedException denied) {
            throw new UnreadableException("the file may not be read: permission denied");
        } catch (IOException failure) {
            throw new UnreadableException("the file could not be read: " + failure.getMessage());
        }
    }

    /** Only a regular file, since a program's author chooses the path, and a pipe or a device might never end. */
    public static String readLibrary(Path file) throws UnreadableException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new UnreadableException("this is not a file");
        }
        return read(file.toString());
    }

    public static String read(InputStream content) throws IOException, UnreadableException {
        return read(content, Optional.empty());
    }

    /** Reads in the encoding that the user has set for the file. If there is none, the bytes tell. */
    public static String read(InputStream content, Optional<String> encoding) throws IOException, UnreadableException {
        byte[] bytes = content.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new UnreadableException(
                    "the file is larger than " + (MOST_BYTES >> 20) + " MB, the most that Playcount reads");
        }
        String text = new String(bytes, encoding.isPresent() ? named(encoding.get()) : charsetOf(bytes));
        if (text.indexOf('\0') >= 0) {
            throw new UnreadableException("this is a binary file, not a program");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static Charset named(String encoding) throws UnreadableException {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw new UnreadableException("the file's encoding is set to " + encoding + ", which Java does not know");
        }
    }

    /** UTF-16 shows by its byte-order mark or its zero bytes. What is not valid UTF-8 is taken as Windows-1252. */
    public static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 2) {
            int first = bytes[0] & 0xFF;
            int second = bytes[1] & 0xFF;
            if (first == 0xFF && second == 0xFE) {
                return StandardCharsets.UTF_16LE;
            } else if (first == 0xFE && second == 0xFF) {
                return StandardCharsets.UTF_16BE;
            }
            for (int parity = 0; parity < 2; parity++) {
                if (isMostlyZero(bytes, parity)) {
                    return parity == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
                }
            }
        }
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return WINDOWS_1252;
        }
    }

    private static boolean isMostlyZero(byte[] bytes, int parity) {
        return IntStream.range(0, bytes.length / 2)
                        .filter(i -> bytes[2 * i + parity] == 0)
                        .count()
                > bytes.length / 4;
    }
}
