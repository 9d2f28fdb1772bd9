package org.playcount.ui.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.playcount.ia.ide.formatting.Formatting;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.syntax.Token;
import org.playcount.ui.Playcount;

/** Indents a new line by what ends the one before, closes a brace that is left open, and lines a closing brace up with its opening one. */
final class AutoIndent implements IAutoEditStrategy {
    private static final Pattern OPENS =
            Pattern.compile(".*([{(=]|\\b(then|else|do))|\\s*(else\\s+)?(if|while)\\s*\\(.*\\)");

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        try {
            IRegion line = document.getLineInformationOfOffset(command.offset);
            String before =
                    document.get(line.getOffset(), Math.min(command.offset - line.getOffset(), line.getLength()));
            if (List.of(document.getLegalLineDelimiters()).contains(command.text)) {
                breakLine(document, command, before);
            } else if ("}".equals(command.text) && before.isBlank()) {
                alignBrace(document, command, line);
            }
        } catch (BadLocationException outside) {
            Playcount.log("The line could not be indented", outside);
        }
    }

    private static void breakLine(IDocument document, DocumentCommand command, String before)
            throws BadLocationException {
        String newline = command.text;
        String indent = indentOf(before);
        String code = codeOf(before);
        int line = document.getLineOfOffset(command.offset);
        if (OPENS.matcher(code).matches()) {
            command.text = newline + indent + Formatting.INDENT;
            int next = command.offset + command.length;
            if (code.endsWith("{") && next < document.getLength() && document.getChar(next) == '}') {
                command.caretOffset = command.offset + command.text.length();
                command.shiftsCaret = false;
                command.text += newline + indent;
            } else if (code.endsWith("{") && lacksClosingBrace(document)) {
                // As in the Java editor, the rest of the line moves into the block.
                IRegion whole = document.getLineInformation(line);
                String rest = document.get(next, Math.max(0, whole.getOffset() + whole.getLength() - next));
                command.caretOffset = command.offset + command.text.length();
                command.shiftsCaret = false;
                command.length += rest.length();
                command.text += rest.strip().startsWith(")")
                        ? newline + indent + "}" + rest.strip()
                        : rest.strip() + newline + indent + "}";
            }
            return;
        }
        // A branch without braces ends with its statement.
        while (code.endsWith(";") && line > 0 && opensWithoutBrace(textOf(document, line - 1))) {
            indent = indentOf(textOf(document, --line));
        }
        command.text = newline + indent;
    }

    private static boolean lacksClosingBrace(IDocument document) {
        return Scanner.scan(document.get()).tokens().stream()
                        .mapToInt(token -> token.is("{") ? 1 : token.is("}") ? -1 : 0)
                        .sum()
                > 0;
    }

    private static boolean opensWithoutBrace(String line) {
        return OPENS.matcher(codeOf(line)).matches() && !codeOf(line).matches(".*[{(=]");
    }

    private static void alignBrace(IDocument document, DocumentCommand command, IRegion line)
            throws BadLocationException {
        Deque<Integer> open = new ArrayDeque<>();
        for (Token token : Scanner.scan(document.get(0, command.offset)).tokens()) {
            if (token.is("{")) {
                open.push(token.offset());
            } else if (token.is("}")) {
                open.poll();
            }
        }
        if (!open.isEmpty()) {
            command.length += command.offset - line.getOffset();
            command.offset = line.getOffset();
            command.text = indentOf(textOf(document, document.getLineOfOffset(open.element()))) + "}";
        }
    }

    private static String textOf(IDocument document, int line) throws BadLocationException {
        IRegion region = document.getLineInformation(line);
        return document.get(region.getOffset(), region.getLength());
    }

    private static String codeOf(String line) {
        return line.replaceFirst("//.*", "").stripTrailing();
    }

    private static String indentOf(String line) {
        return line.substring(0, line.length() - line.stripLeading().length());
    }
}
