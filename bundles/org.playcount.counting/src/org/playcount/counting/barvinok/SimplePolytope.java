package org.playcount.counting.barvinok;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Range;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.LinearForm;

/**
 * The vertices of a polytope whose faces are each moved outward by a random amount below 1. That changes no integer
 * point, and leaves exactly d faces at each vertex.
 */
final class SimplePolytope {
    /** A point in homogeneous coordinates, the positive denominator last, and the faces that it lies on. */
    static final class Vertex {
        final BigInteger[] point;
        final BitSet faces;

        Vertex(BigInteger[] point, BitSet faces) {
            this.point = point;
            this.faces = faces;
        }
    }

    private final int dimension;
    private final Generic generic;
    private final Budget budget;
    private final List<BigInteger[]> normals = new ArrayList<>();
    private List<Vertex> vertices = new ArrayList<>();

    /**
     * @param system inequalities only, over variables numbered from 0
     * @throws Degenerate if the random amounts were unlucky
     */
    SimplePolytope(ConstraintSystem system, Generic generic, Budget budget) {
        this.dimension = system.box().size();
        this.generic = generic;
        this.budget = budget;
        startWithSimplex(system);
        system.constraints().forEach(constraint -> cut(constraint.form()));
        system.box()
                .forEach((variable, range) ->
                        cut(LinearForm.variable(variable).negate().plus(range.last())));
    }

    List<Vertex> vertices() {
        return vertices;
    }

    Cone coneAt(Vertex vertex) {
        budget.spend((long) dimension * dimension * dimension);
        return Cone.of(vertex.faces.stream().mapToObj(normals::get).toList());
    }

    /** The simplex has the box's lower faces, and one more so far out that no vertex on it survives. */
    private void startWithSimplex(ConstraintSystem system) {
        BigInteger[] corner = Vectors.of(
                dimension + 1,
                i -> i == dimension
                        ? BigInteger.ONE.shiftLeft(generic.bits())
                        : system.rangeOf(i).first().shiftLeft(generic.bits()).subtract(randomShift()));
        BigInteger reach = system.box().values().stream()
                .map(Range::size)
                .reduce(BigInteger.valueOf(dimension), BigInteger::add)
                .shiftLeft(generic.bits())
                .add(randomShift());
        for (int far = 0; far <= dimension; far++) {
            BitSet faces = new BitSet();
            faces.set(0, dimension + 1);
            faces.clear(far);
            BigInteger[] point = corner.clone();
            if (far < dimension) {
                point[far] = point[far].add(reach);
            }
            vertices.add(new Vertex(point, faces));
            normals.add(
                    far < dimension
                            ? Vectors.unit(dimension, far)
                            : Vectors.of(dimension, i -> BigInteger.ONE.negate()));
        }
    }

    /** Keeps the part where the form is not negative. Each edge that crosses the new face gives a vertex. */
    private void cut(LinearForm form) {
        int face = normals.size();
        BigInteger[] normal = Vectors.of(dimension, form::coefficientOf);
        normals.add(normal);
        BigInteger offset = form.constantTerm().shiftLeft(generic.bits()).add(randomShift());
        Function<Vertex, BigInteger> height = vertex -> Vectors.dot(normal, vertex.point)
                .shiftLeft(generic.bits())
                .add(offset.multiply(vertex.point[dimension]));
        List<Vertex> kept = new ArrayList<>();
        Map<BitSet, Vertex> lostByEdge = new HashMap<>();
        for (Vertex vertex : vertices) {
            budget.spend(2L * dimension);
            int side = height.apply(vertex).signum();
            if (side == 0) {
                throw new Degenerate();
            } else if (side > 0) {
                kept.add(vertex);
            } else {
                edgesAt(vertex).forEach(edge -> lostByEdge.put(edge, vertex));
            }
        }
        vertices = new ArrayList<>(kept);
        for (Vertex inside : kept) {
            for (BitSet edge : edgesAt(inside)) {
                Vertex outside = lostByEdge.get(edge);
                if (outside != null) {
                    budget.spend(10L * dimension);
                    edge.set(face);
                    vertices.add(new Vertex(
                            Vectors.primitive(Vectors.combine(
                                    height.apply(inside),
                                    outside.point,
                                    height.apply(outside).negate(),
                                    inside.point,
                                    BigInteger.ONE)),
                            edge));
                }
            }
        }
    }

    private static List<BitSet> edgesAt(Vertex vertex) {
        return vertex.faces.stream()
                .mapToObj(left -> {
                    BitSet edge = (BitSet) vertex.faces.clone();
                    edge.clear(left);
                    return edge;
                })
                .toList();
    }

    private BigInteger randomShift() {
        return generic.next().setBit(0);
    }
}
