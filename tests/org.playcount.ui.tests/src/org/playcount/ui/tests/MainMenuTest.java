package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.text.link.ILinkedModeListener;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.editor.IaEditor;

/** Playcount's entries in the main menu. */
public class MainMenuTest {
    @Rule
    public final Workbench workbench = new Workbench();

    private static List<MenuItem> itemsOf(String title) {
        Menu menu = Stream.of(Workbench.shell().getMenuBar().getItems())
                .filter(item -> labelOf(item).equals(title))
                .findFirst()
                .orElseThrow()
                .getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems())
                .filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0)
                .toList();
    }

    private static String labelOf(MenuItem item) {
        return item.getText().replace("&", "").replaceFirst("\t.*", "");
    }

    private static void choose(String menu, String entry) {
        MenuItem item = itemsOf(menu).stream()
                .filter(candidate -> labelOf(candidate).equals(entry))
                .findFirst()
                .orElseThrow();
        assertTrue(entry, item.isEnabled());
        item.notifyListeners(SWT.Selection, new Event());
        item.getParent().notifyListeners(SWT.Hide, new Event());
        Waiting.awaitIdle();
    }

    @Test
    public void eachEntryOfComputeShowsItsResult() throws Exception {
        IaEditor editor = workbench.edit("a.ia", "const k = 2; |- assert coin(1 / k)");
        Map<String, String> shown = new LinkedHashMap<>();
        shown.put("Compute reliability", "failure 50 % (1/2)");
        shown.put("Compute best and worst case", "least");
        shown.put("Check safety", "unsafe: it can fail");
        shown.put("Compare behaviour", "equivalent: every observation");
        shown.put("Compute leakage", "end the term on the secret");
        shown.put("Compute sensitivity", "failure 50 %");
        shown.put("Compute formulas", "no ratio constant");
        shown.put("Check expectations", "No expectations");
        shown.put("Confidence against depth", "a.ia — calls 2");
        shown.put("Failure against a constant", "a.ia — no depth bound, calls 2");
        shown.put("Sweep...", "Choose Run");
        for (Map.Entry<String, String> entry : shown.entrySet()) {
            choose("Compute", entry.getKey());
            Waiting.awaitText(entry.getValue(), Workbench.results());
        }
        Waiting.await(false, () -> Minings.figures(editor).isEmpty());
        choose("Compute", "Clear probabilities");
        Waiting.await(List.of(), () -> Minings.figures(editor));
        assertEquals(shown.size() + 1, itemsOf("Compute").size());
    }

    @Test
    public void sourceFormatsAndRenames() throws Exception {
        IaEditor editor = workbench.edit("a.ia", "|- new int ‸x in x:=1");
        choose("Source", "Rename");
        Workbench.type(editor, "y");
        LinkedModeModel.getModel(editor.document(), editor.caret()).exit(ILinkedModeListener.NONE);
        choose("Source", "Format");
        assertTrue(editor.document().get(), editor.document().get().contains("y := 1"));
    }

    @Test
    public void showTooltipDescriptionShowsTheHoverAtTheCursor() throws Exception {
        workbench.edit("a.ia", "const k = 2 * 21; |- ‸k");
        choose("Edit", "Show Tooltip Description");
        Shell popup = Stream.of(Workbench.shell().getShells())
                .filter(Shell::isVisible)
                .findFirst()
                .orElseThrow();
        assertTrue(Widgets.all(StyledText.class, popup).get(0).getText().contains("42"));
        popup.dispose();
    }
}
