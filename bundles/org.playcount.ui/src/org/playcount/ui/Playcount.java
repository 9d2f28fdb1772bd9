package org.playcount.ui;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** The plug-in's identity, and small services that all its parts use. */
public final class Playcount {
    public static final String ID = "org.playcount.ui";

    private Playcount() {}

    public static void log(String message, Throwable cause) {
        ILog.of(Playcount.class).error(message, cause);
    }

    /** Logs a failure of something that the user asked for, and shows it. */
    public static void report(String message, Throwable cause) {
        StatusManager.getManager()
                .handle(
                        new Status(IStatus.ERROR, ID, message + ": " + cause.getMessage(), cause),
                        StatusManager.LOG | StatusManager.SHOW);
    }

    /** Runs later on the UI thread, unless the workbench is gone by then. */
    public static void later(Runnable work) {
        Display display =
                PlatformUI.isWorkbenchRunning() ? PlatformUI.getWorkbench().getDisplay() : null;
        if (display != null && !display.isDisposed()) {
            display.asyncExec(() -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    work.run();
                }
            });
        }
    }

    /** Runs later on the UI thread, unless the widget is gone by then. */
    public static void later(Widget widget, Runnable work) {
        later(() -> {
            if (!widget.isDisposed()) {
                work.run();
            }
        });
    }

    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Playcount.class, "icons/" + name + ".svg")
                .orElseThrow();
    }

    /** An action with an icon of this plug-in, or with none if the icon's name is empty. */
    public static Action action(String text, String icon, Runnable work) {
        return new Action(text, icon.isEmpty() ? null : icon(icon)) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    /** An action that is checked and unchecked in turn. */
    public static Action toggle(String text, String icon, Consumer<Boolean> work) {
        Action action = new Action(text, IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                work.accept(isChecked());
            }
        };
        action.setImageDescriptor(icon.isEmpty() ? null : icon(icon));
        return action;
    }

    /** That of the active window, or else of the first. For the UI thread. */
    public static Optional<IWorkbenchPage> activePage() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Stream.concat(
                        Stream.ofNullable(workbench.getActiveWorkbenchWindow()),
                        Stream.of(workbench.getWorkbenchWindows()))
                .findFirst()
                .map(IWorkbenchWindow::getActivePage);
    }

    /** Brings a view into sight, and leaves the focus where it is. */
    public static Optional<IViewPart> showView(IWorkbenchPage page, String id) {
        try {
            return Optional.of(page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
        } catch (PartInitException failure) {
            report("The view could not be opened", failure);
            return Optional.empty();
        }
    }
}
