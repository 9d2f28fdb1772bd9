package org.playcount.ui.manual;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.source.Code;
import org.playcount.ui.Playcount;

/** The manual, with its contents and a search through all its pages. */
public final class ManualView extends ViewPart {
    public static final String ID = Playcount.ID + ".manual";

    private record Widgets(Manual manual, List<Manual.Section> sections, Combo contents, Text search, PageText page) {}

    private final Deque<Topic> history = new ArrayDeque<>();
    private final Action back = Playcount.action("&Back", "", () -> display(history.pop()));
    private @Nullable Widgets widgets;

    public static void open(Topic topic) {
        open(manual -> topic);
    }

    public static void explain(Code code) {
        open(manual -> manual.topicOf(code));
    }

    /** Puts the words and the cursor into the search field, and finds their first place. */
    public static void search(String words) {
        activate().ifPresent(view -> {
            view.widgets().search.setText(words);
            view.widgets().search.setFocus();
            view.find(words.strip());
        });
    }

    private static void open(Function<Manual, Topic> topic) {
        activate().ifPresent(view -> view.goTo(topic.apply(view.widgets().manual)));
    }

    private static Optional<ManualView> activate() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchPage page = Objects.requireNonNullElse(
                        workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0])
                .getActivePage();
        if (Playcount.showView(page, ID).orElse(null) instanceof ManualView view && view.widgets != null) {
            page.activate(view);
            return Optional.of(view);
        }
        return Optional.empty();
    }

    @Override
    public void createPartControl(Composite parent) {
        Manual manual;
        try {
            manual = Manual.load();
        } catch (IOException failure) {
            new Label(parent, SWT.WRAP).setText("The manual could not be read: " + failure.getMessage());
            Playcount.log("The manual could not be read", failure);
            return;
        }
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(4, 4)
                .extendedMargins(0, 0, 4, 0)
                .applyTo(parent);
        List<Manual.Section> sections = manual.sections().stream()
                .filter(section -> section.level() <= 2)
                .toList();
        Combo contents = new Combo(parent, SWT.READ_ONLY);
        contents.setToolTipText("Contents");
        contents.setItems(sections.stream()
                .map(section -> "      ".repeat(section.level() - 1) + section.title())
                .toArray(String[]::new));
        contents.addListener(
                SWT.Selection,
                event -> goTo(sections.get(contents.getSelectionIndex()).topic()));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(4, 0)
                .hint(200, SWT.DEFAULT)
                .applyTo(contents);
        Text search = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH);
        search.setMessage("Find in the manual");
        search.addListener(SWT.DefaultSelection, event -> find(search.getText().strip()));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(search);
        PageText page = new PageText(parent, manual, this::follow);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(100, 100)
                .applyTo(page.control());
        widgets = new Widgets(manual, sections, contents, search, page);

        back.setImageDescriptor(
                PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(ISharedImages.IMG_TOOL_BACK));
        IActionBars bars = getViewSite().getActionBars();
        bars.getToolBarManager().add(back);
        bars.setGlobalActionHandler(ActionFactory.BACKWARD_HISTORY.getId(), back);
        bars.setGlobalActionHandler(ActionFactory.FIND.getId(), Playcount.action("Find", "", search::setFocus));
        display(Topic.START);
        // The theme gives the widget its colours only after this.
        Playcount.later(parent, () -> page.show(page.topic()));
    }

    public Topic topic() {
        return widgets().page.topic();
    }

    private void follow(String target) {
        if (Manual.isExternal(target)) {
            Program.launch(target);
        } else {
            goTo(topic().resolve(target));
        }
    }

    private void goTo(Topic next) {
        if (!next.equals(topic())) {
            history.push(topic());
        }
        display(widgets().manual.has(next) ? next : Topic.START);
    }

    private void display(Topic topic) {
        widgets().page.show(topic);
        List<Topic> listed =
                widgets().sections.stream().map(Manual.Section::topic).toList();
        widgets().contents.select(listed.indexOf(listed.contains(topic) ? topic : new Topic(topic.page(), "")));
        back.setEnabled(!history.isEmpty());
    }

    /** From the selection on, through the following pages, and round to this one. */
    private void find(String words) {
        IStatusLineManager status = getViewSite().getActionBars().getStatusLineManager();
        status.setErrorMessage(null);
        if (words.isEmpty() || widgets().page.findNext(words)) {
            return;
        }
        List<String> pages = new ArrayList<>(widgets().manual.pages());
        Collections.rotate(pages, -1 - pages.indexOf(topic().page()));
        pages.stream()
                .map(Topic::of)
                .filter(page -> Markdown.plainText(widgets().manual.page(page))
                        .toLowerCase(Locale.ROOT)
                        .contains(words.toLowerCase(Locale.ROOT)))
                .findFirst()
                .ifPresentOrElse(
                        page -> {
                            goTo(page);
                            widgets().page.findNext(words);
                        },
                        () -> status.setErrorMessage("The manual does not have '" + words + "'."));
    }

    private Widgets widgets() {
        return requireNonNull(widgets);
    }

    @Override
    public void setFocus() {
        if (widgets != null) {
            widgets.page.control().setFocus();
        }
    }
}
