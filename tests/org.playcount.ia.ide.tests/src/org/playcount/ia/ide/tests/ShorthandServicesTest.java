package org.playcount.ia.ide.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.playcount.ia.Language;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.ide.completion.Completion;
import org.playcount.ia.ide.completion.Proposal;
import org.playcount.ia.ide.fixes.Fix;
import org.playcount.ia.ide.fixes.QuickFixes;
import org.playcount.ia.ide.formatting.Formatting;
import org.playcount.ia.ide.names.Description;
import org.playcount.ia.ide.names.NameKind;
import org.playcount.ia.ide.names.Names;
import org.playcount.ia.ide.names.Renaming;
import org.playcount.ia.ide.structure.Outline;
import org.playcount.ia.source.Program;
import org.playcount.ia.validation.CheckedProgram;

/** The editor's services on the shorthands, on slips, and below a syntax error. ¦ marks the cursor. */
public class ShorthandServicesTest {
    private static CheckedProgram check(String marked) {
        return Language.check(marked.replace("¦", ""), Map.of());
    }

    private static List<Fix> fixes(String marked) {
        return QuickFixes.at(check(marked), marked.indexOf('¦'));
    }

    private static String fixed(String marked, String title) {
        Fix fix = fixes(marked).stream()
                .filter(offered -> offered.title().startsWith(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError(fixes(marked)));
        String text = Edit.apply(fix.edits(), marked.replace("¦", ""));
        assertEquals(List.of(), check(text).problems());
        return text;
    }

    private static List<String> proposals(String marked) {
        return Completion.at(Program.of(marked.replace("¦", "")), marked.indexOf('¦')).proposals().stream()
                .map(Proposal::label)
                .toList();
    }

    private static String hover(String marked) {
        Description description = new Names(check(marked))
                .at(marked.indexOf('¦'))
                .orElseThrow()
                .symbol()
                .description();
        return description.heading() + " — " + description.notes().get(0);
    }

    private static String renamed(String marked, String name) {
        Renaming renaming = Renaming.of(check(marked), marked.indexOf('¦'), name);
        return renaming.refusal().orElseGet(() -> Edit.apply(renaming.edits(), marked.replace("¦", "")));
    }

    @Test
    public void operatorSlipsHaveFixes() {
        assertEquals("|- new bool b := coin in assert not b", fixed("|- new bool b := coin in assert¦!b", "Negate"));
        assertEquals("|- new bool b := coin in coin = (not b)", fixed("|- new bool b := coin in coin = ¦!b", "Negate"));
        assertEquals("|- new bool b := coin in assert b", fixed("|- new bool b := coin in assert ¦!b", "Read it"));
        assertEquals("const h : prob = 1/2; |- coin(h)", fixed("const h = ¦1/2; |- coin(h)", "Make h"));
        assertEquals("|- new int x in x := 3", fixed("|- new int x in x ¦= 3", "Change to"));
    }

    @Test
    public void layoutSlipsHaveFixes() {
        assertEquals(
                "|-\nif coin then { // why\n  skip;\n  abort\n};\nskip",
                fixed("|-\nif coin then // why\n  skip;\n  ¦abort;\nskip", "Add braces"));
        assertEquals(
                "|- if coin then {\n  new int t in t := 1\n};\nabort",
                fixed("|- if coin then\n  new int t in t := 1;\n¦abort", "Add braces"));
        assertEquals(
                "boolean b; |-\nif (b) {\n  skip;\n  abort();\n}\n: void",
                fixed("boolean b; |-\nif (b)\n  skip;\n  ¦abort();\n: void", "Add braces"));
        assertEquals("boolean b; |- if (b) abort(); : void", fixed("boolean b; |- if (b)¦; abort(); : void", "Remove"));
    }

    @Test
    public void freshDrawSlipsHaveFixes() {
        assertEquals(
                "n : exp int[9] |- new int nValue := n in if nValue > 0 then assert 9 / nValue > 1",
                fixed("n : exp int[9] |- if n > 0 then assert 9 / ¦n > 1", "Copy n"));
        assertEquals("|- new int r := uniform(1, 6) in r * r", fixed("|- let ¦r = uniform(1, 6) in r * r", "Draw r"));
    }

    @Test
    public void aFixThatWouldBringAnErrorIsNotOffered() {
        assertEquals(
                List.of("Ignore integer-division in this line"),
                fixes("const h = ¦1/2; |- h + 1").stream().map(Fix::title).toList());
    }

    @Test
    public void aFixWritesTheCommentThatSilencesAWarning() {
        assertEquals(
                "v : var int[2] |- v := 1; v + 1 // ignore written-then-read\r\n",
                fixed("v : var int[2] |- v := 1; ¦v + 1\r\n", "Ignore"));
    }

    @Test
    public void completionKnowsTheShorthands() {
        assertEquals(List.of("min", "max"), proposals("|- 1 + m¦"));
        assertEquals(List.of("max", "min"), proposals("|- new int max in 1 + m¦"));
        assertEquals(List.of("to", "downto"), proposals("|- for i := 1 ¦"));
        assertEquals(List.of("round"), proposals("|- for round := 1 to 2 do assert ro¦"));
        assertEquals(List.of("prob"), proposals("const p : ¦"));
        assertEquals(List.of("rare"), proposals("const rare = 0.1; |- draw {0: 1, 1: ¦}"));
    }

    @Test
    public void hoversExplainThem() {
        assertEquals(
                "p : prob — A constant with the value 0.25. A run can set another.",
                hover("const p : prob = 1/4; |- coin(¦p)"));
        assertEquals(
                "t[2] : exp int — A constant with the value [5, 16]. A run can set another.",
                hover("const t = [5, 0x10]; |- ¦t[0]"));
        assertEquals(
                "i : exp int — The counter of a for loop: it cannot be assigned.",
                hover("|- for i := 1 to 2 do assert ¦i > 0"));
        assertEquals("uniform — Built in, as in uniform(1, 6).", hover("|- ¦uniform(1, 2)"));
        assertTrue(hover("|- #if (¦A) abort(); : void").startsWith("A : boolean — A feature"));
    }

    @Test
    public void renamingKeepsTheirMeaning() {
        assertEquals("|- for to := 1 to 2 do assert to > 0", renamed("|- for ¦i := 1 to 2 do assert i > 0", "to"));
        assertEquals(
                "|- #if (B) skip; #if (!B) abort(); : void",
                renamed("|- #if (¦A) skip; #if (!A) abort(); : void", "B"));
        assertTrue(renamed("|- let ¦f(a : exp int) = a in abs(f(-1))", "abs").contains("in use"));
        assertEquals("A built-in function cannot be renamed.", renamed("|- ¦abs(1)", "size"));
    }

    @Test
    public void theyAreFormatted() {
        String text =
                "const p:prob=1/3;const t=[ 1,-2 ];|-new int a[2]:=[0,1] in for i:=1 downto 0 do{a[i]+=-2 ^ i*draw{ 0:1/2,1..2:0.5 };assert coin(p/ 2)};max (a[0],t[1])";
        assertEquals("""
        const p : prob = 1/3;
        const t = [1, -2];
        |-
        new int a[2] := [0, 1] in
        for i := 1 downto 0 do {
          a[i] += -2^i * draw {0: 1/2, 1..2: 0.5};
          assert coin(p / 2)
        };
        max(a[0], t[1])
        """, Edit.apply(Formatting.of(check(text)), text));
    }

    @Test
    public void namesAreKnownBelowSyntaxErrors() {
        String text =
                "n : exp int[3] |-\nnew int early := 1 + in\nif n > 0 early++;\nnew int late in\nfor step := 1 to 2 do late += ";
        assertEquals(
                List.of("n", "early", "late", "step"),
                Outline.of(check(text + "step")).stream()
                        .map(item -> item.description().name())
                        .toList());
        assertEquals(
                List.of("step", "late", "early", "n"), proposals(text + "¦").subList(0, 4));
        assertEquals(
                NameKind.LOCAL,
                new Names(check(text + "early"))
                        .at(text.length())
                        .orElseThrow()
                        .symbol()
                        .kind());
    }

    @Test
    public void completionWorksInAStatementThatIsNotYetPartedFromTheNext() {
        assertEquals(List.of("late"), proposals("|- skip; + ; if coin abort; new int late in la¦\nabort"));
    }
}
