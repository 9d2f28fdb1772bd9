package org.playcount.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;

/** Sensitivity, formulas and boundaries. The expected values are worked out by hand. */
public class ParametersTest {
    private static final String SEND =
            "const tries = 2; const loss = 0.1; |- new int i in while i < tries && coin(loss) do i += 1; assert i < tries";

    @Rule
    public final Shell shell = new Shell();

    private String[] command(String name, String text, String... options) throws IOException {
        return Stream.concat(Stream.of(name, shell.file("a.ia", text)), Stream.of(options))
                .toArray(String[]::new);
    }

    /** Each influence as its name, derivative and elasticity. */
    private static List<String> influences(JsonObject found, String kind) {
        Function<JsonElement, String> exact = number -> number.isJsonNull()
                ? "none"
                : Shell.at(number, "low").equals(Shell.at(number, "high")) ? Shell.at(number, "low") : "about";
        return found.getAsJsonArray(kind).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(entry -> Shell.at(entry, "name") + " " + exact.apply(entry.get("derivative")) + " "
                        + exact.apply(entry.get("elasticity")))
                .toList();
    }

    private JsonObject sensitivity(String text, String... options) throws IOException {
        return shell.json(0, command("sensitivity", text, options));
    }

    private String formula(String key, String text, String... options) throws IOException {
        return Shell.at(shell.json(0, command("formula", text, options)), "formulas", key);
    }

    @Test
    public void aConstantActsThroughThoseComputedFromItUnlessTheyAreSet() throws IOException {
        String text =
                "const p = 0.25; const q = 1 - p; |- new bool a := coin(p) in new bool b := (coin(q)) in assert not (a and b)";
        assertEquals(List.of("q 1/4 1", "p 1/2 2/3"), influences(sensitivity(text), "parameters"));
        assertEquals(List.of("a 3/4 1", "b 1/4 1"), influences(sensitivity(text), "coins"));
        assertEquals(List.of("p 1/2 1", "q 1/4 1"), influences(sensitivity(text, "--set", "q=0.5"), "parameters"));
    }

    @Test
    public void inputsTablesWeightsAndLibrariesHaveDerivatives() throws IOException {
        shell.file("lib.ia", "const w = 0.5;\nlet pick = draw {0: w, 1: 1} in");
        JsonObject found = sensitivity(
                "import \"lib.ia\"; const t = [0.5, 0.25]; up : exp bool ~ t[1] |- assert pick = 1 || not up");
        assertEquals(List.of("t[1] 1/3 1", "w 1/9 2/3", "t[0] 0 0"), influences(found, "parameters"));
        assertEquals("lib.ia", Shell.at(found, "parameters", 1, "file"));
        assertEquals(List.of("up 1/3 1"), influences(found, "coins"));
    }

    @Test
    public void aFigureIsGivenNotRejected() throws IOException {
        String text = "const p = 0.5; |- new bool sick := coin(p) in assume sick || coin(1/2); sick";
        JsonObject found = sensitivity(text, "--of", "true");
        assertEquals("conditional.true 2/3", Shell.at(found, "of") + " " + Shell.at(found, "figure", "low"));
        assertEquals(List.of("p 8/9 2/3"), influences(found, "parameters"));
        assertEquals("2*p/(1 + p)", formula("true", text));
    }

    @Test
    public void aChanceOfZeroHasAOneSidedDerivativeUnlessTheFigureJumps() throws IOException {
        assertEquals(
                List.of("p 1/2 none"),
                influences(
                        sensitivity("const p = 0.0; |- assert draw {0: 1 - p, 1: p / 2, 2: p / 2} != 2"),
                        "parameters"));
        assertEquals(
                List.of("p none none"),
                influences(sensitivity("const p = 0.0; |- while not coin(p) do skip; abort"), "parameters"));
        assertEquals(
                List.of("p none none"),
                influences(sensitivity("const p = 0.5; |- assert coin(min(p, 0.5))"), "parameters"));
    }

    @Test
    public void aRoundedFunctionHasNarrowBounds() throws IOException {
        JsonObject found = sensitivity("const rate = 0.5; |- assert coin(exp(-2 * rate))");
        assertEquals(List.of("rate about about"), influences(found, "parameters"));
        assertEquals(
                2 / Math.E, Double.parseDouble(Shell.at(found, "parameters", 0, "derivative", "approximately")), 1e-15);
    }

    @Test
    public void wideInputsDoNotStandInTheWay() throws IOException {
        String text =
                "const p = 0.5; x : exp int[2^32] |- new int sum in while coin(p) do sum += x; assert x < 2^30 || x >= x; sum";
        assertEquals("4294967295*p/(2 - 2*p)", formula("mean", text.replace("assert x < 2^30 || x >= x; ", "")));
        assertEquals(List.of("p 8589934590 2"), influences(sensitivity(text, "--of", "mean"), "parameters"));
    }

    @Test
    public void aDepthIsNamedWithItsGrey() throws IOException {
        Shell.assertHas(
                shell.run(0, command("sensitivity", "const p = 0.5; |- while coin(p) do skip; abort", "--depth", "0")),
                "the depth leaves 50 % grey; the figure and its derivatives count only the other runs");
        assertEquals("p", formula("grey", "const p = 0.5; |- while coin(p) do skip; abort", "--depth", "0"));
    }

    @Test
    public void aChanceIsCheckedBeforeADepthCutsItsDrawOff() throws IOException {
        Map<String, String> failures = Map.of(
                "new int x := 1 in while coin(p * x) do x += 1", "1/2",
                "new int x := 1 in while binomial(x % 3, p * x) > 0 do x += 1", "1/2",
                "new int x := 1 in while (draw {0: p, 1: x * p}) >= 0 do x -= 1", "1",
                "new int x := 0 in while (draw {1: p * (3 - x)}) > x - 1 do x += 1; abort", "1",
                "new int x := 1 in while binomial(0, p * x / 4) + x < 3 do x += 1; abort", "1",
                "new int x := 1 in while coin(p * x / 4) do x += 1; abort", "31/32");
        for (Map.Entry<String, String> failure : failures.entrySet()) {
            String text = "const p = 0.5; |- " + failure.getKey();
            assertEquals(
                    text,
                    failure.getValue(),
                    Shell.at(shell.json(0, command("reliability", text, "--depth", "1")), "failure"));
            assertEquals(text, failure.getValue(), Shell.at(sensitivity(text, "--depth", "1"), "figure", "low"));
            shell.run(0, command("formula", text, "--depth", "1"));
        }
    }

    @Test
    public void formulasSayIfTheyMissTheProgramsOwnValues() throws IOException {
        String text = "const p = 0.5; |- new int x := 3 in assert coin(x * p)";
        Shell.assertHas(shell.run(0, command("formula", text)), "that is not so at the program's own values");
        assertEquals("false", Shell.at(shell.json(0, command("formula", text)), "coversOwnValues"));
        assertEquals("true", Shell.at(shell.json(0, command("formula", text, "--set", "p=0.25")), "coversOwnValues"));
    }

    @Test
    public void aMissingFigureIsAnError() throws IOException {
        Shell.assertHas(shell.run(2, command("sensitivity", SEND, "--of", "mean")), "no figure mean");
        Shell.assertHas(shell.run(2, command("sensitivity", "|- abort; 1", "--of", "mean")), "no run succeeds");
        Shell.assertHas(shell.run(2, command("sensitivity", "|- assume false")), "every run is rejected");
        Shell.assertHas(shell.run(2, command("sensitivity", SEND, "--of", "grey")), "not one of failure");
    }

    @Test
    public void aFormulaIsFactoredWhereThatIsShorter() throws IOException {
        String chain = "const p_1 = 0.25; const q = 0.1; |- for i := 1 to 40 do assert coin(p_1) || coin(q)";
        assertEquals("(p_1 + q - p_1*q)^40", formula("success", chain));
        assertEquals("1 - (p_1 + q - p_1*q)^40", formula("failure", chain));
        assertEquals(
                "\\\\frac{\\\\left(1 + 9 \\\\, \\\\mathit{p\\\\_1}\\\\right)^{2}}{100}",
                formula("success", chain.replace("40", "2"), "--in", "p_1", "--latex"));
        assertEquals("1", formula("success", "const p = 0.5; |- while coin(p) do skip"));
    }

    @Test
    public void aFormulaHoldsWhereTheProgramsOwnValuesAreNoChances() throws IOException {
        assertEquals("2*p", formula("success", "const p = 0.0; |- assert coin(2 * p)"));
        assertEquals("2*p", formula("success", "const p = 0.75; |- assert coin(2 * p)"));
    }

    @Test
    public void whatHasNoFormulaIsRefusedWithTheReason() throws IOException {
        Shell.assertHas(
                shell.run(2, command("formula", SEND, "--in", "tries,lost")),
                "tries is not a ratio, so the program may use it outside a chance",
                "no constant named lost");
        Shell.assertHas(
                shell.run(2, command("formula", "const p = 0.5;\n|- assert coin(max(p, 0.1))")),
                "a.ia:2:16: error: min, max or abs");
        Shell.assertHas(
                shell.run(2, command("formula", "const p = 0.5; const q = exp(-p); |- assert coin(q)")),
                "exp is taken of a name");
        assertEquals("q", formula("success", "const p = 0.5; const q = exp(-p); |- assert coin(q)", "--in", "q"));
        String names =
                IntStream.range(0, 16).mapToObj(i -> "const p" + i + " = 0.1; ").collect(Collectors.joining());
        String parity = IntStream.range(0, 16)
                .mapToObj(i -> "if coin(p" + i + ") then odd := not odd; ")
                .collect(Collectors.joining());
        Shell.assertHas(
                shell.run(2, command("formula", names + "|- new bool odd in " + parity + "assert odd")),
                "grows too large, with more than 20,000 terms");
    }

    private List<String> boundaries(int status, String text, String... options) throws IOException {
        String[] arguments = Stream.concat(Stream.of(command("sweep", text, options)), Stream.of("--boundary"))
                .toArray(String[]::new);
        return shell.json(status, arguments).getAsJsonArray("boundaries").asList().stream()
                .map(entry -> Shell.at(entry, "low") + " " + Shell.at(entry, "high") + " " + Shell.at(entry, "holdsAt")
                        + " " + Shell.at(entry, "narrowed"))
                .toList();
    }

    @Test
    public void anIntegersBoundaryIsExactAndEachCurveHasItsOwn() throws IOException {
        assertEquals(
                List.of("3 4 high true", "13 14 high true"),
                boundaries(1, SEND, "--vary", "tries=100,1", "--vary", "loss=0.1,0.5", "--require", "0.9999"));
        assertEquals(List.of(), boundaries(0, SEND, "--vary", "tries=4..6", "--require", "0.9999"));
    }

    @Test
    public void theConstantsOfALibraryHaveFormulasAndBoundaries() throws IOException {
        shell.file(
                "links.ia",
                "const tries = 2; const loss = 0.1;\nlet send = { new int i in while i < tries && coin(loss) do i += 1; assert i < tries } in");
        String text = "import \"links.ia\"; |- send; send";
        assertEquals("1 - 2*loss^2 + loss^4", formula("success", text));
        // With four tries, success is 0.9999 squared.
        assertEquals(List.of("4 5 high true"), boundaries(1, text, "--vary", "tries=1,9", "--require", "0.9999"));
        List<String> byLoss = boundaries(1, text, "--vary", "loss=0,1", "--require", "9/16", "--digits", "3");
        assertTrue(byLoss.toString(), byLoss.toString().matches("\\[1/2 \\S+ low true]"));
    }

    @Test
    public void aConvertedModelHasDerivativesFormulasAndBoundaries() throws IOException {
        String model = shell.file("link.pm", """
                dtmc
                const double loss = 0.1;
                const int tries = 2;
                module link
                  lost : [0..tries];
                  sent : bool;
                  [] !sent & lost < tries -> loss : (lost'=lost+1) + 1-loss : (sent'=true);
                endmodule
                """);
        String text = shell.run(0, "convert", model, "--property", "P=? [F sent]");
        assertEquals(List.of("loss 1/5 2"), influences(sensitivity(text), "parameters"));
        assertEquals("loss^2", formula("failure", text));
        assertEquals(List.of("3 4 high true"), boundaries(1, text, "--vary", "tries=1,9", "--require", "0.9999"));
    }

    @Test
    public void aRequirementMayFlipBothWays() throws IOException {
        String text = "const p = 0.5; |- assert coin(p) != coin(p)";
        List<String> found = boundaries(1, text, "--vary", "p=0..1:0.5", "--require", "3/8", "--digits", "3");
        assertEquals(found.toString(), 2, found.size());
        assertTrue(
                found.toString(),
                found.get(0).endsWith(" 1/4 high true")
                        && found.get(1).startsWith("3/4 ")
                        && found.get(1).endsWith("low true"));
        Shell.assertHas(
                shell.run(1, command("sweep", text, "--vary", "p=0,1", "--require", "3/8", "--boundary")),
                "# success ≥ 0.375 fails at every point",
                "may also flip elsewhere");
    }

    @Test
    public void greyNeitherProvesNorRefutes() throws IOException {
        assertEquals(
                List.of("1/2 1 high false"),
                boundaries(
                        1,
                        "const p = 0.5; |- assert coin(p); while coin(min(1, 100 * (1 - p))) do skip",
                        "--vary",
                        "p=0.5,1",
                        "--require",
                        "0.55",
                        "--depth",
                        "1"));
    }

    @Test
    public void theWorstContextIsHeldToTheRequirement() throws IOException {
        String text = "const n = 1; risky : exp bool ~ any |- for i := 1 to n do if risky then assert coin(0.9)";
        assertEquals(
                List.of("2 3 low true"), boundaries(1, text, "--vary", "n=1,20", "--require", "0.8", "--extremes"));
        assertEquals(List.of("4 5 low true"), boundaries(1, text, "--vary", "n=1,20", "--require", "0.8"));
    }

    @Test
    public void chartsAndReportsShowThemAll() throws IOException {
        Path report = shell.getRoot().toPath().resolve("report.html");
        shell.run(
                1,
                command(
                        "sweep",
                        SEND,
                        "--vary",
                        "tries=1,9",
                        "--require",
                        "0.9999",
                        "--boundary",
                        "--plot",
                        "failure",
                        "--report",
                        report.toString()));
        Shell.assertHas(
                Files.readString(report),
                ">allowed failure<",
                ">tries from 3 to 4<",
                "fails at tries = 3 and holds at tries = 4");
        shell.run(0, command("sensitivity", SEND, "--report", report.toString()));
        Shell.assertHas(
                Files.readString(report), ">elasticity of failure<", "Derivatives of failure, by coin", ">0.2<");
        shell.run(0, command("formula", SEND, "--report", report.toString()));
        Shell.assertHas(Files.readString(report), ">loss^2<", "\\mathit{loss}^{2}");
        Shell.assertHas(
                shell.run(2, command("sweep", SEND, "--vary", "tries=1,9", "--boundary")),
                "--boundary needs --require");
    }

    @Test
    public void aProductWithASquareKeepsItsSign() throws IOException {
        String names = "const p = 0.1; const q = 0.2; const r = 0.3; |- ";
        assertEquals(
                "(1 - p)^2*(1 - q)*(1 - r)",
                formula(
                        "success",
                        names + "assert coin(1 - 2 * p + p * p - q * (1 - p) ^ 2 - r * (1 - p) ^ 2 * (1 - q))"));
    }

    @Test
    public void aPolynomialThatTheLibraryCannotFactorStaysWhole() throws IOException {
        String text =
                "const p = 0.25; const q = 0.25; const c = 0.7; m : exp int[4] ~ {0: p, 1..2: 1 - p, 3: 0.5} |- new int x in "
                        + "{ if coin(q) && binomial(2, q) = 1 then assume m = 1 else x := m }; "
                        + "if coin(c) then x := draw {0: p, 1: 0.5, 2..3: q}; assume coin((x + p) / 4); x";
        assertEquals(
                "(6 + 12*p + 12*q - 3*c - 9*p*c - 12*q^2 + 3*q*c + 6*p^2*c - 22*p*q^2 + 6*p*q*c - 12*q^3 + 8*q^2*c + 2*p^2*q^2"
                        + " + 26*p*q^3 + 16*p*q^2*c + 24*q^4 - 4*q^3*c - 4*p^3*q^2 - 6*p^2*q^3 - 12*p^2*q^2*c - 4*p*q^4"
                        + " - 38*p*q^3*c - 4*q^4*c + 4*p^3*q^3 + 4*p^2*q^4 + 12*p^2*q^3*c + 22*p*q^4*c)/(12 + 24*p + 24*q)",
                formula("success", text));
    }
}
