package org.playcount.ui.start;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.validation.CheckedProgram;
import org.playcount.ui.automaton.AutomatonView;
import org.playcount.ui.debug.DebugPerspective;
import org.playcount.ui.debug.DrawsView;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.manual.ManualView;
import org.playcount.ui.manual.Topic;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.runs.ResultsView;
import org.playcount.ui.workspace.ProblemMarkers;

/** F1: opens the manual at the problem that is selected or under the cursor, or else at the section on the active part. */
public final class Help extends AbstractHandler {
    /** Tells Eclipse for which parts and selections F1 is Playcount's. */
    public static final class Applies extends PropertyTester {
        @Override
        public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
            return receiver instanceof String part
                    ? topicOf(part).isPresent()
                    : codeOf(receiver).isPresent();
        }
    }

    private static final Map<String, String> SECTIONS = Map.ofEntries(
            Map.entry(IaEditor.ID, "docs/language.md"),
            Map.entry(AutomatonView.ID, "docs/graph.md"),
            Map.entry(ResultsView.ID, "docs/eclipse.md#the-results-view"),
            Map.entry(DrawsView.ID, "docs/debugger.md#draws"),
            Map.entry(ManualView.ID, "docs/eclipse.md#help"));

    public static Optional<Topic> topicOf(String part) {
        return Optional.ofNullable(SECTIONS.get(part)).map(Topic::of);
    }

    /** The Results view leads to the analysis that it shows. */
    public static Optional<Topic> topicOf(IWorkbenchPart part) {
        return (part instanceof ResultsView view
                        ? view.analysis().map(Analysis::manual).map(Topic::of)
                        : Optional.<Topic>empty())
                .or(() -> topicOf(part.getSite().getId()));
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        show(HandlerUtil.getActivePart(event), HandlerUtil.getCurrentSelection(event));
        return null;
    }

    static void show(@Nullable IWorkbenchPart part, @Nullable ISelection selection) {
        Optional<Code> problem = part instanceof IaEditor editor ? problemAtCursor(editor) : codeOf(selection);
        boolean debugging = part != null
                && part.getSite().getPage().getPerspective().getId().equals(DebugPerspective.ID);
        problem.ifPresentOrElse(
                ManualView::explain,
                () -> ManualView.open(Optional.ofNullable(part)
                        .flatMap(Help::topicOf)
                        .orElse(Topic.of(debugging ? "docs/debugger.md" : "docs/eclipse.md"))));
    }

    /** Or else the first in its line. */
    private static Optional<Code> problemAtCursor(IaEditor editor) {
        CheckedProgram checked = editor.snapshot().checked();
        int line = checked.source().lineOf(editor.caret());
        return Stream.concat(
                        checked.problems().stream()
                                .filter(problem -> problem.range().contains(editor.caret())),
                        checked.problems().stream()
                                .filter(problem -> problem.range().line() == line))
                .map(Problem::code)
                .findFirst();
    }

    private static Optional<Code> codeOf(@Nullable Object selection) {
        IMarker marker = selection instanceof IStructuredSelection rows
                ? Adapters.adapt(rows.getFirstElement(), IMarker.class)
                : null;
        return Optional.ofNullable(marker).flatMap(ProblemMarkers::codeOf);
    }
}
