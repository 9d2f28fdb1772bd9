package org.playcount.ia.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;

import java.lang.reflect.RecordComponent;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.junit.Test;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.games.construction.GameSemantics;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.ParametricJudgement;
import org.playcount.games.term.Ratio;
import org.playcount.games.term.Term;
import org.playcount.ia.Language;
import org.playcount.ia.model.ModelFactory;
import org.playcount.ia.model.ModelPackage;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Program;
import org.playcount.ia.typing.TypeChecker;
import org.playcount.ia.validation.CheckedProgram;

/**
 * Java 17 cannot check that a distinction of classes is exhaustive, so typing, lowering and inlining throw on a kind
 * that they lack. The samples take every kind through all three: a new kind fails here until it is handled and sampled.
 */
public class ConstructsTest {
    private static final List<String> SAMPLES = List.of(
            """
            const sizes = [1, 2];
            const chances = [0.25, 0.5];
            n : exp int[2] |-
            new int a[2] := [0, 1] in
            new int x := draw {0: 0.5, 1: 0.5} in
            let twice = \\c : com . { c; c } in
            for i := 0 to 1 do a[i] += sizes[i];
            while x < 2 do twice(x := !x + abs(-1));
            mkvar(\\v : exp int . x := v, x) := uniform(0, n);
            assume not coin(if x = 0 then abs(chances[n]) else 0.5 ^ x / 2);
            assert true;
            new int g[2][2] in while coin do { g[x][n] := binomial(2, 0.5); break };
            if coin(x / 2) then abort else if coin then diverge else skip
            """,
            "|- new int a[2] in (first: coin, a)",
            "int$4 n; |- int f(int e) { return e; } if (f(n) == 1) { } else abort(); : void");

    @Test
    public void everyKindOfPhraseIsTypedAndLowered() {
        Set<String> missing = ModelPackage.eINSTANCE.getEClassifiers().stream()
                .filter(kind ->
                        kind instanceof EClass type && type.getEAllSuperTypes().contains(ModelPackage.Literals.PHRASE))
                .map(kind -> kind.getName())
                .collect(Collectors.toCollection(TreeSet::new));
        assertFalse(missing.isEmpty());
        for (String sample : SAMPLES) {
            CheckedProgram checked = Language.check(sample, Map.of());
            judgementOf(checked);
            checked.program()
                    .orElseThrow()
                    .eAllContents()
                    .forEachRemaining(part -> missing.remove(part.eClass().getName()));
        }
        assertEquals(Set.of(), missing);
    }

    @Test
    public void everyKindOfTermAndRatioIsInlined() throws ReflectiveOperationException {
        Set<Class<?>> missing = new HashSet<>(List.of(Term.class.getPermittedSubclasses()));
        missing.addAll(List.of(Ratio.class.getPermittedSubclasses()));
        for (String sample : SAMPLES) {
            Judgement judgement = judgementOf(Language.check(sample, Map.of()));
            GameSemantics.automatonOf(judgement, Budget.unlimited());
            removeKindsIn(judgement.term(), missing);
            ParametricJudgement parametric = Language.check(sample, Map.of()).parametric(Set.of());
            GameSemantics.automatonOf(parametric, Budget.unlimited());
            removeKindsIn(parametric.judgement().term(), missing);
        }
        assertEquals(Set.of(), missing);
    }

    @Test
    public void anUnknownPhraseIsAFaultAndNotSkip() {
        CheckedProgram checked = Language.check("|- skip", Map.of());
        Program program = checked.program().orElseThrow();
        Phrase unknown = ModelFactory.eINSTANCE.createPhrase();
        // An adapter holds the phrase's place in the text.
        unknown.eAdapters().addAll(program.getBody().eAdapters());
        program.setBody(unknown);
        assertThrows(SelfCheck.Failed.class, checked::judgement);
        assertThrows(SelfCheck.Failed.class, () -> TypeChecker.check(List.of(), program, checked.places(), Map.of()));
    }

    private static Judgement judgementOf(CheckedProgram checked) {
        return checked.judgement().orElseThrow(() -> new AssertionError(checked.problems()));
    }

    private static void removeKindsIn(Object part, Set<Class<?>> kinds) throws ReflectiveOperationException {
        if (part instanceof List<?> list) {
            for (Object element : list) {
                removeKindsIn(element, kinds);
            }
        } else if (part instanceof Term || part instanceof Ratio) {
            kinds.remove(part.getClass());
            for (RecordComponent component : part.getClass().getRecordComponents()) {
                removeKindsIn(component.getAccessor().invoke(part), kinds);
            }
        }
    }
}
