package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;
import static org.playcount.ui.tests.Workbench.page;

import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.osgi.framework.FrameworkUtil;
import org.playcount.base.Budget;
import org.playcount.ia.Language;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.ide.formatting.Formatting;
import org.playcount.ia.source.Program;
import org.playcount.tasks.expectations.ExpectationsTask;
import org.playcount.tasks.expectations.Finding;
import org.playcount.ui.Palette;
import org.playcount.ui.Playcount;
import org.playcount.ui.automaton.AutomatonView;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.runs.ResultsView;
import org.playcount.ui.start.FirstWindow;
import org.playcount.ui.start.Startup;
import org.playcount.ui.workspace.Selections;
import org.playcount.ui.workspace.Source;

public class FirstMinutesTest {
    @Rule
    public final Workbench workbench = new Workbench();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    /** Runs a wizard, and returns the file that it opened. */
    private IFile finish(String id, Consumer<Shell> filling) throws CoreException {
        IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                .getNewWizardRegistry()
                .findWizard(Playcount.ID + "." + id)
                .createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(workbench.project));
        WizardDialog dialog = new WizardDialog(Workbench.shell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        filling.accept(dialog.getShell());
        Widgets.click(dialog.getShell(), "Finish");
        Waiting.settle();
        return ((IaEditor) page().getActiveEditor()).source().file().orElseThrow();
    }

    @Test
    public void aNewProjectHasTheNatureAndAProgramThatIsBuilt() throws CoreException {
        IFile file = finish(
                "newProject", shell -> Widgets.all(Text.class, shell).get(0).setText("mine"));
        assertEquals("/mine/main.ia", file.getFullPath().toString());
        assertTrue(file.getProject().getFile("ia-gen/main.json").exists());
    }

    @Test
    public void aNewFileCanBeInGameCheckersNotation() throws CoreException {
        IFile file = finish("newFile", shell -> {
            Widgets.all(Button.class, shell).stream()
                    .filter(button -> button.getText().contains("GameChecker"))
                    .forEach(button -> button.setSelection(true));
            Widgets.click(shell, "Use Symbolic GameChecker's C-like notation");
        });
        assertTrue(file.readString().contains("int$10 n;"));
        assertEquals(List.of(), Workbench.markers(file));
    }

    @Test
    public void eachExampleIsCleanFormattedAndGivesTheAnswerThatItStates() throws CoreException {
        List<IFile> examples =
                Selections.programsIn(finish("examples", shell -> {}).getProject());
        assertTrue(examples.size() >= 12);
        for (IFile example : examples) {
            String text = example.readString();
            Program program = Source.of(example).programOf(text);
            if (!Source.of(example).isLibrary()) {
                List<Finding> findings = new ExpectationsTask(Map.of(), Source.of(example)::neighbour)
                        .run(program, Budget.unlimited())
                        .result()
                        .orElseThrow()
                        .findings();
                assertEquals(
                        example + " gives " + findings,
                        Set.of(Finding.Verdict.HOLDS),
                        findings.stream().map(Finding::verdict).collect(Collectors.toSet()));
            }
            assertEquals(example.toString(), List.of(), Workbench.markers(example));
            assertEquals(text, Edit.apply(Formatting.of(Language.check(program, Map.of())), text));
        }
    }

    @Test
    public void theIdeCommandOpensAnExampleOrLinksTheGivenFiles() throws Exception {
        assertEquals("linear-search.ia", Startup.prepare(List.of()).get(0).getName());
        Path first = Files.writeString(folder.newFolder().toPath().resolve("a b.ia"), "|- skip");
        Path second = Files.writeString(folder.newFolder().toPath().resolve("a b.ia"), "|- abort");
        List<IFile> opened = Startup.prepare(List.of(first.toUri(), second.toUri(), first.toUri()));
        assertEquals(
                List.of("a b.ia", "a b (2).ia", "a b.ia"),
                opened.stream().map(IFile::getName).toList());
        assertEquals("|- abort", opened.get(1).readString());
    }

    @Test
    public void theFirstWindowFillsASmallScreenAndTheMiddleOfALargeOne() {
        Rectangle laptop = new Rectangle(0, 30, 1366, 738);
        assertEquals(laptop, FirstWindow.boundsOn(laptop));
        assertEquals(new Rectangle(2740, 430, 2200, 1300), FirstWindow.boundsOn(new Rectangle(1920, 0, 3840, 2160)));
    }

    @Test
    public void theFirstWindowHasRoomForAModelAndItsAutomaton() throws Exception {
        Rectangle screen = Workbench.shell().getMonitor().getClientArea();
        assumeTrue("the screen is small", screen.width >= 1900 && screen.height >= 1000);
        page().resetPerspective();
        FirstWindow.fit(Workbench.shell());
        try {
            StyledText text = workbench.edit("a.ia", "|- skip").viewer().getTextWidget();
            Control graph = Widgets.controlOf(page().showView(AutomatonView.ID));
            Waiting.await(
                    true,
                    () -> text.getClientArea().height >= 24 * text.getLineHeight()
                            && text.getClientArea().width >= 900
                            && graph.getSize().x >= 600);
            Widgets.all(CTabFolder.class, Workbench.shell()).stream()
                    .flatMap(folder -> Stream.of(folder.getItems()))
                    .forEach(tab -> assertTrue(tab.getText(), tab.isShowing()));
        } finally {
            Workbench.shell().setMaximized(false);
        }
    }

    @Test
    public void theEmptyResultsViewSaysWhatToDo() throws Exception {
        Waiting.awaitText("choose Compute reliability", Widgets.controlOf(page().showView(ResultsView.ID)));
    }

    @Test
    public void iconsAreSharpAtTwiceTheSize() {
        for (URL icon :
                Collections.list(FrameworkUtil.getBundle(Playcount.class).findEntries("icons", "*.svg", false))) {
            ImageDescriptor image = ImageDescriptor.createFromURL(icon);
            assertEquals(icon.toString(), 2L * image.getImageData(100).width, image.getImageData(200).width);
        }
    }

    @Test
    public void textColoursCanBeReadInBothThemes() {
        for (Color background : List.of(new Color(255, 255, 255), new Color(47, 47, 47))) {
            for (Palette colour : EnumSet.range(Palette.TEXT, Palette.FAILURE)) {
                double first = luminance(colour.on(background)) + 0.05;
                double second = luminance(background) + 0.05;
                assertTrue(colour + " on " + background, Math.max(first, second) / Math.min(first, second) >= 4.4);
            }
        }
    }

    private static double luminance(Color colour) {
        return 0.2126 * Math.pow(colour.getRed() / 255.0, 2.2)
                + 0.7152 * Math.pow(colour.getGreen() / 255.0, 2.2)
                + 0.0722 * Math.pow(colour.getBlue() / 255.0, 2.2);
    }
}
