package org.playcount.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.base.DeepStack;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.Language;
import org.playcount.ia.ide.names.Names;
import org.playcount.ia.ide.names.Settable;
import org.playcount.ia.ide.structure.Folds;
import org.playcount.ia.ide.structure.Outline;
import org.playcount.ia.source.Program;
import org.playcount.ia.validation.CheckedProgram;

/** All that the editor knows about one version of its text. */
public record Snapshot(
        CheckedProgram checked,
        Names names,
        List<Outline.Item> outline,
        List<SourceRange> folds,
        Optional<List<Settable>> settables) {
    public static Snapshot of(Program files) {
        return DeepStack.call(() -> {
            CheckedProgram checked = Language.check(files, Map.of());
            return new Snapshot(
                    checked,
                    new Names(checked),
                    Outline.of(checked),
                    Folds.of(checked.source()),
                    Settable.allOf(checked));
        });
    }

    public String text() {
        return checked.source().text();
    }
}
