package org.playcount.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.playcount.analysis.results.Safety;
import org.playcount.games.term.SourceRange;
import org.playcount.render.SafetyText;

/** A safety verdict as the sections of a {@link Sheet}. */
public final class SafetySections {
    private SafetySections() {}

    /** The function gives the text at a place, in one line. */
    public static List<Section> of(Safety safety, Function<SourceRange, String> code) {
        List<Section> sections = new ArrayList<>();
        sections.add(Section.ofFigures(
                "Verdict",
                List.of(
                        Row.of("verdict", safety.verdict().name()).asChief("verdict"),
                        Row.of("grounds", SafetyText.grounds(safety.verdict()))),
                "Part",
                "Value"));
        if (safety.verdict() instanceof Safety.Unsafe unsafe) {
            sections.add(ReliabilitySections.play("Unsafe play", unsafe.play(), code));
        } else if (safety.verdict() instanceof Safety.Safe safe) {
            sections.add(Section.ofText(
                    "Invariants",
                    safe.invariants().stream()
                            .map(invariant -> Row.of(
                                    "state " + invariant.state() + ", "
                                            + invariant.arrival().range().lineInWords(),
                                    invariant.formula()))
                            .toList(),
                    "Place",
                    "Invariant"));
        }
        return sections;
    }
}
