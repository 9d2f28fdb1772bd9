package org.playcount.probe;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;

/**
 * Uses an installed Playcount as a person would, knowing none of its classes: opens a file, runs a command, and waits for
 * a text to show, and perhaps for a file to exist. Then it prints what the window says, and closes the workbench.
 */
public final class Probe implements IStartup {
    private static final int POLL_MILLIS = 100;
    private static final int MOST_POLLS = 600;

    @Override
    public void earlyStartup() {
        String file = System.getProperty("probe.file");
        if (file != null) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .asyncExec(() -> use(PlatformUI.getWorkbench().getWorkbenchWindows()[0], Path.of(file)));
        }
    }

    private static void use(IWorkbenchWindow window, Path file) {
        try {
            IDE.openEditorOnFileStore(
                    window.getActivePage(), EFS.getLocalFileSystem().getStore(file.toUri()));
            window.getService(IHandlerService.class).executeCommand(System.getProperty("probe.command"), null);
            poll(window, 0);
        } catch (PartInitException | CommandException failure) {
            finish("failed: " + failure);
        }
    }

    private static void poll(IWorkbenchWindow window, int polls) {
        String shown = texts(window.getShell()).collect(Collectors.joining("\n"));
        if ((shown.contains(System.getProperty("probe.await"))
                        && Files.exists(Path.of(System.getProperty("probe.awaitFile", ""))))
                || polls == MOST_POLLS) {
            finish(shown);
        } else {
            // GTK fires timers inside a wait for the clipboard too, where the workbench must not close.
            Display display = window.getShell().getDisplay();
            display.timerExec(POLL_MILLIS, () -> display.asyncExec(() -> poll(window, polls + 1)));
        }
    }

    private static void finish(String report) {
        System.out.println(report);
        PlatformUI.getWorkbench().close();
    }

    private static Stream<String> texts(Control control) {
        if (!control.getVisible()) {
            return Stream.empty();
        } else if (control instanceof StyledText page) {
            return Stream.of(page.getText());
        } else if (control instanceof Composite parent) {
            return Stream.of(parent.getChildren()).flatMap(Probe::texts);
        }
        return control instanceof Label label
                ? Stream.of(label.getText())
                : control instanceof Link link ? Stream.of(link.getText()) : Stream.empty();
    }
}
