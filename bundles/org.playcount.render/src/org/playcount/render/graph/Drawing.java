package org.playcount.render.graph;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.games.automaton.Transition;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;

/** A diagram laid out, as plain geometry that every painter shares. Lists are in the diagram's order. */
public record Drawing(
        Diagram diagram,
        double width,
        double height,
        Flow flow,
        List<NodeShape> nodes,
        List<EdgeShape> edges,
        Arrow start) {
    public static final double RADIUS = 14;
    public static final double INNER_RADIUS = 11;

    /** Which way plays run. */
    public enum Flow {
        DOWN,
        /** Down, with long guards broken into lines. */
        COLUMN,
        RIGHT,
        /** To the right, in several rows. */
        ROWS;

        public boolean runsDown() {
            return this == DOWN || this == COLUMN;
        }

        /** Rows are harder to follow, so they have to be larger to be preferred. */
        public double clarity() {
            return this == ROWS ? 0.8 : 1;
        }
    }

    public sealed interface Shape {
        /** Where its text is. */
        Box box();

        /** Whether both stand for the same, perhaps in different drawings of one diagram. */
        boolean isSameAs(Shape other);
    }

    /** A circle for a state, and a box for a fold. */
    public record NodeShape(Part part, Box box) implements Shape {
        @Override
        public boolean isSameAs(Shape other) {
            return other instanceof NodeShape node && node.part.equals(part);
        }

        public boolean isAccepting() {
            return part instanceof Part.Lone lone && lone.state().isAccepting();
        }
    }

    /** An edge that runs {@code abort} has a cross of two strokes, so that it stands out without colour. */
    public record EdgeShape(Diagram.Edge edge, Arrow arrow, List<List<Spot>> cross, Caption label, Box box)
            implements Shape {
        @Override
        public boolean isSameAs(Shape other) {
            return other instanceof EdgeShape shape
                    && shape.edge.transitions().get(0).id()
                            == edge.transitions().get(0).id();
        }
    }

    /** A line through many spots, which are close enough at bends to look round, and a triangle at its end. */
    public record Arrow(List<Spot> line, List<Spot> head, Box bounds) {
        /** Large enough for a line of that width. */
        public List<Spot> headFor(double lineWidth) {
            Spot tip = head.get(0);
            return head.stream()
                    .map(corner -> tip.toward(corner, tip.distanceTo(corner) * (0.8 + 0.2 * lineWidth)))
                    .toList();
        }

        boolean crosses(Box box) {
            return IntStream.range(1, line.size()).anyMatch(i -> box.meets(line.get(i - 1), line.get(i)));
        }

        public double distanceTo(Spot spot) {
            return IntStream.range(1, line.size())
                    .mapToDouble(i -> spot.distanceToSegment(line.get(i - 1), line.get(i)))
                    .min()
                    .orElseThrow();
        }
    }

    /** The zoom at which it just fits into a window of that size. */
    public double zoomToFit(double windowWidth, double windowHeight) {
        return Math.min(windowWidth / width, windowHeight / height);
    }

    public boolean keepsEdgesOffLabels() {
        return edges.stream().noneMatch(edge -> edges.stream().anyMatch(other -> other.arrow.crosses(edge.box)));
    }

    public Stream<Shape> shapes() {
        return Stream.concat(nodes.stream(), edges.stream());
    }

    /** The state's own node, or the fold that hides it. */
    public NodeShape nodeWith(int state) {
        return nodes.stream()
                .filter(node -> node.part.states().contains(state))
                .findFirst()
                .orElseThrow();
    }

    /** The edge that stands for a transition, or else the fold that hides it. */
    public Shape shapeOf(Transition transition) {
        return edges.stream()
                .filter(shape -> shape.edge.transitions().stream().anyMatch(other -> other.id() == transition.id()))
                .<Shape>map(shape -> shape)
                .findFirst()
                .orElseGet(() -> nodeWith(transition.from()));
    }
}
