package org.playcount.counting.barvinok;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Integers;

/** The simplicial cone of the vectors x with {@code normal · x ≥ 0} for each of d independent integer normals. */
final class Cone {
    private final BigInteger[][] normals;
    // normals[i] · rays[j] is the determinant if i = j, and else zero.
    private final BigInteger[][] rays;
    private final BigInteger determinant;

    private Cone(BigInteger[][] normals, BigInteger[][] rays, BigInteger determinant) {
        this.normals = normals;
        this.rays = rays;
        this.determinant = determinant;
    }

    static Cone of(List<BigInteger[]> normals) {
        int dimension = normals.size();
        BigInteger[][] identity = new BigInteger[dimension][];
        Arrays.setAll(identity, i -> Vectors.unit(dimension, i));
        Cone cone = new Cone(identity, identity, BigInteger.ONE);
        BitSet replaced = new BitSet();
        for (BigInteger[] normal : normals) {
            BigInteger[] coordinates = cone.coordinates(normal);
            int position = replaced.nextClearBit(0);
            while (coordinates[position].signum() == 0) {
                position = replaced.nextClearBit(position + 1);
            }
            replaced.set(position);
            cone = cone.replace(position, normal, coordinates);
        }
        return cone;
    }

    int dimension() {
        return normals.length;
    }

    BigInteger[] normal(int position) {
        return normals[position];
    }

    BigInteger[] ray(int position) {
        return rays[position];
    }

    /**
     * Barvinok's decomposition, made in the dual: gives unimodular cones whose signed sum is this one, up to cones that
     * hold a line and so add nothing to a generating function.
     */
    void decompose(int sign, Budget budget, ObjIntConsumer<Cone> unimodular) {
        budget.spend((long) dimension() * dimension());
        if (determinant.equals(BigInteger.ONE)) {
            unimodular.accept(this, sign);
            return;
        }
        BigInteger[] coordinates = shortCoordinates(budget);
        BigInteger[] normal = Vectors.of(
                dimension(),
                j -> Vectors.dot(coordinates, Vectors.of(dimension(), i -> normals[i][j]))
                        .divide(determinant));
        for (int i = 0; i < dimension(); i++) {
            if (coordinates[i].signum() != 0) {
                replace(i, normal, coordinates).decompose(sign * coordinates[i].signum(), budget, unimodular);
            }
        }
    }

    /** The coordinates of some integer vector: none above half the determinant in size, and one positive. */
    private BigInteger[] shortCoordinates(Budget budget) {
        BigInteger[][] lattice = new BigInteger[dimension()][];
        Arrays.setAll(lattice, j -> Vectors.of(dimension(), i -> rays[i][j]));
        BigInteger[] shortest = Arrays.stream(LatticeReduction.reduce(lattice, budget))
                .map(vector -> Vectors.of(
                        dimension(),
                        i -> vector[i].subtract(
                                Integers.roundDiv(vector[i], determinant).multiply(determinant))))
                .filter(vector -> length(vector).signum() != 0)
                .min(Comparator.comparing(Cone::length))
                .orElseThrow();
        return Arrays.stream(shortest).anyMatch(entry -> entry.signum() > 0)
                ? shortest
                : Vectors.of(dimension(), i -> shortest[i].negate());
    }

    private static BigInteger length(BigInteger[] vector) {
        return Arrays.stream(vector).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** A vector in the basis of the normals, times the determinant. */
    private BigInteger[] coordinates(BigInteger[] vector) {
        return Vectors.of(dimension(), i -> Vectors.dot(vector, rays[i]));
    }

    // A fraction-free pivot, which keeps the determinant positive.
    private Cone replace(int position, BigInteger[] normal, BigInteger[] coordinates) {
        BigInteger[][] newNormals = normals.clone();
        newNormals[position] = normal;
        BigInteger pivot = coordinates[position];
        BigInteger sign = BigInteger.valueOf(pivot.signum());
        BigInteger[][] newRays = new BigInteger[dimension()][];
        Arrays.setAll(
                newRays,
                i -> i == position
                        ? Vectors.of(dimension(), j -> rays[i][j].multiply(sign))
                        : Vectors.combine(
                                pivot, rays[i], coordinates[i].negate(), rays[position], determinant.multiply(sign)));
        return new Cone(newNormals, newRays, pivot.abs());
    }
}
