package org.playcount.ui.editor;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.ide.formatting.Formatting;
import org.playcount.ia.source.SourceText;
import org.playcount.ia.validation.CheckedProgram;
import org.playcount.ui.Playcount;

/** Carries out the editor's own commands. */
public final class EditorCommands extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        if (HandlerUtil.getActiveEditor(event) instanceof IaEditor editor) {
            editor.clearMessage();
            switch (event.getCommand().getId().substring(Playcount.ID.length() + 1)) {
                case "format" -> format(editor);
                case "toggleComment" -> toggleComment(editor);
                case "rename" -> InlineRename.start(editor);
                case "openDeclaration" ->
                    new DeclarationLinks(editor)
                            .linkAt(editor.snapshot(), editor.caret())
                            .ifPresentOrElse(
                                    IHyperlink::open, () -> editor.tell("There is no declared name at the cursor."));
                case "matchingBracket" -> goToMatchingBracket(editor);
                default ->
                    throw new ExecutionException(
                            "unknown command " + event.getCommand().getId());
            }
        }
        return null;
    }

    private static void format(IaEditor editor) {
        CheckedProgram checked = editor.snapshot().checked();
        if (checked.typing().isEmpty()) {
            editor.tell("Correct the syntax error before formatting.");
        }
        editor.apply(Formatting.of(checked));
    }

    private static void toggleComment(IaEditor editor) {
        SourceText text = new SourceText(editor.document().get());
        Point selection = editor.viewer().getSelectedRange();
        List<Integer> lines = IntStream.rangeClosed(
                        text.lineOf(selection.x), text.lineOf(selection.x + Math.max(0, selection.y - 1)))
                .filter(line -> !text.line(line).isBlank())
                .boxed()
                .toList();
        boolean commented =
                lines.stream().allMatch(line -> text.line(line).stripLeading().startsWith("//"));
        editor.apply(lines.stream()
                .map(line -> commented
                        ? new Edit(text.lineStart(line) + text.line(line).indexOf("//"), 2, "")
                        : Edit.insert(text.lineStart(line), "//"))
                .toList());
    }

    private static void goToMatchingBracket(IaEditor editor) {
        ICharacterPairMatcher matcher = Partitions.bracketMatcher();
        IRegion pair = matcher.match(editor.document(), editor.caret());
        if (pair == null) {
            editor.tell("There is no matching bracket.");
        } else {
            editor.selectAndReveal(
                    matcher.getAnchor() == ICharacterPairMatcher.RIGHT
                            ? pair.getOffset() + 1
                            : pair.getOffset() + pair.getLength(),
                    0);
        }
    }
}
