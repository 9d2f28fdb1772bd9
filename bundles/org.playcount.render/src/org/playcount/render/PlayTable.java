package org.playcount.render;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.Reliability;

/** Plays as rows of text, with nothing shortened. */
public final class PlayTable {
    public static final List<String> HEADER =
            List.of("outcome", "probability", "count", "space", "condition", "witness", "moves");

    private PlayTable() {}

    public static List<String> row(Play play) {
        return List.of(
                play.outcome().playName(),
                play.chance().map(chance -> chance.probability().toString()).orElse(""),
                play.counts().map(counts -> counts.count().toString()).orElse(""),
                play.counts().map(counts -> counts.space().toString()).orElse(""),
                play.condition().text(),
                ReliabilityText.witness(play),
                ReliabilityText.moves(play));
    }

    /**
     * A row for each listed play, and then one for the most probable unsafe play if that is not among them. After a play's own
     * columns, each row has what holds for the whole run. Without any play, one row has just that.
     */
    public static String csv(Reliability result, Map<String, String> overrides) {
        Map<String, String> ofRun = new LinkedHashMap<>();
        ReliabilityJson.figures(result.totals()).forEach((name, total) -> ofRun.put("total " + name, total.toString()));
        result.conditional()
                .map(ReliabilityJson::conditionalFigures)
                .orElse(Map.of())
                .forEach((name, total) -> ofRun.put("conditional " + name, total.toString()));
        ofRun.put("constants", Overrides.spell(overrides));
        List<Play> plays = Stream.concat(result.plays().stream(), result.listing().unlistedUnsafe().stream())
                .toList();
        StringBuilder csv = new StringBuilder(line(HEADER, List.of("rank", "most probable unsafe"), ofRun.keySet()));
        for (int i = 0; i < plays.size(); i++) {
            csv.append(line(
                    row(plays.get(i)),
                    List.of(
                            i < result.plays().size() ? Integer.toString(i + 1) : "",
                            result.listing().unsafe().best().equals(Optional.of(plays.get(i))) ? "yes" : ""),
                    ofRun.values()));
        }
        return csv
                + (plays.isEmpty()
                        ? line(Collections.nCopies(HEADER.size(), ""), List.of("", ""), ofRun.values())
                        : "");
    }

    private static String line(List<String> play, List<String> standing, Collection<String> run) {
        return Csv.row(
                Stream.of(play, standing, run).flatMap(Collection::stream).toList());
    }
}
