package org.playcount.render.graph;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.render.canvas.Markup;
import org.playcount.render.canvas.Spot;

/** A drawing as a LaTeX document with one TikZ picture, in ASCII, for any engine. */
public final class AutomatonTikz {
    private static final double POINTS_PER_PIXEL = 0.75;
    // TeX cannot measure more than 16,383 points.
    private static final double LARGEST_SIDE = 15_000;
    private static final Map<Integer, String> COMMANDS = table(
            "≥ \\geq",
            "≤ \\leq",
            "≠ \\neq",
            "∧ \\land",
            "∨ \\lor",
            "¬ \\lnot",
            "− -",
            "· \\cdot",
            "⟩ \\rangle",
            "ε \\varepsilon",
            "↦ \\mapsto",
            "… \\ldots",
            "⟦ [\\![",
            "⟧ ]\\!]",
            "′ {}'",
            "″ {}''",
            "‴ {}'''",
            "% \\mathbin{\\%}",
            "_ \\_",
            "? {?}",
            "✕ \\times",
            "⊥ \\bot",
            "∅ \\emptyset");
    private static final Map<Integer, String> ACCENTS =
            table("\u0300 `", "\u0301 '", "\u0302 ^", "\u0303 ~", "\u0308 \"", "\u030A r", "\u030C v", "\u0327 c");
    private static final Pattern PIECE = Pattern.compile("[A-Za-z][A-Za-z0-9]*(?!\\p{M})|[A-Za-z]\\p{M}|:=|.");

    private final StringBuilder tex = new StringBuilder();
    private final double scale;

    private AutomatonTikz(double scale) {
        this.scale = scale;
    }

    public static String of(Drawing drawing) {
        AutomatonTikz writer = new AutomatonTikz(
                Math.min(POINTS_PER_PIXEL, LARGEST_SIDE / Math.max(drawing.width(), drawing.height())));
        writer.tex
                .append("\\documentclass[tikz,border=4pt]{standalone}\n\\begin{document}\n")
                .append(String.format(
                        Locale.ROOT,
                        "\\begin{tikzpicture}[x=1pt, y=-1pt, every node/.style={font=\\small, inner sep=0, scale=%.3f},\n",
                        writer.scale / POINTS_PER_PIXEL))
                .append("  player/.style={}, opponent/.style={dashed}, abort/.style={thick, red!70!black}]\n");
        writer.arrow(drawing.start(), "player");
        drawing.edges().forEach(writer::edge);
        drawing.states().forEach(writer::state);
        return writer.tex.append("\\end{tikzpicture}\n\\end{document}\n").toString();
    }

    private void state(Drawing.StateShape shape) {
        tex.append("\\draw ")
                .append(at(shape.centre()))
                .append(circle(Drawing.RADIUS))
                .append(shape.state().isAccepting() ? circle(Drawing.INNER_RADIUS) : "")
                .append(" node {$\\scriptstyle ")
                .append(math(shape.text()))
                .append("$};\n");
    }

    private String circle(double radius) {
        return " circle[radius=" + Markup.number(radius * scale) + "pt]";
    }

    private void edge(Drawing.EdgeShape edge) {
        String style = edge.isAbort() ? "abort" : edge.isOpponent() ? "opponent" : "player";
        arrow(edge.arrow(), style);
        edge.cross()
                .forEach(stroke ->
                        tex.append("\\draw[abort] ").append(path(stroke)).append(";\n"));
        double middle = edge.labelBox().y() + EdgeLabel.LINE_HEIGHT / 2;
        for (EdgeLabel.Line line : edge.label().lines()) {
            String tag = line.superscript().isEmpty() ? "" : "{}^{" + math(line.superscript()) + "}";
            tex.append("\\node[")
                    .append(style)
                    .append("] at ")
                    .append(at(new Spot(edge.labelBox().centre().x(), middle)))
                    .append(" {$")
                    .append(math(line.text()))
                    .append(tag)
                    .append(math(line.rest()))
                    .append("$};\n");
            middle += EdgeLabel.LINE_HEIGHT;
        }
    }

    private void arrow(Drawing.Arrow arrow, String style) {
        tex.append("\\draw[")
                .append(style)
                .append("] ")
                .append(path(arrow.line()))
                .append(";\n\\fill[")
                .append(style)
                .append("] ")
                .append(path(arrow.head()))
                .append(" -- cycle;\n");
    }

    private String path(List<Spot> spots) {
        return spots.stream().map(this::at).collect(Collectors.joining(" -- "));
    }

    private String at(Spot spot) {
        return "(" + Markup.number(spot.x() * scale) + "," + Markup.number(spot.y() * scale) + ")";
    }

    private static String math(String text) {
        StringBuilder math = new StringBuilder();
        PIECE.matcher(text.codePoints().mapToObj(AutomatonTikz::decomposed).collect(Collectors.joining()))
                .results()
                .forEach(piece -> math.append(math(piece.group(), piece.group().codePointAt(0))));
        return math.toString();
    }

    private static String decomposed(int character) {
        return Character.isLetter(character)
                ? Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD)
                : Character.toString(character);
    }

    private static String math(String piece, int first) {
        String accent = piece.length() == 2 ? ACCENTS.get((int) piece.charAt(1)) : null;
        if (accent != null) {
            return "\\mbox{\\itshape\\" + accent + "{" + piece.charAt(0) + "}}";
        } else if (piece.matches("if|then|else")) {
            return "\\mathrel{\\mathsf{" + piece + "}}";
        } else if (piece.matches("[A-Za-z0-9]+")) {
            return Character.isLetter(first) ? "\\mathit{" + piece + "}" : piece;
        } else if (piece.matches("[-+=<>()\\[\\],/ ]|:=")) {
            return piece;
        }
        String command = COMMANDS.get(first);
        return command != null
                ? command + " "
                : piece.codePoints()
                        .mapToObj(other -> String.format(Locale.ROOT, "\\mathtt{U%04X}", other))
                        .collect(Collectors.joining());
    }

    private static Map<Integer, String> table(String... rows) {
        return Stream.of(rows)
                .collect(Collectors.toUnmodifiableMap(row -> row.codePointAt(0), row -> row.substring(2)));
    }
}
