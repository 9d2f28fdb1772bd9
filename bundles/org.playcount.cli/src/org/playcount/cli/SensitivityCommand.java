package org.playcount.cli;

import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Sensitivity;
import org.playcount.tasks.parameters.SensitivityResult;
import org.playcount.tasks.parameters.SensitivityTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sensitivity",
        description = "Ranks the ratio constants and the coins by how much one figure depends on each.")
final class SensitivityCommand extends TaskCommand<SensitivityResult> {
    @Option(
            names = "--of",
            paramLabel = "KEY",
            converter = Converters.Subject.class,
            description =
                    "The figure: failure (default), success, divergence or true, each given not rejected; rejected; or mean.")
    Sensitivity.Subject subject = Sensitivity.Subject.FAILURE;

    @Mixin
    DepthOptions depth = new DepthOptions();

    @Option(
            names = "--digits",
            paramLabel = "N",
            converter = Converters.Digits.class,
            description = "Stops once each derivative that is not 0 is known to N significant digits.")
    @Nullable
    Integer digits;

    @Override
    SensitivityTask task() {
        return new SensitivityTask(depth.settings(constants, digits), subject, EngineChoice.AUTO);
    }
}
