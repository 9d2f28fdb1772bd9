package org.playcount.base;

/**
 * Every size or budget at which the work changes its method. None may change a result, beyond how much of it is grey.
 * The property tests run with each at its lowest, at its default and in between.
 */
public enum Threshold {
    /** The size of an update beyond which the automaton keeps a silent transition, for a label that can be read. */
    LARGEST_UPDATE(0, 120),
    /** Likewise for the steps of one transition. */
    STEPS_PER_TRANSITION(0, 200),
    /** Sets of live registers share blocks of so many. */
    REGISTERS_PER_BLOCK(2, 1024),
    /** How many silent paths, and how many of their steps, are copied to each way into a join. */
    COPIED_PATHS(0, 8),
    COPIED_STEPS(0, 200),

    /** After so many rounds of finding decisions that matter, slicing takes all to matter. */
    SLICING_ROUNDS(0, 12),
    /** An array of which more cells are read stays whole. */
    CELLS_SPLIT(0, 64),
    /** A loop with a larger update is stepped through. */
    CLOSED_FORM_SIZE(0, 200),
    /** A counter that can grow by more different amounts is not saturated. */
    SATURATED_STEPS(0, 64),
    /** A draw with so few values keeps those that no comparison tells apart. */
    VALUES_UNMERGED(0, 16),

    /** The work that each method of counting gets in its first turn. */
    FIRST_COUNTING_TURN(1, 20_000),
    /** With a longer coefficient, Barvinok's algorithm goes before summation. */
    LARGE_COEFFICIENT_BITS(0, 10),
    /** From this many variables on, a bound on one weighted sum is read off its generating function. */
    WEIGHTED_SUM_VARIABLES(1, 4),
    WEIGHTED_SUM_BITS(6, 14),
    /** The length of the random numbers that have to be generic. After a failure they get longer. */
    GENERIC_BITS(2, 44),
    /** Linear systems are solved modulo the first prime above this that suits them. */
    PRIME_FLOOR(1, 2_000_000_000),
    /** A run that is stopped rounds longer fractions down. One of the default length is reduced in a millisecond. */
    QUICK_FRACTION_BITS(2, 16_384),

    CACHED_COUNTS(0, 10_000),
    CACHED_CONDITIONS(0, 20_000),
    CACHED_DENSITIES(0, 20_000),
    LARGEST_CACHED_DENSITY(0, 100),
    CACHED_ROUNDS(0, 200_000),

    /** A dead symbol with at most so many values is summed out value by value. */
    VALUES_SUMMED(1, 64),
    /** One that needs at most so many residue classes is summed out by those. */
    RESIDUES_SUMMED(0, 64),
    /** The most residue classes of live symbols into which one weight is split, over all its dead symbols. */
    RESIDUE_CLASSES(0, 4096),
    /** A dead symbol that needs more quotients than this too stays hidden, for the counter to deal with. */
    QUOTIENTS_SUMMED(0, 64),
    /** An index with at most so many values is made a number, so that arrays with equal contents look equal. */
    INDEXES_TRIED(0, 64),
    /** A nest of non-linear operations on at most so many bits is tried value by value. */
    BITS_TRIED(0, 16),
    /** A symbol that lives from round to round may be taken value by value if it has at most so many. */
    VALUES_CARRIED(0, 4096),
    /** Runs that never meet others have their dead symbols summed out once they have drawn so many. */
    NEW_SYMBOLS(0, 3),
    /** The work after which a long loop first pauses, to let what has left it get its outcome. */
    FIRST_PAUSE(1, 3_000_000),
    FIRST_LOOP_TURN(1, 200),
    /** A loop that has not run out of nodes after this much work is taken to have endlessly many. */
    FINITE_LOOP_WORK(0, 1_000_000),

    /** These four bound the search for a counter that ends a loop. */
    COUNTER_UPDATES_PER_EDGE(0, 20),
    COUNTER_PLACES_PER_POINT(0, 8),
    COUNTER_VALUE_SIZE(0, 100),
    COUNTER_ASSIGNMENTS(0, 4),

    /** The bits of a packed state. One that needs more is kept apart. */
    STATE_BITS(0, 63),
    /** A number of more bits is kept apart from the machine's words. */
    WORD_BITS(1, 62),
    /** After so many rounds of loops without a draw, a state is stored, so that a cycle shows. */
    ROUNDS_UNSTORED(0, 4096),
    /** A draw with more values has its outcomes remembered, for states that differ only in registers that it leaves alone. */
    VALUES_UNSUMMARISED(0, 4),
    /** How many targets of one draw are remembered, so that values which lead to the same one share an edge. */
    TARGETS_MERGED(1, 4096),
    /** The states that a table has when it is first solved, to see what is known. */
    FIRST_CHECKPOINT(1, 16),
    /** A table that is not complete after this much work may be cut off where its grey is negligible. */
    FINITE_TABLE_WORK(0, 300_000),
    /** A larger cycle of states is solved by lifting rather than by elimination. */
    STATES_ELIMINATED(0, 24),
    CACHED_DENOMINATORS(0, 20_000),
    /** The states of a table, and the size of a counter, from which it looks for rounds that it can skip. */
    FIRST_SHORTCUT(0, 64),
    /** So many rounds are stepped through, and more if they have several states. */
    ROUNDS_STEPPED(0, 256),
    /** Rounds with more ways to end are stepped through. */
    LEVEL_EXITS(0, 128),
    /** A power of a matrix with longer fractions is rounded, to so many more bits than seem needed. */
    EXACT_POWER_BITS(0, 1 << 19),
    SPARE_BITS(16, 128),
    /** A mean that depends on more products of counters is not found. */
    MOMENTS_TRACKED(1, 64),
    /** A variance is looked for if the mean took no more work. */
    VARIANCE_WORK(0, 50_000),
    /** The work for the first values of an endless distribution, once there is one. */
    FIRST_VALUES_WORK(0, 40_000),

    /** A term is not factored if a variable of its network has more values, a gate more cases, or a loop more rounds that chance decides on. */
    WIRE_VALUES(16, 1024),
    GATE_CASES(256, 1 << 16),
    UNROLLED_ROUNDS(4, 1024),
    /** Nor if unrolling takes more work beyond what its length explains, or a factor has more rows, or more bits in a row. */
    UNROLLING_WORK(0, 400_000),
    FACTOR_ROWS(512, 1 << 22),
    FACTOR_BITS(16, 64),
    /** No order of elimination is looked for that ties more bits together. */
    ELIMINATED_BITS(6, 28),
    /** A factor with a longer denominator is not reduced. */
    REDUCED_FACTOR_BITS(0, 128),
    /** Before variables are eliminated in a good order, the order of the text gets this percentage of the rows that that may take. */
    FORWARD_PERCENTAGE(0, 25),
    /** In that order, small factors are joined with each other while the large one has so many times their rows. */
    BATCH_RATIO(0, 16),
    /** Factoring is favoured over a table if so many registers, or an array, are live at once, and the variables have so many bits. */
    MANY_REGISTERS(0, 12),
    MANY_BITS(0, 20),
    /** The context may choose among so many values that make a difference. */
    CHOSEN_VALUES(8, 1 << 16),
    /** Policy iteration in floating point gives up on a cycle after so many rounds. */
    FLOAT_ROUNDS(0, 200),
    /** The work for the rules of one choice. */
    RULES_WORK(20, 2_000_000),
    /** The table engine is favoured if no draw has more values, or with non-linear operations or an endless counter, than the second. */
    NARROW_DRAW(0, 64),
    NARROW_NON_LINEAR_DRAW(0, 1 << 20),
    /** With a wider draw it does not take part. */
    TABULATED_DRAW(0, 1 << 24),
    /** The work that the favoured engine does alone. */
    TABLES_HEAD_START(0, 200_000),
    SYMBOLIC_HEAD_START(0, 500_000),

    /** The work after which a symbolic engine that is not favoured slows down. */
    SYMBOLIC_CHASE(0, 1_000_000),
    /** The table engine's work for an exact mean, after the symbolic engine has found only bounds. */
    EXACT_MEAN_WORK(0, 3_000_000),
    /** The work for the exact chance of an edge of the graph, before digits will do. */
    FIRST_WORK_PER_EDGE(1, 500_000),
    /** The parts of a fold of the graph, beyond which they are gathered into runs. */
    PARTS_PER_FOLD(2, 16),
    /** The nodes that a graph may have when it is first shown. */
    NODES_AT_FIRST(0, 30),
    /** The nodes and edges that TeX has to hold in its memory at once. */
    SHAPES_PER_LAYER(1, 600),

    /** The symbolic engine's work before the paper's method first gets a turn. */
    ENGINE_HEAD_START(1, 200_000),
    /** The work after which a play gives way to others. */
    PLAY_TURN(1, 200_000),
    /** The work of a search for plays after which it first bounds what each run can still come to. */
    LISTING_HEAD_START(0, 20_000),
    /** Listing plays takes at most as much work as the totals did, up to about this; and more for each play that is wanted. */
    LISTING_WORK(0, 500_000),
    LISTING_WORK_PER_PLAY(0, 25_000),
    /** A condition with more conjuncts is not searched for redundant ones. */
    CONJUNCTS_SIMPLIFIED(0, 16),
    /** More results than this are put in buckets. */
    RESULTS_LISTED(2, 1000),
    RESULT_BUCKETS(1, 100),
    /** How many transitions the sample runs take, from which invariants are first guessed. */
    SAMPLED_TRANSITIONS(0, 30_000),
    /** A play that is stepped through keeps its state at every so many halts, to go back from there. */
    HALTS_PER_CHECKPOINT(1, 256);

    private final long lowest;
    private final long usual;

    Threshold(long lowest, long usual) {
        this.lowest = lowest;
        this.usual = usual;
    }

    public long lowest() {
        return lowest;
    }

    public long usual() {
        return usual;
    }
}
