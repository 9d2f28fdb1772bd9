package org.playcount.analysis.machine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.playcount.analysis.walk.ProgramPoint;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Profile;

/**
 * Finds the draws that have the same distribution and the same code after them, as the first try and the later ones of
 * {@code c := draw; while bad(c) do c := draw} have. A table needs states for only one of them.
 */
public final class EquivalentSites {
    private record Future(Variable register, List<Profile.Band> bands, List<Object> assignments, ProgramPoint joint) {}

    private static final int LONGEST_LOOK = 16;

    private EquivalentSites() {}

    /** For each site, the first that is equivalent to it. Only for runs without a depth, which would count the marks of loops. */
    public static int[] of(List<Site> sites) {
        Map<Future, Integer> first = new HashMap<>();
        return IntStream.range(0, sites.size())
                .map(number -> sites.get(number).fork() instanceof Site.Draw draw
                                && draw.operands().isEmpty()
                        ? first.computeIfAbsent(futureOf(draw), absent -> number)
                        : number)
                .toArray();
    }

    private static Future futureOf(Site.Draw draw) {
        List<Object> assignments = new ArrayList<>();
        ProgramPoint point = draw.next();
        for (int looked = 0; looked < LONGEST_LOOK && point.arcs().size() == 1; looked++) {
            ProgramPoint.Arc arc = point.arcs().get(0);
            if (arc.step() instanceof Step.Assign assign) {
                assignments.add(List.of(assign.register(), assign.value()));
            } else if (arc.move() != null || (arc.step() != null && !(arc.step() instanceof Step.Loop))) {
                break;
            }
            point = arc.next();
        }
        return new Future(draw.register(), draw.input().bands(), assignments, point);
    }
}
