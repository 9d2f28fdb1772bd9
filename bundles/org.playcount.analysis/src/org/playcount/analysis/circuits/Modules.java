package org.playcount.analysis.circuits;

import java.util.BitSet;

/** Finds the modules of a circuit in linear time (Dutuit and Rauzy): all visits to a module's inner nodes fall within its first. */
final class Modules {
    private final Circuit circuit;
    private final int[] entered;
    private final int[] left;
    private final int[] lastMet;
    private int clock;

    private Modules(Circuit circuit) {
        this.circuit = circuit;
        this.entered = new int[circuit.size()];
        this.left = new int[circuit.size()];
        this.lastMet = new int[circuit.size()];
    }

    /** The modules in the cone of the root, which include the root and the coins. */
    static BitSet of(Circuit circuit, int root) {
        Modules search = new Modules(circuit);
        search.visit(root);
        BitSet modules = new BitSet();
        int[] earliest = search.entered.clone();
        int[] latest = search.lastMet.clone();
        for (int node = 1; node <= root; node++) {
            boolean isModule = search.entered[node] > 0;
            for (int operand : circuit.operandsOf(node)) {
                int inner = Circuit.nodeOf(operand);
                isModule &= earliest[inner] > search.entered[node] && latest[inner] < search.left[node];
                earliest[node] = Math.min(earliest[node], earliest[inner]);
                latest[node] = Math.max(latest[node], latest[inner]);
            }
            modules.set(node, isModule);
        }
        return modules;
    }

    private void visit(int node) {
        if (entered[node] == 0) {
            entered[node] = ++clock;
            for (int operand : circuit.operandsOf(node)) {
                visit(Circuit.nodeOf(operand));
            }
            left[node] = ++clock;
        }
        lastMet[node] = ++clock;
    }
}
