package org.playcount.ia.ide.fixes;

import java.util.List;
import org.playcount.ia.ide.Edit;

/** A change that the editor can offer. */
public record Fix(String title, List<Edit> edits) {
    Fix(String title, Edit edit) {
        this(title, List.of(edit));
    }
}
