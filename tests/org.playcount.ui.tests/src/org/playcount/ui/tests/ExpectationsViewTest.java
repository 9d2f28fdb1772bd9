package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Marks;

public class ExpectationsViewTest {
    @Rule
    public final Workbench workbench = new Workbench();

    @Test
    public void eachLineIsMarkedByItsVerdictUntilTheTextIsEdited() throws Exception {
        IaEditor editor = workbench.edit(
                "a.ia",
                "const n = 4;\n// expect failure = 1/4\n// expect with n=2: failure < 0.5\n|- assert uniform(1, n) > 1");
        Workbench.command("checkExpectations");
        Waiting.awaitText("1 holds, 1 fails", Workbench.results());
        assertEquals(List.of("0.25 (1/4)", "0.5 (1/2)"), Widgets.column(Widgets.table(Workbench.results(), "Line"), 3));
        Waiting.await(
                List.of("// expect failure = 1/4"), () -> Workbench.annotated(editor, Marks.EXPECTATION + ".holds"));
        assertEquals(
                List.of("// expect with n=2: failure < 0.5"),
                Workbench.annotated(editor, Marks.EXPECTATION + ".fails"));
        editor.document().replace("const n = ".length(), 1, "5");
        Waiting.await(List.of(), () -> Workbench.annotated(editor, Marks.EXPECTATION + ".holds"));
    }
}
