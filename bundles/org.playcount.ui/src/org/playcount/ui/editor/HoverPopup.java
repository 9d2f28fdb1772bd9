package org.playcount.ui.editor;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.playcount.ui.manual.ProblemLinks;
import org.playcount.ui.widgets.Layouts;

/** A hover's text, with a link to the manual for each problem in it. */
final class HoverPopup extends DefaultInformationControl implements IInformationControlExtension2 {
    private final Link links;

    HoverPopup(Shell parent, boolean resizable) {
        super(parent, resizable);
        Composite content = contentOf(getShell()).orElseThrow();
        Control text = content.getChildren()[0];
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(content);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
        links = new Link(content, SWT.NONE);
        links.setBackground(text.getBackground());
        links.setForeground(text.getForeground());
        GridDataFactory.fillDefaults().indent(2, 0).applyTo(links);
        links.addListener(SWT.Selection, event -> {
            setVisible(false);
            ProblemLinks.follow(event.text);
        });
    }

    private static Optional<Composite> contentOf(Control control) {
        if (control instanceof StyledText) {
            return Optional.of(control.getParent());
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren())
                        .flatMap(child -> contentOf(child).stream())
                        .findFirst()
                : Optional.empty();
    }

    @Override
    public void setInput(Object input) {
        NameHover.Info info = (NameHover.Info) input;
        setInformation(info.html());
        links.setText(info.codes().stream()
                .map(ProblemLinks::to)
                .collect(Collectors.joining(", ", "In the manual (F1): ", "")));
        Layouts.setShown(links, !info.codes().isEmpty());
    }

    /** For the popup that takes this one's place when the mouse moves into it. */
    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return shell -> new HoverPopup(shell, true);
    }
}
