package org.playcount.ui.tests;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Workbench.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.core.IDebugEventSetListener;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.Launch;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.IDebugView;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Printer;
import org.playcount.ui.Playcount;
import org.playcount.ui.automaton.AutomatonView;
import org.playcount.ui.debug.DebugPerspective;
import org.playcount.ui.debug.DrawsView;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.editor.Marks;
import org.playcount.ui.runs.ResultsView;

public class DebuggerTest {
    private static final String DICE = """
            die : exp int[1..6], lucky : exp bool ~ 0.25
            |-
            new int total := 0 in
            new int rolls[2] in
            let add(n : exp int) = total := total + n in
            for i := 0 to 1 do {
              rolls[i] := die;
              // Twice the roll.
              add(2 * rolls[i])
            };
            assert lucky or total > 4
            """;

    @Rule
    public final Workbench workbench = new Workbench();

    private IaEditor editor;

    @After
    public void endThePlay() throws Exception {
        Launches.endPlay();
    }

    private void debug(String text, String command, String outcome) throws Exception {
        editor = workbench.edit("a.ia", text);
        startPlay(command, outcome);
    }

    private static void startPlay(String command, String outcome) throws Exception {
        Workbench.command(command);
        Waiting.awaitIdle();
        Table plays = Widgets.table(Workbench.results(), "Outcome");
        Widgets.selectRow(plays, Widgets.column(plays, 0).indexOf(outcome));
        Widgets.tool(page().findView(ResultsView.ID), "Debug this play").run();
        Waiting.await(DebugPerspective.ID, () -> page().getPerspective().getId());
    }

    private void debugDice() throws Exception {
        debug(DICE, "computeReliability", "unsafe");
        awaitTerm("total := 0");
    }

    private static Control controlOf(String viewId) {
        return Widgets.controlOf(page().findView(viewId));
    }

    private static String idOf(String command) {
        return Character.isUpperCase(command.charAt(0))
                ? "org.eclipse.debug.ui.commands." + command
                : Playcount.ID + "." + command;
    }

    /** One after another, with no time for the views to follow. */
    private static void run(String... commands) throws Exception {
        for (String command : commands) {
            page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(idOf(command), null);
        }
    }

    private static IThread thread() throws Exception {
        return Launches.manager().getDebugTargets()[0].getThreads()[0];
    }

    private void step(String command, String term) throws Exception {
        run(command);
        awaitTerm(term);
    }

    private void awaitTerm(String term) throws Exception {
        Waiting.await(List.of(term), () -> Workbench.annotated(editor, Marks.CURRENT_TERM));
    }

    private static Tree tree(String viewId) {
        return Widgets.all(Tree.class, controlOf(viewId)).get(0);
    }

    private static Stream<TreeItem> shown(TreeItem[] items) {
        return Stream.of(items)
                .flatMap(item ->
                        Stream.concat(Stream.of(item), item.getExpanded() ? shown(item.getItems()) : Stream.empty()));
    }

    /** Tells whether its children show. The view learns in the background that it has some, and may collapse it then. */
    private static boolean expand(TreeItem item) {
        if (!item.getExpanded() && item.getItemCount() > 0) {
            Event expansion = new Event();
            expansion.item = item;
            item.getParent().notifyListeners(SWT.Expand, expansion);
            item.setExpanded(true);
        }
        return item.getExpanded() && !item.getItem(0).getText().isEmpty();
    }

    private static List<String> values(TreeItem[] variables) {
        return Stream.of(variables)
                .map(item -> item.getText(0) + " = " + item.getText(1))
                .toList();
    }

    /** Without the cells of arrays, since the view may remember from another test that an array was expanded. */
    private static void awaitVariables(String... rows) throws Exception {
        Waiting.await(
                List.of(rows),
                () -> values(tree(IDebugUIConstants.ID_VARIABLE_VIEW).getItems()));
    }

    /** Below the launch and the play. */
    private static void awaitStack(String... rows) throws Exception {
        Waiting.await(
                List.of(rows),
                () -> shown(tree(IDebugUIConstants.ID_DEBUG_VIEW).getItems())
                        .skip(2)
                        .map(TreeItem::getText)
                        .toList());
    }

    private static void awaitRows(String firstColumn, String... rows) throws Exception {
        Waiting.await(
                List.of(rows),
                () -> Widgets.all(Table.class, controlOf(DrawsView.ID)).stream()
                        .filter(table -> table.getColumn(0).getText().equals(firstColumn))
                        .flatMap(table -> Stream.of(table.getItems()))
                        .map(item -> IntStream.range(0, item.getParent().getColumnCount())
                                .mapToObj(item::getText)
                                .collect(Collectors.joining("|")))
                        .toList());
    }

    private static void pick(int draw, String value) {
        Widgets.selectRow(Widgets.table(controlOf(DrawsView.ID), "Draw"), draw);
        Widgets.all(Text.class, controlOf(DrawsView.ID)).get(0).setText(value);
        Widgets.click(controlOf(DrawsView.ID), "Pick");
    }

    private static void awaitMove(String move) throws Exception {
        AutomatonView graph = (AutomatonView) page().findView(AutomatonView.ID);
        Waiting.await(
                Optional.of(move),
                () -> graph.current().map(Transition::move).map(current -> current.text(Printer.PLAIN)));
    }

    /** Eclipse handles these commands. It takes the run from the Debug view, and enables them in the background. */
    private void runAtLine(int line, String command) throws Exception {
        Waiting.await(thread().getTopStackFrame(), DebugUITools::getDebugContext);
        page().activate(editor);
        editor.selectAndReveal(editor.document().getLineOffset(line - 1), 0);
        Waiting.settle();
        ICommandService commands = page().getWorkbenchWindow().getService(ICommandService.class);
        Waiting.await(true, () -> commands.getCommand(idOf(command)).isEnabled());
        run(command);
    }

    private void toggleBreakpoint(int line) throws Exception {
        int offset = editor.document().getLineOffset(line - 1);
        Adapters.adapt(editor, IToggleBreakpointsTarget.class)
                .toggleLineBreakpoints(editor, new TextSelection(editor.document(), offset, 0));
    }

    private void insertLine(int line) throws Exception {
        editor.document().replace(editor.document().getLineOffset(line - 1), 0, "// Added.\n");
    }

    private void debugEndlessly() throws Exception {
        debug("|- new bool stuck := coin in\nwhile stuck do\n  skip", "computeReliability", "safe");
        awaitRows("Draw", "1 ◀|1|coin|false|50 %|witness");
        pick(0, "true");
        Waiting.awaitText("does not end soon", controlOf(DrawsView.ID));
        run("Resume");
        awaitStack("running");
    }

    @Test
    public void quickPressesAllCountFromTheVeryFirst() throws Exception {
        debug("|- new int n in while n < 50 do n += 1", "computeReliability", "safe");
        IBindingService bindings = page().getWorkbenchWindow().getService(IBindingService.class);
        assertEquals(
                idOf("StepInto"),
                bindings.getPerfectMatch(KeySequence.getInstance("F5"))
                        .getParameterizedCommand()
                        .getId());
        run(Collections.nCopies(20, "StepInto").toArray(String[]::new));
        awaitStack("step 21", "program, line 1");
        for (int press = 0; press < 20; press++) {
            run("StepInto");
            Waiting.settle();
        }
        awaitStack("step 41", "program, line 1");
        run("runToEnd", "resumeBack", "StepInto", "StepInto", "StepInto", "stepBack");
        awaitStack("step 3", "program, line 1");
        IAction button = ((IDebugView) page().findView(IDebugUIConstants.ID_DEBUG_VIEW)).getAction("step_into");
        Waiting.await(true, button::isEnabled);
        for (int click = 0; click < 20; click++) {
            assertTrue(button.isEnabled());
            button.run();
        }
        awaitStack("step 23", "program, line 1");
    }

    @Test
    public void suspendAndTerminateCountWithNoTimeForTheViewsToFollow() throws Exception {
        debugEndlessly();
        IThread play = thread();
        for (int round = 0; round < 5; round++) {
            run("Resume", "Suspend");
            Waiting.await(true, play::isSuspended);
        }
        run("StepInto", "Terminate");
        assertTrue(play.isTerminated());
    }

    @Test
    public void terminateLeavesThePlayAloneWhileAnotherLaunchIsSelected() throws Exception {
        debugDice();
        IThread play = thread();
        Waiting.await(play.getTopStackFrame(), DebugUITools::getDebugContext);
        ILaunch other = new Launch(null, ILaunchManager.RUN_MODE, null);
        Launches.manager().addLaunch(other);
        Tree launches = tree(IDebugUIConstants.ID_DEBUG_VIEW);
        Waiting.await(true, () -> Stream.of(launches.getItems()).anyMatch(row -> other.equals(row.getData())));
        launches.setSelection(launches.getItem(1));
        launches.notifyListeners(SWT.Selection, new Event());
        Waiting.await(other, DebugUITools::getDebugContext);
        try {
            run("Terminate");
        } catch (NotEnabledException refused) {
            // Eclipse's handler may already know that the other launch has nothing to end.
        }
        assertFalse(play.isTerminated());
    }

    @Test
    public void aStopAsksNothingAboutThePerspective() throws Exception {
        debugDice();
        List<String> questions = new ArrayList<>();
        Listener dismissal = event -> {
            if (event.widget instanceof Shell dialog && (dialog.getStyle() & SWT.APPLICATION_MODAL) != 0) {
                questions.add(dialog.getText());
                Playcount.later(dialog, dialog::close);
            }
        };
        Display display = Display.getCurrent();
        display.addFilter(SWT.Show, dismissal);
        try {
            PlatformUI.getWorkbench().showPerspective(Playcount.ID + ".perspective", page().getWorkbenchWindow());
            step("runToEnd", "assert lucky or total > 4");
            Waiting.await(true, Job.getJobManager()::isIdle);
            Waiting.settle();
        } finally {
            display.removeFilter(SWT.Show, dismissal);
        }
        assertEquals(List.of(), questions);
    }

    @Test
    public void aStepStartsFromTheFrameThatTheUserSelectedAndOtherwiseFromTheTop() throws Exception {
        debug(
                "|- new int n in\nlet twice = {\n  n += 1;\n  n += 2;\n  n += 3\n} in\ntwice;\nn := 0",
                "computeReliability",
                "safe");
        step("StepOver", "twice");
        awaitStack("step 2", "program, line 7");
        run("StepInto");
        // The Debug view gets no time to select the new frame.
        while (thread().isStepping()) {
            Thread.onSpinWait();
        }
        run("StepOver");
        awaitStack("step 4", "twice, line 4", "program, line 7");
        Waiting.await(thread().getTopStackFrame(), DebugUITools::getDebugContext);
        IDebugView view = (IDebugView) page().findView(IDebugUIConstants.ID_DEBUG_VIEW);
        IStackFrame caller = thread().getStackFrames()[1];
        view.getViewer()
                .setSelection(new TreeSelection(
                        new TreePath(new Object[] {caller.getLaunch(), caller.getDebugTarget(), thread(), caller})));
        Waiting.await(caller, DebugUITools::getDebugContext);
        step("StepOver", "n := 0");
    }

    @Test
    public void aBreakpointMovesWithAnUnsavedEditAndItsHitIsReported() throws Exception {
        editor = workbench.edit("a.ia", DICE);
        toggleBreakpoint(9);
        insertLine(1);
        insertLine(1);
        startPlay("computeReliability", "unsafe");
        List<Integer> stops = new CopyOnWriteArrayList<>();
        IDebugEventSetListener listener = events -> Stream.of(events)
                .filter(event -> event.getKind() == DebugEvent.SUSPEND)
                .forEach(event -> stops.add(event.getDetail()));
        DebugPlugin.getDefault().addDebugEventListener(listener);
        try {
            step("Resume", "add(2 * rolls[i])");
            Waiting.await(true, () -> stops.contains(DebugEvent.BREAKPOINT));
        } finally {
            DebugPlugin.getDefault().removeDebugEventListener(listener);
        }
        awaitStack("at a breakpoint, step 7", "program, line 11");
        assertArrayEquals(DebugPlugin.getDefault().getBreakpointManager().getBreakpoints(), thread().getBreakpoints());
        step("StepInto", "total := total + n");
        assertEquals(0, thread().getBreakpoints().length);
        toggleBreakpoint(11);
        step("Resume", "assert lucky or total > 4");
    }

    @Test
    public void breakpointsStayWithTheirStatementsWhenTheFileIsEditedDuringTheRun() throws Exception {
        debugDice();
        toggleBreakpoint(7);
        insertLine(10);
        insertLine(3);
        insertLine(3);
        run("Resume");
        awaitStack("at a breakpoint, step 5", "program, line 7 (the file has changed)");
        page().saveEditor(editor, false);
        run("resumeBack", "Resume", "StepInto");
        awaitStack("about to draw die", "program, line 7 (the file has changed)");
        // Deletes the line that has the breakpoint.
        int from = editor.document().getLineOffset(8) - 1;
        editor.document().replace(from, editor.document().getLineLength(8), "");
        toggleBreakpoint(13);
        run("Resume");
        awaitStack("at a breakpoint, step 15", "program, line 11 (the file has changed)");
    }

    @Test
    public void aNewBreakpointCountsBeforeABusyWorkspaceHasAnnouncedIt() throws Exception {
        debugDice();
        insertLine(1);
        // Within an operation, as during a build, the editor does not hear of a new marker.
        ICoreRunnable busy = monitor -> {
            try {
                toggleBreakpoint(10);
                run("Resume");
                while (!thread().isSuspended()) {
                    Thread.onSpinWait();
                }
            } catch (Exception failure) {
                throw new AssertionError(failure);
            }
        };
        ResourcesPlugin.getWorkspace().run(busy, null, IWorkspace.AVOID_UPDATE, null);
        awaitStack("at a breakpoint, step 7", "program, line 9 (the file has changed)");
    }

    @Test
    public void aBreakpointThatIsSetOrNoLongerSkippedStopsARunUnderWay() throws Exception {
        debugEndlessly();
        toggleBreakpoint(3);
        Waiting.await(1, () -> thread().getBreakpoints().length);
        awaitTerm("skip");
        IBreakpointManager breakpoints = DebugPlugin.getDefault().getBreakpointManager();
        breakpoints.setEnabled(false);
        try {
            run("Resume");
            awaitStack("running");
        } finally {
            breakpoints.setEnabled(true);
        }
        Waiting.await(1, () -> thread().getBreakpoints().length);
    }

    @Test
    public void theEditorTheVariablesAndTheGraphFollowEachStepForthAndBack() throws Exception {
        debugDice();
        step("StepOver", "rolls");
        step("StepOver", "i := 0");
        step("StepOver", "i");
        step("StepOver", "rolls[i] := die");
        awaitMove("q^die");
        step("StepInto", "die");
        awaitMove("?Die^die");
        awaitStack("about to draw die", "program, line 7");
        step("StepInto", "add(2 * rolls[i])");
        awaitVariables("total = 0", "rolls = [1, 0]", "i = 0");
        Tree variables = tree(IDebugUIConstants.ID_VARIABLE_VIEW);
        Waiting.await(true, () -> expand(variables.getItem(1)));
        Waiting.await(
                List.of("[0] = 1  (was 0)", "[1] = 0"),
                () -> values(variables.getItem(1).getItems()));
        assertNotEquals(
                variables.getItem(0).getBackground(1), variables.getItem(1).getBackground(1));

        step("StepInto", "total := total + n");
        awaitStack("step 8", "add, line 5", "program, line 9");
        step("StepReturn", "i");
        step("stepBack", "total := total + n");
        step("stepBackOver", "add(2 * rolls[i])");
        step("resumeBack", "total := 0");
        awaitVariables();
    }

    @Test
    public void aRunStopsAtBreakpointsAndLinesAndGoesToItsEnd() throws Exception {
        debugDice();
        runAtLine(7, "RunToLine");
        awaitTerm("rolls[i] := die");
        runAtLine(8, "ToggleBreakpoint");
        Waiting.await(
                1,
                () -> Workbench.annotated(editor, "org.eclipse.debug.core.breakpoint")
                        .size());
        step("Resume", "add(2 * rolls[i])");
        run("Resume");
        awaitVariables("total = 2  (was 0)", "rolls = [1, 1]", "i = 1  (was 0)");
        run("resumeBack");
        awaitVariables("total = 0  (was 2)", "rolls = [1, 0]", "i = 0  (was 1)");
        step("runToEnd", "assert lucky or total > 4");
        awaitStack("ended unsafe: assert at line 11", "program, line 11");
        awaitMove("done^abort");
        run("Terminate");
        Waiting.await(List.of(), () -> Workbench.annotated(editor, Marks.CURRENT_TERM));
    }

    @Test
    public void eachDrawHasItsChanceAndAnotherValueCanBePicked() throws Exception {
        debugDice();
        awaitRows(
                "Draw",
                "1 ◀|7|die|1|≈ 16.6667 %|witness",
                "2|7|die|1|≈ 16.6667 %|witness",
                "3|11|lucky|false|75 %|witness");
        awaitRows("Could be", "1..6|≈ 16.6667 % each");
        Waiting.awaitText("The run will end unsafe: assert at line 11.", controlOf(DrawsView.ID));
        pick(1, "7");
        Waiting.awaitText("Type one of the values above.", controlOf(DrawsView.ID));
        pick(1, "5");
        awaitTerm("die");
        awaitRows(
                "Draw",
                "1|7|die|1|≈ 16.6667 %|witness",
                "2 ◀|7|die|5|≈ 16.6667 %|picked",
                "3|11|lucky|false|75 %|witness");
        run("runToEnd");
        Waiting.awaitText("With the picked values, the run has ended safe.", controlOf(DrawsView.ID));
        awaitVariables("total = 12  (was 2)", "rolls = [1, 5]");
    }

    @Test
    public void theTurnsOfAnUndefinedFunctionHaveTheirChances() throws Exception {
        debug("f : com -> com |- new int x in f(x := x + 1); assert x < 2", "computeReliability", "unsafe");
        awaitRows(
                "Draw",
                "1 ◀|1|f|runs argument 1|≈ 66.6667 %|witness",
                "2|1|f|runs argument 1|50 %|witness",
                "3|1|f|returns|100 %|witness");
        pick(1, "returns");
        awaitStack("turn of f", "program, line 1");
        Waiting.awaitText("will end safe", controlOf(DrawsView.ID));
    }

    @Test
    public void aCounterexampleStartsWithItsUnboundedWitness() throws Exception {
        debug(
                "n : exp int |-\nnew int x := n in\nif x = 123456789012345 then\n  abort;\nx := 0",
                "checkSafety",
                "unsafe");
        awaitRows("Draw", "1 ◀|2|n|123456789012345||witness");
        step("Resume", "abort");
        awaitVariables("x = 123456789012345");
        pick(0, "-4");
        Waiting.awaitText("With the picked values, the run will end safe.", controlOf(DrawsView.ID));
    }

    @Test
    public void anEndlessRunCanBeSuspendedAndAnEditTakesTheMarkAway() throws Exception {
        debugEndlessly();
        // Suspend drops the presses that wait.
        run("Resume", "Resume");
        run("Suspend");
        Waiting.await(
                true,
                () -> shown(tree(IDebugUIConstants.ID_DEBUG_VIEW).getItems())
                        .anyMatch(item -> item.getText().startsWith("program")));
        editor.document().set("|- skip");
        run("StepInto");
        Waiting.await(
                true,
                () -> shown(tree(IDebugUIConstants.ID_DEBUG_VIEW).getItems())
                        .anyMatch(item -> item.getText().endsWith("(the file has changed)")));
        Waiting.await(List.of(), () -> Workbench.annotated(editor, Marks.CURRENT_TERM));
    }

    @Test
    public void aPlayStopsAtABreakpointInALibrary() throws Exception {
        IaEditor library = workbench.edit("links.ia", "let send = {\n  skip;\n  assert coin\n} in");
        library.getAdapter(IToggleBreakpointsTarget.class)
                .toggleLineBreakpoints(
                        library,
                        new TextSelection(library.document(), library.document().getLineOffset(2), 0));
        debug("import \"links.ia\";\n|- skip;\nskip; send", "computeReliability", "unsafe");
        awaitTerm("skip");
        run("Resume");
        Waiting.await(List.of("assert coin"), () -> Workbench.annotated(library, Marks.CURRENT_TERM));
        assertEquals("send, line 3 of links.ia", thread().getTopStackFrame().getName());
        assertEquals(List.of(), Workbench.annotated(editor, Marks.CURRENT_TERM));
    }
}
