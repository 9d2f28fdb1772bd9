package org.playcount.render.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CenterEdgeLabelPlacementStrategy;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.WrappingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.games.automaton.Automaton;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;

/** Lays a diagram out with ELK's layered algorithm. Any thread may call it. */
public final class GraphLayout {
    public static final int MOST_STATES = 1_000;
    public static final int MOST_TRANSITIONS = 2_500;

    private static final double MARGIN = 36;
    private static final double START_LENGTH = 22;
    private static final double FOLD_PADDING = 7;
    private static final double SCREEN_SHAPE = 2.2;
    private static final int SMALL = 150;

    static {
        // Under OSGi ELK does not find its algorithms by itself.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private final Diagram diagram;
    private final Drawing.Flow flow;
    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final Map<Part, ElkNode> nodes = new HashMap<>();

    private GraphLayout(Diagram diagram, Drawing.Flow flow) {
        this.diagram = diagram;
        this.flow = flow;
    }

    /** Why the automaton cannot be drawn in full, if it cannot. */
    public static Optional<String> refusal(Automaton automaton) {
        int states = automaton.states().size();
        int transitions = automaton.transitions().size();
        return states <= MOST_STATES && transitions <= MOST_TRANSITIONS
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "the automaton has %,d states and %,d transitions, and at most %,d and %,d can be laid out",
                        states,
                        transitions,
                        MOST_STATES,
                        MOST_TRANSITIONS));
    }

    /** One drawing for each shape of window; a large diagram gets only the first, which runs down. */
    public static List<Drawing> alternatives(Diagram diagram, Budget budget) {
        return Stream.of(Drawing.Flow.values())
                .filter(flow -> flow == Drawing.Flow.DOWN || diagram.nodes().size() <= SMALL)
                .filter(flow -> flow != Drawing.Flow.ROWS || hasNoCycle(diagram))
                .map(flow -> of(diagram, flow, budget))
                .filter(drawing -> drawing.flow() != Drawing.Flow.ROWS || drawing.keepsEdgesOffLabels())
                .toList();
    }

    /** When it breaks a cycle into rows, ELK loses edges. */
    private static boolean hasNoCycle(Diagram diagram) {
        return diagram.edges().stream()
                .allMatch(edge ->
                        diagram.nodes().indexOf(edge.from()) < diagram.nodes().indexOf(edge.to()));
    }

    /**
     * Lays it out one way.
     *
     * @throws Stopped if {@code budget} ends the work
     */
    public static Drawing of(Diagram diagram, Drawing.Flow flow, Budget budget) {
        return new GraphLayout(diagram, flow).layOut(budget);
    }

    private Drawing layOut(Budget budget) {
        configure();
        diagram.nodes().forEach(this::add);
        List<List<ElkEdge>> routes =
                diagram.edges().stream().map(this::newRoute).toList();
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor() {
            @Override
            public boolean isCanceled() {
                budget.check();
                return false;
            }
        });
        Spot initial = boxOf(diagram.nodes().get(0)).centre();
        Spot before = flow.runsDown()
                ? new Spot(initial.x(), initial.y() - Drawing.RADIUS - START_LENGTH)
                : new Spot(initial.x() - Drawing.RADIUS - START_LENGTH, initial.y());
        return new Drawing(
                diagram,
                graph.getWidth(),
                graph.getHeight(),
                flow,
                diagram.nodes().stream()
                        .map(part -> new Drawing.NodeShape(part, boxOf(part)))
                        .toList(),
                IntStream.range(0, routes.size())
                        .mapToObj(i -> shapeOf(diagram.edges().get(i), routes.get(i)))
                        .toList(),
                Arrows.through(List.of(before, initial.toward(before, Drawing.RADIUS))));
    }

    private void configure() {
        boolean down = flow.runsDown();
        boolean small = diagram.nodes().size() <= SMALL;
        graph.setProperty(CoreOptions.DIRECTION, down ? Direction.DOWN : Direction.RIGHT);
        graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(
                CoreOptions.PADDING,
                new ElkPadding(down ? MARGIN : MARGIN / 3, MARGIN / 3, MARGIN / 3, down ? MARGIN / 3 : MARGIN));
        graph.setProperty(CoreOptions.SPACING_NODE_NODE, 24.0);
        graph.setProperty(CoreOptions.SPACING_EDGE_NODE, 16.0);
        graph.setProperty(CoreOptions.SPACING_EDGE_EDGE, 14.0);
        graph.setProperty(CoreOptions.SPACING_EDGE_LABEL, 7.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 10.0);
        // Either way, the edges that point back are those that close loops.
        graph.setProperty(
                LayeredOptions.CYCLE_BREAKING_STRATEGY,
                diagram.style() == LabelStyle.SHORT
                        ? CycleBreakingStrategy.MODEL_ORDER
                        : CycleBreakingStrategy.DEPTH_FIRST);
        // With all labels on one side, each keeps its edge apart from the next.
        graph.setProperty(
                LayeredOptions.EDGE_LABELS_SIDE_SELECTION,
                down ? EdgeLabelSideSelection.ALWAYS_DOWN : EdgeLabelSideSelection.ALWAYS_UP);
        graph.setProperty(
                LayeredOptions.EDGE_LABELS_CENTER_LABEL_PLACEMENT_STRATEGY,
                down
                        ? CenterEdgeLabelPlacementStrategy.MEDIAN_LAYER
                        : CenterEdgeLabelPlacementStrategy.SPACE_EFFICIENT_LAYER);
        graph.setProperty(LayeredOptions.THOROUGHNESS, small ? 10 : 1);
        if (small && diagram.style() == LabelStyle.SHORT) {
            // Lets slanting edges run flatter, and so the layers stand closer.
            graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 6.0);
            graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        }
        if (flow == Drawing.Flow.ROWS) {
            graph.setProperty(LayeredOptions.WRAPPING_STRATEGY, WrappingStrategy.MULTI_EDGE);
            graph.setProperty(CoreOptions.ASPECT_RATIO, SCREEN_SHAPE);
        }
    }

    private void add(Part part) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        if (part instanceof Fold fold) {
            node.setDimensions(
                    fold.caption().width() + 2 * FOLD_PADDING, fold.caption().height() + FOLD_PADDING);
        } else {
            node.setDimensions(2 * Drawing.RADIUS, 2 * Drawing.RADIUS);
        }
        nodes.put(part, node);
    }

    /** ELK lets the labels of several self-loops collide, so each goes on to a node of no size, and back. */
    private List<ElkEdge> newRoute(Diagram.Edge edge) {
        boolean isLoop = edge.from().equals(edge.to());
        ElkNode from = nodes.get(edge.from());
        ElkNode to = isLoop ? ElkGraphUtil.createNode(graph) : nodes.get(edge.to());
        ElkEdge forth = ElkGraphUtil.createSimpleEdge(from, to);
        // ELK ignores a label without text.
        ElkGraphUtil.createLabel("label", forth)
                .setDimensions(labelOf(edge).width(), labelOf(edge).height());
        return isLoop ? List.of(forth, ElkGraphUtil.createSimpleEdge(to, from)) : List.of(forth);
    }

    private Caption labelOf(Diagram.Edge edge) {
        return flow == Drawing.Flow.DOWN ? edge.label() : edge.label().narrowed();
    }

    private Drawing.EdgeShape shapeOf(Diagram.Edge edge, List<ElkEdge> route) {
        ElkEdgeSection first = route.get(0).getSections().get(0);
        List<Spot> corners = new ArrayList<>(List.of(new Spot(first.getStartX(), first.getStartY())));
        for (ElkEdge leg : route) {
            ElkEdgeSection section = leg.getSections().get(0);
            section.getBendPoints().forEach(bend -> corners.add(new Spot(bend.getX(), bend.getY())));
            corners.add(new Spot(section.getEndX(), section.getEndY()));
        }
        startAt(edge.from(), corners);
        Collections.reverse(corners);
        startAt(edge.to(), corners);
        Collections.reverse(corners);
        return new Drawing.EdgeShape(
                edge,
                Arrows.through(corners),
                edge.fails() ? Arrows.cross(corners) : List.of(),
                labelOf(edge),
                boxOf(route.get(0).getLabels().get(0)));
    }

    /** ELK ends edges on the states' squares; they are led on to the circles. */
    private void startAt(Part part, List<Spot> corners) {
        if (part instanceof Part.Lone) {
            Spot centre = boxOf(part).centre();
            while (corners.size() > 2 && corners.get(1).distanceTo(centre) < Drawing.RADIUS + 8) {
                corners.remove(1);
            }
            corners.set(0, centre.toward(corners.get(1), Drawing.RADIUS));
        }
    }

    private Box boxOf(Part part) {
        return boxOf(requireNonNull(nodes.get(part)));
    }

    private static Box boxOf(ElkShape shape) {
        return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
    }
}
