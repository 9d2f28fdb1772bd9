package org.playcount.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where results go. It keeps the reason why a write failed, which a {@code PrintWriter} forgets. */
final class StandardOutput extends OutputStream {
    private final OutputStream stream = new FileOutputStream(descriptor());
    private volatile @Nullable IOException failure;

    /** The start script hands standard output over under another number, out of reach of what Java itself prints. */
    private static FileDescriptor descriptor() {
        Integer number = Integer.getInteger("playcount.output");
        if (number == null) {
            return FileDescriptor.out;
        }
        // Opening /dev/fd would fail for a socket, and would not share a file's position. The jar's manifest allows
        // this.
        try {
            FileDescriptor descriptor = new FileDescriptor();
            Field field = FileDescriptor.class.getDeclaredField("fd");
            field.setAccessible(true);
            field.setInt(descriptor, number);
            return descriptor;
        } catch (ReflectiveOperationException refused) {
            throw new LinkageError("standard output cannot be reached", refused);
        }
    }

    @Override
    public void write(int single) throws IOException {
        write(new byte[] {(byte) single}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            stream.write(bytes, offset, length);
        } catch (IOException failed) {
            failure = failed;
            throw failed;
        }
    }

    /** What to tell the user. A reader that has seen enough, as {@code head} does, needs no word. */
    Optional<String> complaint() {
        return Optional.ofNullable(failure)
                .map(IOException::getMessage)
                .filter(reason -> !reason.toLowerCase(Locale.ROOT).contains("pipe"))
                .map(reason -> "the result could not be written: " + reason);
    }
}
