package org.playcount.cli;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The bound on calls of an analysis that needs none. */
final class UnboundedCalls {
    @Option(
            names = "--calls",
            paramLabel = "C",
            converter = Converters.Count.class,
            description = "An undefined function may use its arguments C times in a call (default: any number).")
    @Nullable
    Integer calls;

    OptionalInt bound() {
        return DepthOptions.optional(calls);
    }
}
