package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;

import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.editor.IaEditor;

/** Typing brackets. In the texts, ‸ is the cursor. */
public class BracketsTest {
    @Rule
    public final Workbench workbench = new Workbench();

    private int files;

    private String typed(String before, String keys) throws Exception {
        IaEditor editor = workbench.edit("file" + files++ + ".ia", before);
        Workbench.type(editor, keys);
        return new StringBuilder(editor.document().get())
                .insert(editor.caret(), '‸')
                .toString();
    }

    @Test
    public void anOpeningBracketGetsItsPartnerWhichTypingStepsOver() throws Exception {
        assertEquals("|- f(a[‸])", typed("|- ‸", "f(a["));
        assertEquals("|- f(a[1], (2))‸;", typed("|- ‸;", "f(a[1], (2))"));
        assertEquals("|- f(1))‸)", typed("|- ‸)", "f(1))"));
    }

    @Test
    public void backspaceTakesBothAway() throws Exception {
        assertEquals("|- f(‸)", typed("|- ‸", "f([\b"));
        assertEquals("|- f‸)", typed("|- f(‸)", "\b"));
    }

    @Test
    public void nothingIsClosedBeforeAnOperandOrInAComment() throws Exception {
        assertEquals("|- (‸1 + 2", typed("|- ‸1 + 2", "("));
        assertEquals("|- skip // :(‸", typed("|- skip // ‸", ":("));
    }

    @Test
    public void aNewLineClosesABraceOnlyIfThatIsOpen() throws Exception {
        assertEquals("|- while coin do {\n  ‸\n}", typed("|- while coin do ‸", "{\n"));
        assertEquals("|- while coin do {\n  ‸skip\n}", typed("|- while coin do ‸skip", "{\n"));
        assertEquals("|- f({\n  ‸\n})", typed("|- ‸", "f({\n"));
        assertEquals("|- {\n  ‸\n  skip\n}", typed("|- {‸\n  skip\n}", "\n"));
    }
}
