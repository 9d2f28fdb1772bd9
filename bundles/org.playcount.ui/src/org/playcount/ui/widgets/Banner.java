package org.playcount.ui.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.playcount.ui.manual.ProblemLinks;

/** Some lines of text with links, across a grid layout. It takes no room while it is empty. */
public final class Banner {
    private final Link link;
    private Consumer<String> action = target -> {};

    public Banner(Composite parent) {
        link = new Link(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(6, 2)
                .hint(100, SWT.DEFAULT)
                .applyTo(link);
        link.addListener(SWT.Selection, event -> {
            if (!ProblemLinks.follow(event.text)) {
                action.accept(event.text);
            }
        });
        Layouts.setShown(link, false);
    }

    public void say(String text, Consumer<String> onLink) {
        action = onLink;
        if (!link.getText().equals(text)) {
            link.setText(text);
            Layouts.setShown(link, !text.isEmpty());
        }
    }

    public void clear() {
        say("", target -> {});
    }
}
