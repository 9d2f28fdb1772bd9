package org.playcount.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.rules.ExternalResource;
import org.playcount.ui.Playcount;
import org.playcount.ui.automaton.AutomatonView;
import org.playcount.ui.builder.IaNature;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.history.History;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.reliability.EditorFigures;
import org.playcount.ui.runs.ResultsView;

/** A rule that gives a test a project and a clean window, drives the workbench, and fails if anything is logged. */
final class Workbench extends ExternalResource {

    final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("test project");

    private final List<String> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status.toString());
        }
    };

    @Override
    protected void before() throws CoreException {
        Platform.addLogListener(log);
        PlatformUI.getWorkbench().showPerspective(Playcount.ID + ".perspective", page().getWorkbenchWindow());
        shell().setSize(1500, 950);
        shell().forceActive();
        ResourcesPlugin.getWorkspace()
                .run(
                        (ICoreRunnable) monitor -> {
                            project.create(null);
                            project.open(null);
                            project.setDefaultCharset("UTF-8", null);
                            IaNature.set(project, true);
                        },
                        null);
        Waiting.settle();
    }

    @Override
    protected void after() {
        page().closeAllEditors(false);
        EditorFigures.clear();
        Stream.of(ResultsView.ID, AutomatonView.ID)
                .map(page()::findViewReference)
                .filter(Objects::nonNull)
                .forEach(page()::hideView);
        Waiting.awaitIdle();
        try {
            ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
            EFS.getLocalFileSystem().fromLocalFile(History.folder().toFile()).delete(EFS.NONE, null);
            History.reload();
            Launches.removeAll();
            for (ILaunchConfiguration stored : Launches.manager().getLaunchConfigurations()) {
                stored.delete();
            }
        } catch (Exception failure) {
            throw new AssertionError(failure);
        }
        Waiting.settle();
        Stream.of(
                        Preferences.COUNTER,
                        Preferences.LATTE_PATH,
                        Preferences.TIME_LIMIT_SECONDS,
                        Preferences.PLAYS,
                        Preferences.RECOMPUTE_ON_SAVE)
                .forEach(Preferences.store()::setToDefault);
        Platform.removeLogListener(log);
        assertEquals("the error log", List.of(), logged);
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static ResultsView resultsView() {
        return (ResultsView) page().findView(ResultsView.ID);
    }

    /** The controls of the Results view. */
    static Composite results() {
        return Widgets.controlOf(resultsView());
    }

    static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    IFile file(String path, String text) throws CoreException {
        IFile file = project.getFile(path);
        if (file.getParent() instanceof IFolder folder && !folder.exists()) {
            folder.create(true, true, null);
        }
        file.write(text.getBytes(UTF_8), true, false, false, null);
        return file;
    }

    /** Opens a new file in whatever editor Eclipse picks, with the cursor where the text has ‸. */
    IaEditor edit(String path, String marked) throws CoreException {
        IaEditor editor = (IaEditor) IDE.openEditor(page(), file(path, marked.replace("‸", "")));
        editor.selectAndReveal(Math.max(0, marked.indexOf('‸')), 0);
        Waiting.settle();
        return editor;
    }

    /** Types at the cursor, through the widget, so that auto-indent sees it. */
    static void type(IaEditor editor, String text) {
        StyledText widget = editor.viewer().getTextWidget();
        text.chars()
                .forEach(character -> Widgets.press(widget, (char) character, character == '\n' ? SWT.CR : character));
    }

    static void command(String name) throws CommandException {
        page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(Playcount.ID + "." + name, null);
    }

    /** Runs a command as if from the context menu of the explorer. */
    static void commandOn(String name, IResource... selected) throws CoreException, CommandException {
        ((ISetSelectionTarget) page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(selected));
        Waiting.settle();
        command(name);
    }

    static List<String> markers(IFile file) throws CoreException {
        return Stream.of(file.findMarkers(IMarker.PROBLEM, true, 0))
                .map(marker ->
                        marker.getAttribute(IMarker.LINE_NUMBER, 0) + ": " + marker.getAttribute(IMarker.MESSAGE, ""))
                .sorted()
                .toList();
    }

    /** The text under each annotation whose type starts so. */
    static List<String> annotated(IaEditor editor, String type) {
        IAnnotationModel model = editor.viewer().getAnnotationModel();
        List<Position> positions = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining((Annotation annotation) -> {
            if (annotation.getType().startsWith(type)) {
                positions.add(model.getPosition(annotation));
            }
        });
        return positions.stream()
                .sorted(Comparator.comparingInt(Position::getOffset))
                .map(position -> editor.document().get().substring(position.offset, position.offset + position.length))
                .toList();
    }

    /** Runs a command on the active editor's file, and waits for its end. */
    static void compute(String command) throws CommandException {
        command(command);
        Waiting.awaitIdle();
    }

    /** Leaves only what is on disk, as a restart does. */
    static void restartResults() throws PartInitException {
        page().hideView(resultsView());
        History.reload();
        page().showView(ResultsView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
        Waiting.settle();
    }
}
