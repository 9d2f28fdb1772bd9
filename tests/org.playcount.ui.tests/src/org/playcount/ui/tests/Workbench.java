package org.playcount.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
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
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.rules.ExternalResource;
import org.playcount.ui.Playcount;
import org.playcount.ui.automaton.AutomatonView;
import org.playcount.ui.builder.IaNature;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.figures.EditorFigures;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.reliability.ReliabilityView;
import org.playcount.ui.runs.SingleJob;
import org.playcount.ui.safety.SafetyView;
import org.playcount.ui.sweep.SweepView;

/** A rule that gives a test a project and a clean window, drives the workbench, and fails if anything is logged. */
final class Workbench extends ExternalResource {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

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
        settle();
    }

    @Override
    protected void after() {
        page().closeAllEditors(false);
        EditorFigures.clear();
        Stream.of(ReliabilityView.ID, SafetyView.ID, SweepView.ID, AutomatonView.ID)
                .map(page()::findViewReference)
                .filter(Objects::nonNull)
                .forEach(page()::hideView);
        awaitIdle();
        try {
            ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
        } catch (CoreException failure) {
            throw new AssertionError(failure);
        }
        settle();
        Stream.of(Preferences.COUNTER, Preferences.LATTE_PATH, Preferences.PLAYS, Preferences.RECOMPUTE_ON_SAVE)
                .forEach(Preferences.store()::setToDefault);
        Platform.removeLogListener(log);
        assertEquals("the error log", List.of(), logged);
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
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
        settle();
        return editor;
    }

    /** Types at the cursor, through the widget, so that auto-indent sees it. */
    static void type(IaEditor editor, String text) {
        StyledText widget = editor.viewer().getTextWidget();
        text.chars().forEach(character -> press(widget, (char) character, character == '\n' ? SWT.CR : character));
    }

    static void press(Control control, char character, int keyCode) {
        Event event = new Event();
        event.character = character == '\n' ? SWT.CR : character;
        event.keyCode = keyCode;
        control.notifyListeners(SWT.KeyDown, event);
    }

    static void command(String name) throws CommandException {
        page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(Playcount.ID + "." + name, null);
    }

    /** Runs a command as if from the context menu of the explorer. */
    static void commandOn(String name, IResource... selected) throws CoreException, CommandException {
        ((ISetSelectionTarget) page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(selected));
        settle();
        command(name);
    }

    static <T extends Widget> List<T> all(Class<T> type, Control root) {
        List<T> found = new ArrayList<>(type.isInstance(root) ? List.of(type.cast(root)) : List.of());
        if (root instanceof Composite parent) {
            Stream.of(parent.getChildren())
                    .filter(Control::getVisible)
                    .forEach(child -> found.addAll(all(type, child)));
        }
        return found;
    }

    static Composite controlOf(IWorkbenchPart part) {
        return (Composite) part.getSite().getService(MPart.class).getWidget();
    }

    /** What the visible labels and links say. */
    static String texts(Control root) {
        return Stream.concat(
                        all(Label.class, root).stream().map(Label::getText),
                        all(Link.class, root).stream().map(Link::getText))
                .collect(Collectors.joining("\n"));
    }

    static void click(Control root, String text) {
        all(Button.class, root).stream()
                .filter(button -> button.getText().replace("&", "").equals(text))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    static Table table(Control root, String firstColumn) {
        return all(Table.class, root).stream()
                .filter(table -> table.getColumn(0).getText().equals(firstColumn))
                .findFirst()
                .orElseThrow();
    }

    static void selectTab(Control root, String title) {
        CTabFolder tabs = all(CTabFolder.class, root).get(0);
        tabs.setSelection(Stream.of(tabs.getItems())
                .filter(tab -> tab.getText().equals(title))
                .findFirst()
                .orElseThrow());
    }

    static List<String> column(Table table, int column) {
        return Stream.of(table.getItems()).map(item -> item.getText(column)).toList();
    }

    static void selectRow(Table table, int row) {
        table.setSelection(row);
        Event event = new Event();
        event.item = table.getItem(row);
        table.notifyListeners(SWT.Selection, event);
    }

    static IAction tool(IViewPart view, String text) {
        return Stream.of(view.getViewSite().getActionBars().getToolBarManager().getItems())
                .filter(ActionContributionItem.class::isInstance)
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(action -> action.getText().replace("&", "").startsWith(text))
                .findFirst()
                .orElseThrow();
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

    static <T> void await(T expected, Callable<T> actual) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!expected.equals(actual.call()) && System.nanoTime() < deadline) {
            pump();
        }
        assertEquals(expected, actual.call());
    }

    static void awaitText(String expected, Control root) throws Exception {
        await(expected, () -> texts(root).contains(expected) ? expected : texts(root));
    }

    static void awaitRunning() throws Exception {
        await(
                true,
                () -> Stream.of(Job.getJobManager().find(SingleJob.class))
                        .anyMatch(job -> job.getState() == Job.RUNNING));
    }

    /** Waits until no analysis is under way, nor about to start. */
    static void awaitIdle() {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (int quiet = 0; quiet < 3; quiet = Job.getJobManager().find(SingleJob.class).length == 0 ? quiet + 1 : 0) {
            assertTrue("an analysis does not end", System.nanoTime() < deadline);
            settle();
        }
    }

    /** Waits for the builder, and lets the UI catch up. */
    static void settle() {
        do {
            Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
            pump();
        } while (Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length > 0);
    }

    private static void pump() {
        Display display = PlatformUI.getWorkbench().getDisplay();
        boolean[] due = {false};
        // Behind whatever has been queued meanwhile.
        display.timerExec(20, () -> display.asyncExec(() -> due[0] = true));
        while (!due[0]) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
    }
}
