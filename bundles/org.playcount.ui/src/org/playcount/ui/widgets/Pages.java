package org.playcount.ui.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Problem;
import org.playcount.ui.manual.ProblemLinks;

/** Shows either a view's content or, in its place, a message that may have links. */
public final class Pages {
    private final StackLayout stack = new StackLayout();
    private final Composite control;
    private final Composite messagePage;
    private final Link message;
    private Consumer<String> linkAction = target -> {};

    public Pages(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        control.setLayout(stack);
        messagePage = new Composite(control, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(10, 10).applyTo(messagePage);
        message = new Link(messagePage, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, SWT.DEFAULT).applyTo(message);
        message.addListener(SWT.Selection, event -> {
            if (!ProblemLinks.follow(event.text)) {
                linkAction.accept(event.text);
            }
        });
    }

    /** Keeps text from being read as a link or a mnemonic. */
    public static String plain(String text) {
        return text.replace("&", "&&").replaceAll("(?i)<(?=/?a[\\s>])", "<\u200B");
    }

    /** Its message, and a link to its place in the manual. */
    public static String explained(Problem problem) {
        return plain(problem.shortMessage()) + " (" + ProblemLinks.to(problem.code()) + ")";
    }

    /** The parent for the content. */
    public Composite control() {
        return control;
    }

    public void show(Control content) {
        stack.topControl = content;
        control.layout();
    }

    public void say(String text) {
        say(text, target -> {});
    }

    public void say(String text, Consumer<String> onLink) {
        message.setText(text);
        linkAction = onLink;
        messagePage.layout();
        show(messagePage);
    }

    /** Lists problems, each with a link to its place and one to its explanation. */
    public void sayProblems(String introduction, List<Problem> problems, Consumer<SourceRange> onLink) {
        StringBuilder text = new StringBuilder(plain(introduction));
        for (int i = 0; i < Math.min(problems.size(), 10); i++) {
            Problem problem = problems.get(i);
            text.append('\n')
                    .append(
                            problem.range().end() == 0
                                    ? ""
                                    : "<a href=\"" + i + "\">Line "
                                            + problem.range().lineAndFile() + "</a>: ")
                    .append(explained(problem));
        }
        say(
                text.toString(),
                target -> onLink.accept(problems.get(Integer.parseInt(target)).range()));
    }

    /** Remarks in the command line's style, as sentences. */
    public static String sentences(Stream<String> remarks) {
        return remarks.map(remark -> Character.toUpperCase(remark.charAt(0)) + remark.substring(1) + ".")
                .collect(Collectors.joining(" "));
    }
}
