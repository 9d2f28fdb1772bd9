package org.playcount.cli.tests;

import static org.junit.Assert.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;

public class ConvertTest {
    private static final String RETRY = """
        mdp
        const int tries;
        const double loss = 0.25;
        global cost : [0..9];
        formula busy = a > 0 & a <= tries;
        module first
          a : [0..tries+1] init 1;
          [send] busy -> loss : (a'=a+1) + 1-loss : (a'=0);
          [] busy & cost = 0 -> (a'=0) & (cost'=5);
        endmodule
        module second = first [ a=b, send=again ] endmodule
        label "done" = a = 0 & b = 0;
        rewards "work" [send] true : 1; [again] true : 1; [] true : 2.5; endrewards
        """;
    private static final String TREE = """
        <opsa-mef>
          <define-fault-tree name="plant">
            <define-gate name="dark"><label>No light</label>
              <or><gate name="no-power"/><and><house-event name="night"/><basic-event name="bulb"/></and></or>
            </define-gate>
            <define-gate name="no-power">
              <atleast min="2"><event name="in"/><event name="b"/><not><event name="bulb"/></not></atleast>
            </define-gate>
          </define-fault-tree>
          <model-data>
            <define-house-event name="night"><constant value="true"/></define-house-event>
            <define-parameter name="q"><float value="1e-1"/></define-parameter>
            <define-basic-event name="in"><parameter name="q"/></define-basic-event>
            <define-basic-event name="b"><float value=".5"/></define-basic-event>
            <define-basic-event name="bulb"><mul><int value="2"/><parameter name="q"/></mul></define-basic-event>
          </model-data>
        </opsa-mef>
        """;

    @Rule
    public final Shell shell = new Shell();

    /** The file of the converted program, without the remarks that were printed before it. */
    private String converted(String model, String... options) throws IOException {
        String printed = shell.run(
                0,
                Stream.concat(Stream.of("convert", shell.file("model.prism", model)), Stream.of(options))
                        .toArray(String[]::new));
        return shell.file("converted.ia", printed.substring(printed.indexOf("// Converted")));
    }

    private String refusal(String model, String property) throws IOException {
        return shell.run(2, "convert", shell.file("model.prism", model), "--property", property);
    }

    @Test
    public void aRenamedModuleHasItsOwnFormulas() throws IOException {
        String program = converted(RETRY, "--property", "Pmax=? [ F \"done\" ]", "--set", "tries=2");
        assertEquals("63/64", Shell.at(shell.json(0, "extremes", program), "greatest", "success"));
        assertEquals("3/4", Shell.at(shell.json(0, "extremes", program, "--set", "tries=1"), "greatest", "success"));
    }

    @Test
    public void aPropertyIsChosenByNameOrNumberAndOthersMayBeOfAnyKind() throws IOException {
        String model = shell.file("retry.nm", RETRY);
        String properties = shell.file(
                "retry.props", "const k = 1;\nS=? [ a=0 ]\n\"first\": R{\"work\"}max=?\n  [ C<=k ]\nP>=1 [ F true ];");
        Shell.assertHas(
                shell.run(0, "convert", model, properties, "--property", "first", "--set", "tries=2"),
                "const k = 1;",
                "rounded up or down at random");
        Shell.assertHas(
                shell.run(0, "convert", model, properties, "--property", "3", "--set", "tries=2"),
                "// expect least.success >= 1");
        Shell.assertHas(shell.run(2, "convert", model, properties, "--property", "none"), "the file has 1, first, 3");
        assertEquals(
                "5/2",
                Shell.at(
                        shell.json(
                                0, "extremes", converted(RETRY, properties, "--property", "first", "--set", "tries=2")),
                        "greatest",
                        "mean",
                        "low"));
    }

    @Test
    public void aRewardWhoseGoalCanBeMissedSaysHowItDiffers() throws IOException {
        Shell.assertHas(
                Files.readString(Path.of(converted(RETRY, "--property", "Rmax=? [ F \"done\" ]", "--set", "tries=2"))),
                "PRISM's reward is infinite if some scheduler can miss the goal");
    }

    @Test
    public void updatesReadTheOldStateAndEnabledCommandsAreEquallyLikely() throws IOException {
        String swap =
                "dtmc module m x : [0..2] init 1; y : [0..2] init 2; [] x=1 -> (x'=y) & (y'=x); [] x=1 -> (x'=0); [] y=2 & x>0 -> (x'=0); endmodule";
        assertEquals(
                "1/3",
                Shell.at(
                        shell.json(0, "reliability", converted(swap, "--property", "P=? [ F x=2 & y=1 ]")), "success"));
    }

    @Test
    public void whatLiesOutsideIsRefusedByNameAtItsLine() throws IOException {
        String module = "\nmodule m x : [0..1]; [] x=0 -> (x'=1); endmodule\n";
        Shell.assertHas(refusal("ctmc" + module, "P=? [ F x=1 ]"), "model.prism:1:1: error: a model of the type ctmc");
        Shell.assertHas(refusal("dtmc" + module + "init true endinit", "P=? [ F x=1 ]"), ":3:1:", "init");
        Shell.assertHas(refusal("dtmc" + module, "P=? [ G x=1 ]"), "the operator G");
        Shell.assertHas(refusal("dtmc" + module, "P=? [ F log(x, 2) > 0 ]"), "the function log");
        Shell.assertHas(refusal("mdp" + module, "P=? [ F x=1 ]"), "needs min or max");
        Shell.assertHas(refusal("dtmc formula f = f;" + module, "P=? [ F f ]"), "f is defined by itself");
        Shell.assertHas(
                refusal("dtmc" + module.replace("=1)", "=1/2)"), "P=? [ F x=1 ]"), ":2:", "expected an integer");
        Shell.assertHas(refusal("dtmc const N;" + module, "P=? [ F<=N x=1 ]"), "N needs a value");
    }

    @Test
    public void aFaultTreeFailsWithItsTopEvent() throws IOException {
        assertEquals("16/25", Shell.at(shell.json(0, "reliability", converted(TREE)), "failure"));
        assertEquals(
                "9/20", Shell.at(shell.json(0, "reliability", converted(TREE, "--set", "night=false")), "failure"));
        assertEquals("9/20", Shell.at(shell.json(0, "reliability", converted(TREE, "--top", "no-power")), "failure"));
    }

    @Test
    public void anExponentialChanceUsesTheMissionTime() throws IOException {
        String tree =
                "<opsa-mef><define-gate name='g'><event name='e'/></define-gate><define-basic-event name='e'><exponential><float value='0.5'/><system-mission-time/></exponential></define-basic-event></opsa-mef>";
        Shell.assertHas(shell.run(0, "reliability", converted(tree, "--set", "mission_time=2")), "63.2121 %");
    }

    @Test
    public void aTreeCannotReadAnotherFile() throws IOException {
        String other =
                Path.of(shell.file("other.txt", "<float value='0.5'/>")).toUri().toString();
        String tree = "<!DOCTYPE opsa-mef [<!ENTITY other SYSTEM '" + other + "'>]>\n"
                + TREE.replace("<float value=\".5\"/>", "&other;");
        Shell.assertHas(shell.run(2, "convert", shell.file("tree.xml", tree)), "tree.xml:15:", "other");
        Shell.assertHas(
                shell.run(2, "convert", shell.file("tree.xml", TREE.replace("mul>", "Weibull>"))),
                "tree.xml:15:",
                "<Weibull> cannot be converted");
    }

    @Test
    public void anExportConvertsBackToTheSameFigures() throws IOException {
        String program = shell.file("program.ia", """
        wide : exp int[300], side : exp bool ~ any |-
        new int a[3] in
        for i := 1 to 3 do a[uniform(0, i - 1)] += (if side then 7 else -7) / i;
        assume a[2] = 0 || coin(1/3);
        assert a[0] % 3 != -1 || wide < 100;
        a[1]""");
        String printed = shell.run(0, "convert", program, "--to", "prism");
        String model = printed.substring(printed.indexOf("// Converted"));
        JsonObject expected = shell.json(0, "extremes", program);
        for (String label : List.of("success", "failure", "rejected")) {
            assertEquals(
                    Shell.at(expected, "greatest", label),
                    Shell.at(
                            shell.json(
                                    0,
                                    "extremes",
                                    converted(model, "--property", "Pmax=? [ F \"" + label + "\" ]"),
                                    "--goal",
                                    "greatest.success"),
                            "greatest",
                            "success"));
        }
        Shell.assertHas(model, "rewards \"result\"", "rewards \"negative\"");
        Shell.assertHas(
                shell.run(2, "convert", shell.file("open.ia", "f : com -> com |-\nf(abort)"), "--to", "prism"),
                "open.ia:2:",
                "undefined function");
    }
}
