package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Waiting.await;
import static org.playcount.ui.tests.Waiting.awaitText;
import static org.playcount.ui.tests.Widgets.column;
import static org.playcount.ui.tests.Widgets.table;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.runs.ResultsView;
import org.playcount.ui.widgets.DropDown;

/** The Results view on a model whose plays are long, and whose failure is rare. */
public class LongPlaysTest {
    private static final String TRANSFER = """
lost : exp bool ~ 0.01 |-
for chunk := 1 to 30 do {
  new int tries := 0 in
  while tries < 3 && lost do tries := tries + 1;
  assert tries < 3
}
""";
    private static final int WITNESS = 5;

    @Rule
    public final Workbench workbench = new Workbench();

    private static ResultsView view() {
        return (ResultsView) Workbench.page().findView(ResultsView.ID);
    }

    private static Composite control() {
        return Widgets.controlOf(view());
    }

    private static Table plays() {
        return table(control(), "Outcome");
    }

    private static void filter(int choice) {
        ((DropDown) Widgets.tool(view(), "Filter")).actions().get(choice).run();
    }

    @Before
    public void compute() throws Exception {
        workbench.edit("transfer.ia", TRANSFER);
        Workbench.command("computeReliability");
        awaitText("The most probable unsafe play stands first.", control());
    }

    @Test
    public void theUnsafePlayStandsFirstAndEachHasItsCondition() {
        assertEquals(
                List.of("Outcome", "Probability", "Condition", "Witness", "Against the most probable"),
                Stream.of(plays().getColumns())
                        .filter(column -> column.getWidth() > 0)
                        .map(TableColumn::getText)
                        .toList());
        assertEquals(List.of("unsafe", "safe", "safe"), column(plays(), 0).subList(0, 3));
        assertEquals("1e-6", column(plays(), 1).get(0));
        assertEquals(
                List.of("Lost₁ ∧ Lost₂ ∧ Lost₃", "¬Lost₁ ∧ … ∧ ¬Lost₃₀"),
                column(plays(), WITNESS - 1).subList(0, 2));
        assertEquals(
                List.of("lost × 3, abort", "¬lost × 30, done"),
                column(plays(), WITNESS).subList(0, 2));
        assertEquals(
                List.of("", "adds lost (line 4, round 30 of the loop in line 2)"),
                column(plays(), WITNESS + 1).subList(1, 3));
    }

    @Test
    public void repeatedMovesAreOneRowUntilItIsOpened() {
        Widgets.selectRow(plays(), 1);
        assertEquals(
                "Condition: ¬Lost₁ ∧ … ∧ ¬Lost₃₀\nWitness: ¬lost × 30, done",
                Widgets.all(Text.class, plays().getParent().getParent().getParent())
                        .get(0)
                        .getText());
        Table moves = table(control(), "Step");
        assertEquals(List.of("1–61", "62 P"), column(moves, 0));
        assertEquals(List.of("▸ 30 rounds", "done"), column(moves, 1));
        assertEquals(List.of("¬lost × 30", "done"), column(moves, 2));
        Widgets.selectRow(moves, 0);
        Event opening = new Event();
        opening.item = moves.getItem(0);
        moves.notifyListeners(SWT.DefaultSelection, opening);
        assertEquals(62, moves.getItemCount());
        assertEquals(List.of("run", "q^lost", "Lost₁^lost"), column(moves, 1).subList(0, 3));
    }

    @Test
    public void theFilterSearchesForPlaysThatWereNotListed() throws Exception {
        filter(2);
        awaitText("The most probable unsafe plays.", control());
        assertEquals(Collections.nCopies(20, "unsafe"), column(plays(), 0));
        assertEquals("¬lost, lost × 3, abort", column(plays(), WITNESS).get(1));
        Widgets.tool(view(), "Load More").run();
        await(40, () -> plays().getItemCount());
        filter(4);
        awaitText("There are no divergent plays.", control());
        filter(0);
        assertEquals(21, plays().getItemCount());
    }

    @Test
    public void aNarrowViewCutsNoProbabilityOff() {
        Workbench.shell().setSize(900, 950);
        Waiting.settle();
        GC gc = new GC(plays());
        int widest = column(plays(), 1).stream()
                .mapToInt(text -> gc.stringExtent(text).x)
                .max()
                .orElseThrow();
        gc.dispose();
        assertTrue(plays().getColumn(1).getWidth() > widest);
    }

    @Test
    public void theKeyboardArrivesAtThePlays() throws Exception {
        Workbench.page().activate(view());
        await(true, () -> plays().isFocusControl());
    }
}
