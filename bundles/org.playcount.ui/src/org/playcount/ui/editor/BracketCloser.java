package org.playcount.ui.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;

/**
 * Closes a round or square bracket as it is typed, unless an operand follows. Typing the closing one then steps over
 * it, and Backspace right after the opening one takes both away.
 */
final class BracketCloser implements IAutoEditStrategy {
    private static final String OPENING = "([";
    private static final String CLOSING = ")]";

    // The closing brackets that the user has not typed, the innermost first, by their distance from the end of the
    // text.
    private final Deque<Integer> pending = new ArrayDeque<>();

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        String text = document.get();
        int end = command.offset + command.length;
        // An edit that is not within the innermost brackets leaves them as they are.
        while (!pending.isEmpty() && !isWithin(text, command.offset, end, command.text.isEmpty())) {
            pending.pop();
        }
        boolean atPending = !pending.isEmpty() && end == text.length() - pending.element();
        char next = end < text.length() ? text.charAt(end) : '\n';
        int kind = command.text.length() == 1 ? OPENING.indexOf(command.text) : -1;
        if (atPending && command.length == 0 && command.text.equals(String.valueOf(next))) {
            pending.pop();
            command.length = 1;
        } else if (atPending
                && command.length == 1
                && command.text.isEmpty()
                && OPENING.indexOf(text.charAt(command.offset)) == CLOSING.indexOf(next)) {
            pending.pop();
            command.length = 2;
        } else if (kind >= 0
                && command.length == 0
                && !Character.isLetterOrDigit(next)
                && "(_!".indexOf(next) < 0
                && !isInComment(text, end)) {
            command.text += CLOSING.charAt(kind);
            command.caretOffset = command.offset + 1;
            command.shiftsCaret = false;
            pending.push(text.length() - end + 1);
        }
    }

    /** Whether the innermost pending bracket is still there, and the edit lies between it and its partner. */
    private boolean isWithin(String text, int start, int end, boolean deletes) {
        int closing = text.length() - pending.element();
        if (closing < end || CLOSING.indexOf(text.charAt(closing)) < 0) {
            return false;
        }
        int depth = 0;
        for (int i = closing - 1; i >= (deletes ? end : start) && depth >= 0; i--) {
            depth += CLOSING.indexOf(text.charAt(i)) >= 0 ? 1 : OPENING.indexOf(text.charAt(i)) >= 0 ? -1 : 0;
        }
        return depth >= 0;
    }

    /** The editor takes the very end of the text for code, even after a comment. */
    private static boolean isInComment(String text, int offset) {
        return text.lastIndexOf("//", offset - 2) > text.lastIndexOf('\n', offset - 1);
    }
}
