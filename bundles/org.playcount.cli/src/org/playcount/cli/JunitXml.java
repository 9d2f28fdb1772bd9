package org.playcount.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.playcount.ia.source.Problem;
import org.playcount.render.canvas.Markup;
import org.playcount.tasks.Report;
import org.playcount.tasks.expectations.ExpectationsResult;
import org.playcount.tasks.expectations.Finding;

/** Findings as JUnit's XML: a suite for each file, and a case for each expectation. An open one is an error, as is a file that cannot be checked. */
final class JunitXml {
    private final StringBuilder suites = new StringBuilder();

    void add(String file, List<Finding> findings, List<Problem> problems) {
        List<String> cases = new ArrayList<>();
        for (Finding finding : findings) {
            String fault =
                    switch (finding.verdict()) {
                        case HOLDS -> "";
                        case FAILS -> "failure";
                        case OPEN -> "error";
                    };
            cases.add(testCase(
                    file,
                    "line " + finding.line() + ": " + finding.expectation().text(),
                    fault,
                    finding.remark()));
        }
        problems.stream()
                .filter(problem -> problem.isError() || (findings.isEmpty() && Report.isInterruption(problem)))
                .forEach(problem -> cases.add(testCase(
                        file,
                        problem.range().lineInWords() + ": " + problem.code().id(),
                        "error",
                        problem.message())));
        long failures = ExpectationsResult.count(findings, Finding.Verdict.FAILS);
        long errors = cases.size() - failures - ExpectationsResult.count(findings, Finding.Verdict.HOLDS);
        suites.append(String.format(
                Locale.ROOT,
                "  <testsuite name=\"%s\" tests=\"%d\" failures=\"%d\" errors=\"%d\">\n%s  </testsuite>\n",
                Markup.escape(file),
                cases.size(),
                failures,
                errors,
                String.join("", cases)));
    }

    /** @param fault the element that marks the case; empty if it passes */
    private static String testCase(String file, String name, String fault, String message) {
        return "    <testcase classname=\"" + Markup.escape(file) + "\" name=\"" + Markup.escape(name) + "\""
                + (fault.isEmpty()
                        ? "/>\n"
                        : "><" + fault + " message=\"" + Markup.escape(message) + "\"/></testcase>\n");
    }

    String text() {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n" + suites + "</testsuites>\n";
    }
}
