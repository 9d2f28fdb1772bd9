package org.playcount.ia.ide.tests;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.playcount.ia.Language;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.ide.completion.Completion;
import org.playcount.ia.ide.fixes.Fix;
import org.playcount.ia.ide.fixes.QuickFixes;
import org.playcount.ia.ide.names.Description;
import org.playcount.ia.ide.names.Names;
import org.playcount.ia.ide.names.Renaming;
import org.playcount.ia.ide.structure.Folds;
import org.playcount.ia.ide.structure.Outline;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.ia.validation.CheckedProgram;

/** The language services, on text in which ‸ marks the cursor. */
public class ServicesTest {
    private static String text(String marked) {
        return marked.replace("‸", "");
    }

    private static CheckedProgram checked(String marked) {
        return Language.check(text(marked), Map.of());
    }

    private static List<String> proposals(String marked) {
        return Completion.at(Program.of(text(marked)), marked.indexOf('‸')).proposals().stream()
                .map(proposal ->
                        proposal.detail().isEmpty() ? proposal.label() : proposal.label() + ": " + proposal.detail())
                .toList();
    }

    @Test
    public void completesNamesInScopeWithTheirTypes() {
        assertEquals(
                List.of("size: var int", "speed: exp int[1..6]", "sqrt: sqrt(0.5)", "skip"),
                proposals("speed : exp int[1..6] |- (new int shut in skip); new int size in s‸"));
        assertEquals(
                List.of("size: int", "speed: int$6", "skip"),
                proposals("int$6 speed; |- { int shut; } int size; s‸; : void"));
    }

    @Test
    public void completesInAFileThatIsHalfTyped() {
        assertEquals(
                List.of("size: var int", "speed: exp int[6]", "sqrt: sqrt(0.5)"),
                proposals("speed : exp int[6] |- new int size in while tt do { if 1 < s‸"));
        assertEquals(
                List.of("size: int", "speed: int$6"), proposals("int$6 speed; |- int size; while (true) { if (1 < s‸"));
    }

    @Test
    public void completesKeywordsAndTemplatesThatFit() {
        assertEquals(List.of("com", "exp", "var"), proposals("n : ‸ |- skip"));
        assertEquals(List.of("then"), proposals("|- if tt t‸"));
        assertEquals(List.of("while", "while: loop"), proposals("|- skip; wh‸"));
        assertEquals(List.of("k: exp int"), proposals("const k = 1; n : exp int[‸] |- skip"));
        assertEquals(List.of(), proposals("|- skip // wh‸"));
    }

    @Test
    public void describesAFreeIdentifier() {
        assertEquals(
                new Description(
                        "die",
                        "exp int[1..6]",
                        List.of(
                                "A free identifier.",
                                "Each read is a fresh draw, independent of all others.",
                                "Domain: 1..6, 6 equally likely values.")),
                new Names(checked("die : exp int[1..6] |- die"))
                        .at(24)
                        .orElseThrow()
                        .symbol()
                        .description());
    }

    private static String renamed(String marked, String name) {
        Renaming renaming = Renaming.of(checked(marked), marked.indexOf('‸'), name);
        return renaming.refusal().orElseGet(() -> Edit.apply(renaming.edits(), text(marked)));
    }

    @Test
    public void renamesOneDeclarationOnly() {
        assertEquals(
                "|- new int z in z := 1; new int x := z in x := 2",
                renamed("|- new int x in ‸x := 1; new int x := x in x := 2", "z"));
        assertEquals(
                "const m = 2; a[m] : varint_m |- a[m - 1]", renamed("const ‸n = 2; a[n] : varint_n |- a[n - 1]", "m"));
        assertEquals("int x[len]; |- x[len - 1] = 0; : void", renamed("int x[k]; |- x[‸k - 1] = 0; : void", "len"));
    }

    @Test
    public void refusesARenameThatChangesTheMeaning() {
        assertEquals(
                "'y' is in use there, so renaming would change what the program means.",
                renamed("y : exp int |- new int ‸x in x := y", "y"));
        assertEquals("'while' cannot be used as a name.", renamed("|- new int ‸x in x := 1", "while"));
        assertEquals("abort cannot be renamed: its name is what makes it fail.", renamed("|- ‸abort", "stop"));
    }

    private static String fixed(String marked, String title) {
        List<Fix> fixes = QuickFixes.at(checked(marked), marked.indexOf('‸'));
        String result = Edit.apply(
                fixes.stream()
                        .filter(fix -> fix.title().equals(title))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(fixes.toString()))
                        .edits(),
                text(marked));
        assertEquals(
                result,
                List.of(),
                Language.check(result, Map.of()).problems().stream()
                        .filter(Problem::isError)
                        .toList());
        return result;
    }

    @Test
    public void declaresAnUnknownNameToFitItsUse() {
        assertEquals(
                "m : exp int[10] |- if m > 3 then abort",
                fixed("|- if ‸m > 3 then abort", "Declare m as a free identifier"));
        assertEquals(
                "c : com, f : com -> exp int -> exp bool |- if f(skip, 1) then c",
                fixed("c : com |- if ‸f(skip, 1) then c", "Declare f as a free identifier"));
        assertEquals("|-\n  new bool done in\n  done := tt", fixed("|-\n  ‸done := tt", "Declare done as a local"));
        assertEquals(
                "// note\nconst n = 10;\nx : exp int[n] |- x",
                fixed("// note\nx : exp int[‸n] |- x", "Declare n as a constant"));
        assertEquals(
                "int x;\nvoid log(int);\n|- log(x); : void",
                fixed("int x;\n|- ‸log(x); : void", "Declare log as a free identifier"));
        assertEquals("|- int a[10]; a[0] = 1; : void", fixed("|- ‸a[0] = 1; : void", "Declare a as a local"));
    }

    @Test
    public void correctsSlips() {
        assertEquals("|- new int count in count := 1", fixed("|- new int count in ‸cuont := 1", "Change to count"));
        assertEquals("|- abort", fixed("|- ‸abrot", "Change to abort"));
        assertEquals("|- new int x in x := 1; skip", fixed("|- new int x in x ‸= 1; skip", "Change to :="));
        assertEquals("|- int x; x = 1; : void", fixed("|- int x; x ‸== 1; : void", "Change to ="));
    }

    @Test
    public void boundsAnInput() {
        assertEquals("n : exp int[100] |- n", fixed("‸n : exp int |- n", "Bound n to 0..99"));
        assertEquals("int$100 n; |- n = n; : void", fixed("int ‸n; |- n = n; : void", "Bound n to 0..99"));
    }

    @Test
    public void copiesAFreeIdentifierIntoALocal() {
        assertEquals(
                "n : exp int |-\nnew int nValue := n in\nif nValue = nValue then abort",
                fixed("n : exp int |-\nif ‸n = n then abort", "Copy n into a local"));
        assertEquals(
                "int n; |- int x; while (x < 1) { int nValue = n; x = nValue + nValue; } : void",
                fixed("int n; |- int x; while (x < 1) x = ‸n + n; : void", "Copy n into a local"));
    }

    private static List<String> warnings(String text) {
        CheckedProgram checked = checked(text);
        return checked.problems().stream()
                .map(problem -> problem.code().id() + " " + checked.source().textOf(problem.range()))
                .toList();
    }

    @Test
    public void warnsOfWhatIsProbablyNotMeant() {
        assertEquals(
                List.of("unused k", "unused n", "unused x", "unused e"),
                warnings("const k = 1; n : com, abort : com |- new int x in let f(e : com) = skip in f(skip)"));
        assertEquals(
                List.of("constant-guard n < 10", "constant-guard x < 0 and x > 5"),
                warnings("n : exp int[10] |- new int x := n in if n < 10 then skip; while x < 0 and x > 5 do skip"));
        assertEquals(
                List.of("self-comparison n == n"),
                warnings("int$4 n; void f(int unnamed); |- if (n == n) f(1); : void"));
        assertEquals(
                List.of("tested-then-used n"),
                warnings("n : exp int[10] |- while tt do if n < 3 and n > 5 then abort"));
    }

    @Test
    public void outlinesAndFolds() {
        CheckedProgram checked = checked("// one\n// two\nn : com |- let f(c : com) = {\nnew int t in c\n} in f(n)");
        assertEquals(
                List.of("n : com []", "f : com -> com [c, t]"),
                Outline.of(checked).stream()
                        .map(item -> item.description().heading() + " "
                                + item.children().stream()
                                        .map(child -> child.description().name())
                                        .toList())
                        .toList());
        assertEquals(
                List.of("// one\n// two", "{\nnew int t in c\n}"),
                Folds.of(checked.source()).stream()
                        .map(checked.source()::textOf)
                        .toList());
    }
}
