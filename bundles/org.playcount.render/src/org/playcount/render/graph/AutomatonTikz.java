package org.playcount.render.graph;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Markup;
import org.playcount.render.canvas.Spot;

/** A drawing as a LaTeX document with one TikZ picture, in ASCII, for any engine. */
public final class AutomatonTikz {
    /** The nodes and edges that TeX has to hold in its memory at once. */
    private static final Threshold SHAPES_PER_LAYER = new Threshold("SHAPES_PER_LAYER", 1, 600);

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
            "× {\\times}",
            "^ \\mathbin{\\mbox{\\textasciicircum}}",
            "⊥ \\bot",
            "∅ \\emptyset");
    private static final Map<Integer, String> ACCENTS =
            table("\u0300 `", "\u0301 '", "\u0302 ^", "\u0303 ~", "\u0308 \"", "\u030A r", "\u030C v", "\u0327 c");
    private static final Pattern PIECE = Pattern.compile("[A-Za-z][A-Za-z0-9]*(?!\\p{M})|[A-Za-z]\\p{M}|:=|.");

    private static final String LAYER = """
            \\newsavebox\\layerbox
            \\def\\uselayer{\\box\\layerbox}
            \\ifdefined\\pdfxform\\ifnum\\pdfoutput>0
              \\def\\uselayer{\\immediate\\pdfxform\\layerbox\\pdfrefxform\\pdflastxform}
            \\fi\\fi
            \\newenvironment{layer}{%
              \\begin{pgfinterruptpicture}\\global\\setbox\\layerbox\\hbox\\bgroup
              \\begin{tikzpicture}[x=1pt, y=-1pt]\\useasboundingbox (0,0) rectangle CORNER;}{%
              \\end{tikzpicture}\\egroup\\end{pgfinterruptpicture}\\pgftext[left,top]{\\uselayer}}
            """;

    private final StringBuilder tex = new StringBuilder();
    private final double scale;

    private AutomatonTikz(double scale) {
        this.scale = scale;
    }

    public static String of(Drawing drawing, Thresholds thresholds) {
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
        writer.inLayers(drawing, thresholds.of(SHAPES_PER_LAYER));
        return writer.tex.append("\\end{tikzpicture}\n\\end{document}\n").toString();
    }

    /** All of one picture has to fit into TeX's memory, but pdfTeX can write a layer out as soon as it is drawn. */
    private void inLayers(Drawing drawing, long most) {
        List<Drawing.Shape> shapes = Stream.<Drawing.Shape>concat(drawing.edges().stream(), drawing.nodes().stream())
                .toList();
        if (shapes.size() <= most) {
            shapes.forEach(this::shape);
            return;
        }
        tex.append(LAYER.replace("CORNER", at(new Spot(drawing.width(), drawing.height()))));
        for (long first = 0; first < shapes.size(); first += most) {
            tex.append("\\begin{layer}\n");
            shapes.stream().skip(first).limit(most).forEach(this::shape);
            tex.append("\\end{layer}\n");
        }
    }

    private void shape(Drawing.Shape shape) {
        if (shape instanceof Drawing.EdgeShape edge) {
            edge(edge);
        } else {
            node((Drawing.NodeShape) shape);
        }
    }

    private void node(Drawing.NodeShape shape) {
        Box box = shape.box();
        if (shape.part() instanceof Fold fold) {
            tex.append("\\draw[rounded corners=2pt] ")
                    .append(at(new Spot(box.x(), box.y())))
                    .append(" rectangle ")
                    .append(at(new Spot(box.x() + box.width(), box.y() + box.height())))
                    .append(";\n");
            caption(fold.caption(), box, "player", line -> words(line.text()));
            return;
        }
        tex.append("\\draw ")
                .append(at(box.centre()))
                .append(circle(Drawing.RADIUS))
                .append(shape.isAccepting() ? circle(Drawing.INNER_RADIUS) : "")
                .append(" node {$\\scriptstyle ")
                .append(math(shape.part().name()))
                .append("$};\n");
    }

    private String circle(double radius) {
        return " circle[radius=" + Markup.number(radius * scale) + "pt]";
    }

    private void edge(Drawing.EdgeShape shape) {
        Diagram.Edge edge = shape.edge();
        String style = edge.fails() ? "abort" : edge.isOpponent() ? "opponent" : "player";
        arrow(shape.arrow(), style);
        shape.cross()
                .forEach(stroke ->
                        tex.append("\\draw[abort] ").append(path(stroke)).append(";\n"));
        caption(shape.label(), shape.box(), style, AutomatonTikz::formula);
    }

    private void caption(Caption caption, Box box, String style, Function<Caption.Line, String> setting) {
        double middle = box.centre().y() - (caption.height() - Caption.LINE_HEIGHT) / 2;
        for (Caption.Line line : caption.lines()) {
            tex.append("\\node[")
                    .append(style)
                    .append("] at ")
                    .append(at(new Spot(box.centre().x(), middle)))
                    .append(" {")
                    .append(setting.apply(line))
                    .append("};\n");
            middle += Caption.LINE_HEIGHT;
        }
    }

    private static String formula(Caption.Line line) {
        String tag = line.superscript().isEmpty() ? "" : "{}^{" + math(line.superscript()) + "}";
        return "$" + math(line.text()) + tag + math(line.rest()) + "$";
    }

    private static String words(String text) {
        return Stream.of(text.split(" ", -1))
                .map(word -> word.matches("[A-Za-z0-9,–]+") ? word.replace("–", "--") : "$" + math(word) + "$")
                .collect(Collectors.joining(" "));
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
