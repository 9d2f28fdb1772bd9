package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Workbench.page;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.views.IViewDescriptor;
import org.eclipse.ui.views.markers.MarkerViewUtil;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ia.source.Code;
import org.playcount.ui.Playcount;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.NameHover;
import org.playcount.ui.manual.Manual;
import org.playcount.ui.manual.ManualView;
import org.playcount.ui.manual.ProblemLinks;
import org.playcount.ui.manual.Topic;
import org.playcount.ui.runs.ResultsView;
import org.playcount.ui.start.Help;

public class ManualViewTest {
    private static final Path CHECKOUT = Path.of("../..");

    @Rule
    public final Workbench workbench = new Workbench();

    @After
    public void closeTheManual() {
        page().hideView(page().findViewReference(ManualView.ID));
    }

    private static ManualView view() {
        return (ManualView) page().findView(ManualView.ID);
    }

    private static StyledText text() {
        return Widgets.all(StyledText.class, Widgets.controlOf(view())).get(0);
    }

    /** The line that the manual has gone to, which has to be in sight. */
    private static String markedLine() {
        Waiting.settle();
        int line = text().getLineAtOffset(text().getSelection().x);
        assertTrue(
                text().getLine(line),
                text().getLinePixel(line + 1) > 0 && text().getLinePixel(line) < text().getClientArea().height);
        return text().getLine(line).strip();
    }

    private static void pressF1() throws Exception {
        IWorkbenchWindow window = page().getWorkbenchWindow();
        window.getService(IHandlerService.class)
                .executeCommand(
                        window.getService(IBindingService.class)
                                .getPerfectMatch(KeySequence.getInstance("F1"))
                                .getParameterizedCommand(),
                        null);
    }

    private static void clickLink(Control root, Code code) {
        Event click = new Event();
        click.text = code.name();
        Widgets.all(Link.class, root).stream()
                .filter(link -> link.getText().contains(ProblemLinks.to(code)))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, click);
    }

    private static void traverse(int detail) {
        Event key = new Event();
        key.detail = detail;
        text().notifyListeners(SWT.Traverse, key);
    }

    @Test
    public void everyPageOfTheCheckoutIsThereWithItsPicturesAndLinks() throws Exception {
        Workbench.command("openManual");
        Manual manual = Manual.load();
        try (Stream<Path> files = Files.list(CHECKOUT.resolve("docs"))) {
            assertEquals(
                    Stream.concat(
                                    Stream.of("README.md"),
                                    files.map(file -> "docs/" + file.getFileName())
                                            .filter(name -> name.endsWith(".md")))
                            .sorted()
                            .toList(),
                    manual.pages().stream().sorted().toList());
        }
        for (String page : manual.pages()) {
            ManualView.open(Topic.of(page));
            String markdown = Files.readString(CHECKOUT.resolve(page));
            assertEquals(markdown.lines().findFirst().orElseThrow(), "# " + markedLine());
            assertEquals(
                    page,
                    Pattern.compile("!\\[").matcher(markdown).results().count(),
                    Stream.of(text().getStyleRanges())
                            .filter(style -> style.data instanceof Image image && image.getBounds().width > 100)
                            .count());
            List<Object> links = Stream.of(text().getStyleRanges())
                    .map(style -> style.data)
                    .filter(Objects::nonNull)
                    .toList();
            // Only a link that leads to a section is shown as one.
            Pattern.compile("]\\(([^):]*\\.md(#[^)]*)?|#[^)]*)\\)")
                    .matcher(markdown)
                    .results()
                    .forEach(link -> assertTrue(page + " links to " + link.group(1), links.contains(link.group(1))));
        }
    }

    @Test
    public void everyProblemCodeHasItsRow() throws Exception {
        Manual manual = Manual.load();
        for (Code code : Code.values()) {
            assertEquals(code.id(), manual.topicOf(code).anchor());
        }
        ManualView.explain(Code.INTERNAL_ERROR);
        assertTrue(markedLine(), markedLine().startsWith("internal-error\t"));
    }

    @Test
    public void f1OnEveryViewLeadsToItsSection() throws Exception {
        Manual manual = Manual.load();
        for (IViewDescriptor view : PlatformUI.getWorkbench().getViewRegistry().getViews()) {
            assertTrue(
                    view.getId(),
                    !view.getId().startsWith(Playcount.ID)
                            || Help.topicOf(view.getId()).filter(manual::has).isPresent());
        }
        page().showView(ResultsView.ID);
        pressF1();
        assertEquals("The Results view", markedLine());
    }

    @Test
    public void f1ExplainsTheProblemInTheCursorsLineOrInTheProblemsView() throws Exception {
        IaEditor editor = workbench.edit("a.ia", "|- skip;\n‸assert missing");
        pressF1();
        assertTrue(markedLine(), markedLine().startsWith("undeclared\t"));
        page().activate(editor);
        editor.selectAndReveal(0, 0);
        pressF1();
        assertEquals("The language", markedLine());

        Tree problems = Widgets.all(Tree.class, Widgets.controlOf(page().showView(IPageLayout.ID_PROBLEM_VIEW)))
                .get(0);
        IMarker marker = editor.source().file().orElseThrow().findMarkers(IMarker.PROBLEM, true, 0)[0];
        Waiting.await(true, () -> MarkerViewUtil.showMarker(page(), marker, true) && problems.getSelectionCount() == 1);
        page().showView(IPageLayout.ID_PROBLEM_VIEW);
        pressF1();
        assertTrue(markedLine(), markedLine().startsWith("undeclared\t"));
    }

    @Test
    public void aProblemsHoverAndItsLineInAViewLinkToIt() throws Exception {
        IaEditor editor = workbench.edit("a.ia", "n : exp int[3] |- assert n ‸= n");
        NameHover hover = new NameHover(editor);
        Set<Shell> before = Set.of(Workbench.shell().getShells());
        IInformationControl popup = hover.getHoverControlCreator().createInformationControl(Workbench.shell());
        ((IInformationControlExtension2) popup)
                .setInput(hover.getHoverInfo2(editor.viewer(), new Region(editor.caret(), 0)));
        clickLink(
                Stream.of(Workbench.shell().getShells())
                        .filter(shell -> !before.contains(shell))
                        .findFirst()
                        .orElseThrow(),
                Code.SELF_COMPARISON);
        popup.dispose();
        assertTrue(markedLine(), markedLine().startsWith("self-comparison\t"));

        for (Map.Entry<String, Code> file : Map.of(
                        "n : exp int |- assert n > 0", Code.UNBOUNDED_INPUT, "|- new int x in skip", Code.UNUSED)
                .entrySet()) {
            workbench.edit(file.getValue().id() + ".ia", file.getKey());
            Workbench.command("computeReliability");
            Waiting.awaitIdle();
            clickLink(Widgets.controlOf(page().findView(ResultsView.ID)), file.getValue());
            assertTrue(markedLine(), markedLine().startsWith(file.getValue().id() + "\t"));
        }
    }

    @Test
    public void theKeyboardFollowsLinksGoesBackAndSearchesAllPages() {
        ManualView.open(Topic.of("docs/problems.md"));
        traverse(SWT.TRAVERSE_TAB_NEXT);
        traverse(SWT.TRAVERSE_RETURN);
        assertEquals("Warnings and errors", markedLine());
        assertEquals(
                "Warnings and errors",
                Widgets.all(Combo.class, Widgets.controlOf(view()))
                        .get(0)
                        .getText()
                        .strip());
        Widgets.tool(view(), "Back").run();
        assertEquals("Problems", markedLine());

        Text search = Widgets.all(Text.class, Widgets.controlOf(view())).get(0);
        search.setText("could BE");
        for (int i = 0; i < 30 && !view().topic().page().equals("docs/debugger.md"); i++) {
            search.notifyListeners(SWT.DefaultSelection, new Event());
        }
        assertEquals("Could be", text().getSelectionText());
    }
}
