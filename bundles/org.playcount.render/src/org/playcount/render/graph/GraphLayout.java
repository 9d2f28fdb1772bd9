package org.playcount.render.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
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
import org.playcount.base.Progress;
import org.playcount.base.Stopped;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Transition;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;

/** Lays an automaton out from top to bottom with ELK's layered algorithm. Any thread may call it. */
public final class GraphLayout {
    public static final int MOST_STATES = 1_000;
    public static final int MOST_TRANSITIONS = 2_500;

    private static final double MARGIN = 36;
    private static final double START_LENGTH = 22;
    private static final int SMALL = 150;

    static {
        // Under OSGi ELK does not find its algorithms by itself.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private GraphLayout() {}

    /** Why the automaton cannot be drawn, if it cannot. */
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

    /**
     * For an automaton without a {@link #refusal}.
     *
     * @throws Stopped if {@code progress} ends the work
     */
    public static Drawing of(Automaton automaton, Progress progress) {
        ElkNode graph = newGraph(automaton);
        List<ElkNode> nodes =
                automaton.states().stream().map(state -> newNode(state, graph)).toList();
        List<List<ElkEdge>> routes = automaton.transitions().stream()
                .map(transition -> newRoute(transition, nodes))
                .toList();
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor() {
            @Override
            public boolean isCanceled() {
                progress.check();
                return false;
            }
        });
        List<Drawing.StateShape> states = automaton.states().stream()
                .map(state -> new Drawing.StateShape(
                        state, boxOf(nodes.get(state.id())).centre()))
                .toList();
        Spot initial = states.get(0).centre();
        return new Drawing(
                graph.getWidth(),
                graph.getHeight(),
                states,
                automaton.transitions().stream()
                        .map(transition -> shapeOf(transition, routes.get(transition.id()), states))
                        .toList(),
                Arrows.through(List.of(
                        new Spot(initial.x(), initial.y() - Drawing.RADIUS - START_LENGTH),
                        new Spot(initial.x(), initial.y() - Drawing.RADIUS))));
    }

    private static ElkNode newGraph(Automaton automaton) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(CoreOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(CoreOptions.PADDING, new ElkPadding(MARGIN, MARGIN / 2, MARGIN / 2, MARGIN / 2));
        graph.setProperty(CoreOptions.SPACING_NODE_NODE, 24.0);
        graph.setProperty(CoreOptions.SPACING_EDGE_NODE, 16.0);
        graph.setProperty(CoreOptions.SPACING_EDGE_EDGE, 14.0);
        graph.setProperty(CoreOptions.SPACING_EDGE_LABEL, 7.0);

        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 10.0);
        // Depth first from the initial state, the edges that point upward are those that close loops.
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        // With all labels on one side, each keeps its edge apart from the next.
        graph.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_DOWN);
        graph.setProperty(LayeredOptions.THOROUGHNESS, automaton.states().size() <= SMALL ? 10 : 1);
        return graph;
    }

    private static ElkNode newNode(State state, ElkNode graph) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setIdentifier(Integer.toString(state.id()));
        node.setDimensions(2 * Drawing.RADIUS, 2 * Drawing.RADIUS);
        return node;
    }

    /** ELK lets the labels of several self-loops collide, so each goes down to a node of no size, and back. */
    private static List<ElkEdge> newRoute(Transition transition, List<ElkNode> nodes) {
        ElkNode from = nodes.get(transition.from());
        ElkNode to = transition.from() == transition.to()
                ? ElkGraphUtil.createNode(from.getParent())
                : nodes.get(transition.to());
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(from, to);
        EdgeLabel label = EdgeLabel.of(transition);
        // ELK ignores a label without text.
        ElkGraphUtil.createLabel("label", edge).setDimensions(label.width(), label.height());
        return transition.from() == transition.to()
                ? List.of(edge, ElkGraphUtil.createSimpleEdge(to, from))
                : List.of(edge);
    }

    private static Drawing.EdgeShape shapeOf(
            Transition transition, List<ElkEdge> route, List<Drawing.StateShape> states) {
        Spot from = states.get(transition.from()).centre();
        Spot to = states.get(transition.to()).centre();
        // ELK ends edges on the states' squares; they are led on to the circles.
        List<Spot> corners = new ArrayList<>();
        for (ElkEdge edge : route) {
            ElkEdgeSection section = edge.getSections().get(0);
            section.getBendPoints().forEach(bend -> corners.add(new Spot(bend.getX(), bend.getY())));
            corners.add(new Spot(section.getEndX(), section.getEndY()));
        }
        corners.removeIf(corner -> Math.min(corner.distanceTo(from), corner.distanceTo(to)) < Drawing.RADIUS + 8);
        Spot first = from.toward(corners.isEmpty() ? to : corners.get(0), Drawing.RADIUS);
        corners.add(to.toward(corners.isEmpty() ? from : corners.get(corners.size() - 1), Drawing.RADIUS));
        corners.add(0, first);
        return new Drawing.EdgeShape(
                transition,
                Arrows.through(corners),
                transition.fails() ? Arrows.cross(corners) : List.of(),
                EdgeLabel.of(transition),
                boxOf(route.get(0).getLabels().get(0)));
    }

    private static Box boxOf(ElkShape shape) {
        return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
    }
}
