package org.playcount.ui.manual;

import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.ia.source.Code;

/** Links from problems to their explanations, for SWT's link widgets. */
public final class ProblemLinks {
    private ProblemLinks() {}

    public static String to(Code code) {
        return "<a href=\"" + code.name() + "\">" + code.id() + "</a>";
    }

    /** Tells whether the target was such a link's. */
    public static boolean follow(String target) {
        Optional<Code> code = Stream.of(Code.values())
                .filter(known -> known.name().equals(target))
                .findFirst();
        code.ifPresent(ManualView::explain);
        return code.isPresent();
    }
}
