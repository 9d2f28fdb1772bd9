package org.playcount.ui.editor;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.information.IInformationProviderExtension;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.ide.names.Names;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.render.canvas.Markup;
import org.playcount.ui.workspace.Source;

/** Shows the problems under the mouse, and what the name there is. */
public record NameHover(IaEditor editor)
        implements ITextHover,
                ITextHoverExtension,
                ITextHoverExtension2,
                IInformationProvider,
                IInformationProviderExtension {
    private static final ListenerList<Values> VALUES = new ListenerList<>();

    /** Knows the values of variables, as a debugger does. */
    public interface Values {
        /** The value of the name that is declared at that place of the file's present text. Not on the UI thread. */
        Optional<String> of(Source source, SourceRange declaration);
    }

    public static ListenerList<Values> values() {
        return VALUES;
    }

    public record Info(String html, List<Code> codes) {}

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }

    @Override
    public @Nullable Info getHoverInfo2(ITextViewer viewer, IRegion region) {
        Snapshot snapshot = editor.snapshotOf(viewer.getDocument().get());
        List<String> paragraphs = new ArrayList<>();
        List<Problem> problems = snapshot.checked().problems().stream()
                .filter(problem -> problem.range().contains(region.getOffset()))
                .toList();
        problems.forEach(problem -> paragraphs.add(Markup.escape(problem.shortMessage())));
        Optional<Names.Symbol> symbol = snapshot.names().at(region.getOffset()).map(Names.Occurrence::symbol);
        symbol.flatMap(Names.Symbol::declaration)
                .flatMap(place -> VALUES.stream()
                        .flatMap(known -> known.of(editor.source(), place).stream())
                        .findFirst())
                .ifPresent(value -> paragraphs.add(
                        "<b>" + Markup.escape(symbol.orElseThrow().name() + " = " + value) + "</b>"));
        symbol.map(Names.Symbol::description)
                .ifPresent(description -> paragraphs.add("<b>" + Markup.escape(description.heading()) + "</b><br>"
                        + description.notes().stream().map(Markup::escape).collect(Collectors.joining("<br>"))));
        return paragraphs.isEmpty()
                ? null
                : new Info(
                        String.join("<br><br>", paragraphs),
                        problems.stream().map(Problem::code).distinct().toList());
    }

    @Override
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        Info info = getHoverInfo2(viewer, region);
        return info == null ? null : info.html;
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return shell -> new HoverPopup(shell, false);
    }

    @Override
    public IRegion getSubject(ITextViewer viewer, int offset) {
        return getHoverRegion(viewer, offset);
    }

    @Override
    public Info getInformation2(ITextViewer viewer, IRegion subject) {
        return requireNonNullElse(
                getHoverInfo2(viewer, subject), new Info("There is no name and no problem at the cursor.", List.of()));
    }

    @Deprecated
    @Override
    @SuppressWarnings("InlineMeSuggester")
    public String getInformation(ITextViewer viewer, IRegion subject) {
        return getInformation2(viewer, subject).html;
    }
}
