package org.playcount.ia.ide.lsp;

import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceText;
import org.playcount.ia.validation.CheckedProgram;

/** Gives Xtext the problems of {@link CheckedProgram}, in place of its parser's and linker's own messages. */
record Diagnostics(Programs programs) implements IResourceValidator {
    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancelled) {
        CheckedProgram checked = programs.check(resource);
        return checked.problems().stream()
                .map(problem -> issue(problem, checked.source()))
                .toList();
    }

    private static Issue issue(Problem problem, SourceText source) {
        SourceRange range = problem.range();
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setSeverity(org.eclipse.xtext.diagnostics.Severity.valueOf(
                problem.severity().name()));
        issue.setType(CheckType.FAST);
        issue.setCode(problem.code().id());
        issue.setMessage(problem.message());
        issue.setSyntaxError(problem.code() == Code.SYNTAX);
        issue.setOffset(range.offset());
        issue.setLength(range.length());
        issue.setLineNumber(range.line());
        issue.setColumn(range.offset() - source.lineStart(range.line()) + 1);
        issue.setLineNumberEnd(source.lineOf(range.end()));
        issue.setColumnEnd(range.end() - source.lineStart(source.lineOf(range.end())) + 1);
        return issue;
    }
}
