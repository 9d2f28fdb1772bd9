package org.playcount.render;

import java.util.List;
import java.util.stream.Collectors;
import org.playcount.analysis.results.Play;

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

    public static String csv(List<Play> plays) {
        return Csv.row(HEADER)
                + plays.stream().map(PlayTable::row).map(Csv::row).collect(Collectors.joining());
    }
}
