package org.playcount.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times formulas beside PRISM's parametric engine, on models of the benchmark set in which two chances are made parameters. */
final class Parametric {
    /**
     * @param opening patterns in the model's text, and their replacements, which leave the parameters without values
     * @param values those that the converted program gives the parameters
     */
    private record Model(
            String file,
            String property,
            Map<String, String> opening,
            Map<String, String> values,
            List<String> sizes) {}

    private static final List<Model> MODELS = List.of(
            new Model(
                    "dtmc/brp/brp.prism",
                    "P=? [ F s=5 ]",
                    Map.of(
                            "0\\.98",
                            "pK",
                            "0\\.02",
                            "(1-pK)",
                            "0\\.99",
                            "pL",
                            "0\\.01",
                            "(1-pL)",
                            "const int MAX;",
                            "$0 const double pK; const double pL;"),
                    Map.of("pK", "0.98", "pL", "0.99"),
                    List.of("N=16,MAX=2", "N=32,MAX=4", "N=64,MAX=5")),
            new Model(
                    "dtmc/crowds/crowds.prism",
                    "P=? [ F observe0>1 ]",
                    Map.of("(const double\\s+(PF|badC))\\s*=[^;]*", "$1"),
                    Map.of("PF", "0.8", "badC", "0.091"),
                    List.of("TotalRuns=3,CrowdSize=5", "TotalRuns=5,CrowdSize=5", "TotalRuns=5,CrowdSize=10")));
    private static final int RUNS = 3;
    private static final double LONGEST_SECONDS = 30;

    private Parametric() {}

    static void print() throws IOException, InterruptedException {
        System.out.println("\n| Formula | Playcount, s | PRISM, s |\n|---|--:|--:|");
        for (Model model : MODELS) {
            String text = Files.readString(new Prism(model.file, "", model.property).file());
            for (Map.Entry<String, String> change : model.opening.entrySet()) {
                text = text.replaceAll(change.getKey(), change.getValue());
            }
            Path file = Files.writeString(Files.createTempFile("parametric", ".prism"), text);
            file.toFile().deleteOnExit();
            for (String size : model.sizes) {
                compare(model, file, size);
            }
        }
    }

    private static void compare(Model model, Path file, String size) throws IOException, InterruptedException {
        List<String> converting =
                new ArrayList<>(List.of(Timing.playcount(), "convert", file.toString(), "--property", model.property));
        Stream.concat(
                        Stream.of(size.split(",", -1)),
                        model.values.entrySet().stream().map(Object::toString))
                .forEach(setting -> converting.addAll(List.of("--set", setting)));
        Path program = Timing.of(converting, LONGEST_SECONDS).orElseThrow().asProgram();
        String ranges =
                model.values.keySet().stream().map(name -> name + "=0:1").collect(Collectors.joining(","));
        System.out.printf(
                Locale.ROOT,
                "| %s %s | %s | %s |%n",
                Path.of(model.file).getFileName(),
                size,
                median(List.of(Timing.playcount(), "formula", program.toString()), "success = "),
                median(
                        List.of(
                                System.getenv(Prism.PROGRAM),
                                file.toString(),
                                "-pf",
                                model.property,
                                "-const",
                                size,
                                "-param",
                                ranges,
                                "-javamaxmem",
                                "4g"),
                        "Result: "));
    }

    /** The command must print the marker. */
    private static String median(List<String> command, String marker) throws IOException, InterruptedException {
        List<Timing> timings = new ArrayList<>();
        while (timings.size() < RUNS) {
            Optional<Timing> timing = Timing.of(command, LONGEST_SECONDS);
            if (timing.isEmpty()) {
                return "none";
            } else if (!timing.get().output().contains(marker)) {
                throw new IllegalStateException(command + " gave no formula");
            }
            timings.add(timing.get());
        }
        return String.format(Locale.ROOT, "%.2f", Timing.median(timings));
    }
}
