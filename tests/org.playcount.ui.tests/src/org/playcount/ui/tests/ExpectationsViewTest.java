package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ia.ide.fixes.Fix;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Marks;
import org.playcount.ui.editor.QuickFixProcessor;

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

    @Test
    public void aQuickFixWritesTheLastResultDown() throws Exception {
        Map<String, String> samples = Map.of(
                "|- assert coin(1/3)",
                "failure = 2/3",
                "|- new bool b := coin in assume b or coin; b",
                "conditional.result.true = 2/3",
                "|- binomial(3, exp(-1))",
                "mean ~= 1.10364");
        for (Map.Entry<String, String> sample : samples.entrySet()) {
            IaEditor editor = workbench.edit("a" + sample.getKey().length() + ".ia", "// A model.\n" + sample.getKey());
            Workbench.command("computeReliability");
            Supplier<List<Fix>> fixes = () -> QuickFixProcessor.contributors().stream()
                    .flatMap(contributor -> contributor.apply(editor).stream())
                    .toList();
            Waiting.await(1, () -> fixes.get().size());
            editor.apply(fixes.get().get(0).edits());
            assertEquals(
                    "// A model.\n// expect " + sample.getValue() + "\n" + sample.getKey(),
                    editor.document().get());
        }
    }
}
