package org.playcount.ui;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.playcount.analysis.results.Interruption;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;

/** Asks where to export something, and writes it there. */
public final class SaveAs {
    /** Makes a file's bytes off the UI thread, or says by an exception why it cannot. */
    public interface Content {
        byte[] make(Budget budget) throws IOException;
    }

    private SaveAs() {}

    public static Optional<Path> ask(Shell shell, String name) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setOverwrite(true);
        dialog.setFileName(name);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** The content is made first, so a failure leaves an existing file as it was. */
    public static Job write(Path file, Content content) {
        return inBackground("Exporting " + file.getFileName(), budget -> Files.write(file, content.make(budget)));
    }

    /** Has a picture painted on the white that it is given, and writes that. For the UI thread. */
    public static Job png(Path file, Display display, double width, double height, BiConsumer<GC, Color> painter) {
        Image image = new Image(display, (int) Math.ceil(width), (int) Math.ceil(height));
        GC gc = new GC(image);
        ImageLoader loader = new ImageLoader();
        try {
            Color white = new Color(255, 255, 255);
            gc.setBackground(white);
            gc.fillRectangle(image.getBounds());
            painter.accept(gc, white);
            loader.data = new ImageData[] {image.getImageData()};
        } finally {
            gc.dispose();
            image.dispose();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return write(file, budget -> bytes.toByteArray());
    }

    /** Work that writes files. */
    public interface Writing {
        void run(Budget budget) throws IOException;
    }

    public static Job inBackground(String name, Writing writing) {
        Job job = Job.create(name, monitor -> {
            try {
                writing.run(new Budget(Duration.ofHours(1), monitor::isCanceled, confidence -> {}));
                return Status.OK_STATUS;
            } catch (Stopped stopped) {
                return stopped.reason() == Stopped.Reason.CANCELLED
                        ? Status.CANCEL_STATUS
                        : Status.error(Interruption.of(stopped.reason()).message());
            } catch (IOException failure) {
                return Status.error("The file could not be written: " + failure.getMessage());
            }
        });
        job.schedule();
        return job;
    }
}
