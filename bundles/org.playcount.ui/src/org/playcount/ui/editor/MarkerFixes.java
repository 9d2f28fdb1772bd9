package org.playcount.ui.editor;

import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PlatformUI;
import org.playcount.ia.Language;
import org.playcount.ia.ide.fixes.Fix;
import org.playcount.ia.ide.fixes.QuickFixes;
import org.playcount.ia.source.SourceFiles;
import org.playcount.ui.workspace.ProblemMarkers;
import org.playcount.ui.workspace.Source;

/** Offers the quick fixes in the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return QuickFixes.FIXABLE.stream()
                .anyMatch(code -> code.id().equals(marker.getAttribute(ProblemMarkers.CODE, "")));
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        try {
            Source source = Source.of((IFile) marker.getResource());
            String text = source.text();
            return QuickFixes.at(
                            Language.check(source.programOf(text), Map.of()),
                            Math.min(text.length(), marker.getAttribute(IMarker.CHAR_START, 0)))
                    .stream()
                    .map(fix -> new Resolution(source, text, fix))
                    .toArray(IMarkerResolution[]::new);
        } catch (SourceFiles.UnreadableException gone) {
            return new IMarkerResolution[0];
        }
    }

    private record Resolution(Source source, String text, Fix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.title();
        }

        @Override
        public void run(IMarker marker) {
            IaEditor.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), source)
                    .filter(editor -> editor.document().get().equals(text))
                    .ifPresent(editor -> editor.apply(fix.edits()));
        }
    }
}
