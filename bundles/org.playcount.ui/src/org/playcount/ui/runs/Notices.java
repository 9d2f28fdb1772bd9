package org.playcount.ui.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.render.sheet.Row;
import org.playcount.render.sheet.Sheet;
import org.playcount.ui.widgets.Banner;
import org.playcount.ui.widgets.Pages;

/** What ended a run early, and the program's warnings: a line for each, across the whole frame. */
final class Notices {
    private static final int FEW_WARNINGS = 2;
    private static final int MOST_WARNINGS = 10;
    private static final String MORE = "more";

    private final Banner banner;

    Notices(Composite parent) {
        banner = new Banner(parent);
    }

    void clear() {
        banner.clear();
    }

    void show(List<Problem> problems, Consumer<SourceRange> onPlace) {
        show(problems, onPlace, FEW_WARNINGS);
    }

    /** For a run that the history has restored, whose places may no longer be those of the file. */
    void show(Sheet sheet) {
        List<Row> problems = sheet.sections().stream()
                .filter(section -> section.title().equals(Sheet.PROBLEMS))
                .flatMap(section -> section.rows().stream())
                .toList();
        banner.say(
                problems.stream()
                        .filter(problem -> problem.name().isEmpty())
                        .map(notice -> "⚠ " + Pages.plain(notice.rest().get(1)))
                        .collect(Collectors.joining("\n")),
                target -> {});
    }

    private void show(List<Problem> problems, Consumer<SourceRange> onPlace, int most) {
        // A missing solver is the reason in the verdict already.
        List<String> lines = new ArrayList<>(problems.stream()
                .filter(problem -> Run.isNotice(problem) && problem.code() != Code.SOLVER_MISSING)
                .map(notice -> "⚠ " + Pages.explained(notice))
                .toList());
        List<Problem> warnings = problems.stream()
                .filter(problem -> !Run.isNotice(problem))
                .sorted(Comparator.comparing(warning -> warning.code() == Code.UNUSED))
                .toList();
        int shown = Math.min(most, warnings.size());
        for (int i = 0; i < shown; i++) {
            int rest = i == shown - 1 ? warnings.size() - shown : 0;
            lines.add("⚠ <a href=\"" + i + "\">Line " + warnings.get(i).range().lineAndFile() + "</a>: "
                    + Pages.explained(warnings.get(i))
                    + (rest == 0
                            ? ""
                            : most == FEW_WARNINGS
                                    ? "   <a href=\"" + MORE + "\">" + rest + " more</a>"
                                    : "   The Problems view has " + rest + " more."));
        }
        banner.say(String.join("\n", lines), target -> {
            if (target.equals(MORE)) {
                show(problems, onPlace, MOST_WARNINGS);
            } else {
                onPlace.accept(warnings.get(Integer.parseInt(target)).range());
            }
        });
    }
}
