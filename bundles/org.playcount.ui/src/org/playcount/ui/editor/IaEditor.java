package org.playcount.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.source.Program;
import org.playcount.ia.source.SourceFiles;
import org.playcount.ui.Playcount;
import org.playcount.ui.Precedence;
import org.playcount.ui.preferences.NumberStyle;
import org.playcount.ui.workspace.ProblemMarkers;
import org.playcount.ui.workspace.Source;
import org.playcount.ui.workspace.SourceEditor;

/** The editor for {@code .ia} files. Each feature is a class of its own, which follows the editor's snapshots. */
public final class IaEditor extends TextEditor implements SourceEditor {
    public static final String ID = Playcount.ID + ".editor";

    private static final ListenerList<Consumer<Source>> EDIT_LISTENERS = new ListenerList<>();
    private static final ListenerList<Consumer<Source>> SAVE_LISTENERS = new ListenerList<>();
    private static final ListenerList<Consumer<Source>> PAUSE_LISTENERS = new ListenerList<>();
    private static final ListenerList<Function<Source, Runnable>> SAVING_LISTENERS = new ListenerList<>();
    private static final String MATCH_BRACKETS = "matchingBrackets";
    private static final String BRACKET_COLOUR = "matchingBracketsColor";

    private final ListenerList<Consumer<Snapshot>> snapshotListeners = new ListenerList<>();
    private final ITextListener textListener = event -> {
        if (event.getDocumentEvent() != null) {
            clearMessage();
            EDIT_LISTENERS.forEach(listener -> listener.accept(source()));
        }
    };
    private volatile @Nullable Snapshot snapshot;
    private @Nullable IaOutlinePage outline;
    private boolean showsMessage;
    private List<Runnable> onceWritten = List.of();

    public IaEditor() {
        setSourceViewerConfiguration(new IaViewerConfiguration(this, getPreferenceStore()));
        setEditorContextMenuId("#IaEditorContext");
    }

    /** Those that hear of every keystroke in every such editor, on the UI thread. */
    public static ListenerList<Consumer<Source>> editListeners() {
        return EDIT_LISTENERS;
    }

    /** Those that hear of every save in every such editor, on the UI thread. */
    public static ListenerList<Consumer<Source>> saveListeners() {
        return SAVE_LISTENERS;
    }

    /** Those that hear, on the UI thread, when a text has come to rest: it is checked, renamed in, or thrown away. */
    public static ListenerList<Consumer<Source>> pauseListeners() {
        return PAUSE_LISTENERS;
    }

    /** Those that hear before every save, on the UI thread. What they return is run if the file is written. */
    public static ListenerList<Function<Source, Runnable>> savingListeners() {
        return SAVING_LISTENERS;
    }

    /** The open editor of a file, if it shows exactly the given text, so that ranges in that text apply. */
    public static Optional<IaEditor> showing(IWorkbenchPage page, Source source, String text) {
        return page.findEditor(source.input()) instanceof IaEditor editor
                        && editor.document().get().equals(text)
                ? Optional.of(editor)
                : Optional.empty();
    }

    /** A file's open editors, in all windows. */
    public static List<IaEditor> all(Source source) {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .map(reference -> reference.getEditor(false))
                .filter(IaEditor.class::isInstance)
                .map(IaEditor.class::cast)
                .filter(editor -> editor.viewer() != null && editor.source().equals(source))
                .toList();
    }

    /** Of a file's present text, whether it is open or not; nothing if that cannot be read. */
    public static Optional<Snapshot> snapshotOf(Source source) {
        try {
            String text = source.text();
            return Optional.of(
                    Display.getCurrent() == null
                            ? Snapshot.of(source.programOf(text))
                            : all(source).stream()
                                    .findFirst()
                                    .map(IaEditor::snapshot)
                                    .orElseGet(() -> Snapshot.of(source.programOf(text))));
        } catch (SourceFiles.UnreadableException unreadable) {
            return Optional.empty();
        }
    }

    public static Optional<IaEditor> open(IWorkbenchPage page, Source source) {
        return open(page, source, true);
    }

    /** Leaves the focus where it is. */
    public static Optional<IaEditor> bringUp(IWorkbenchPage page, Source source) {
        return open(page, source, false);
    }

    private static Optional<IaEditor> open(IWorkbenchPage page, Source source, boolean activate) {
        try {
            return page.openEditor(source.input(), ID, activate, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID)
                            instanceof IaEditor editor
                    ? Optional.of(editor)
                    : Optional.empty();
        } catch (PartInitException failure) {
            Playcount.report(source.name() + " could not be opened", failure);
            return Optional.empty();
        }
    }

    /** The range may lie in one of the file's libraries. */
    public static void openAt(IWorkbenchPage page, Source source, SourceRange range) {
        open(page, source.fileNamed(range.file()))
                .ifPresent(editor -> editor.selectAndReveal(range.offset(), range.length()));
    }

    @Override
    public Source source() {
        return Source.of(getEditorInput());
    }

    public IDocument document() {
        return getDocumentProvider().getDocument(getEditorInput());
    }

    public ProjectionViewer viewer() {
        return (ProjectionViewer) getSourceViewer();
    }

    public int caret() {
        return viewer().getSelectedRange().x;
    }

    /** The snapshot of the present text, made now if the background check has not got there yet. */
    public Snapshot snapshot() {
        return snapshotOf(document().get());
    }

    /** The snapshot of the present text, if it is there already. */
    Optional<Snapshot> readySnapshot() {
        return Optional.ofNullable(snapshot)
                .filter(known -> known.text().equals(document().get()));
    }

    Snapshot snapshotOf(String text) {
        Snapshot known = snapshot;
        Program files = source().programOf(text);
        Snapshot current = known != null && known.checked().files().equals(files) ? known : Snapshot.of(files);
        snapshot = current;
        return current;
    }

    /** Called on the UI thread, with snapshots of the present text only. */
    ListenerList<Consumer<Snapshot>> snapshotListeners() {
        return snapshotListeners;
    }

    /** Called from the background check. */
    void checked(Snapshot fresh) {
        Playcount.later(() -> {
            if (getSourceViewer() != null && fresh.text().equals(document().get())) {
                snapshotListeners.forEach(listener -> listener.accept(fresh));
                paused();
            }
        });
    }

    void paused() {
        PAUSE_LISTENERS.forEach(listener -> listener.accept(source()));
    }

    /** Calls back on the UI thread once the cursor has come to rest. */
    public void onCaretMove(ISelectionChangedListener listener) {
        ((IPostSelectionProvider) getSelectionProvider()).addPostSelectionChangedListener(listener);
    }

    public void offCaretMove(ISelectionChangedListener listener) {
        ((IPostSelectionProvider) getSelectionProvider()).removePostSelectionChangedListener(listener);
    }

    /** Applies edits that do not overlap, as one step to undo. */
    public void apply(List<Edit> edits) {
        if (edits.isEmpty() || !validateEditorInputState()) {
            return;
        }
        IRewriteTarget target = viewer().getRewriteTarget();
        target.beginCompoundChange();
        target.setRedraw(false);
        try {
            List<Edit> sorted =
                    edits.stream().sorted(Comparator.comparingInt(Edit::offset)).toList();
            for (int i = sorted.size() - 1; i >= 0; i--) {
                document()
                        .replace(
                                sorted.get(i).offset(),
                                sorted.get(i).length(),
                                sorted.get(i).text());
            }
        } catch (BadLocationException failure) {
            Playcount.report("The text could not be changed", failure);
        } finally {
            target.setRedraw(true);
            target.endCompoundChange();
        }
    }

    /** Shows why a command was refused, until the user types, moves the cursor, gives a command or leaves the editor. */
    public void tell(String message) {
        setStatusLineErrorMessage(message);
        showsMessage = true;
    }

    void clearMessage() {
        if (showsMessage) {
            showsMessage = false;
            setStatusLineErrorMessage(null);
        }
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {Playcount.ID + ".editorScope"});
    }

    @Override
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
        fAnnotationAccess = getAnnotationAccess();
        fOverviewRuler = createOverviewRuler(getSharedColors());
        ISourceViewer viewer =
                new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
        getSourceViewerDecorationSupport(viewer);
        return viewer;
    }

    @Override
    protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
        super.configureSourceViewerDecorationSupport(support);
        EditorsUI.getPreferenceStore().setDefault(MATCH_BRACKETS, true);
        EditorsUI.getPreferenceStore().setDefault(BRACKET_COLOUR, "140,140,140");
        support.setCharacterPairMatcher(Partitions.bracketMatcher());
        support.setMatchingCharacterPainterPreferenceKeys(MATCH_BRACKETS, BRACKET_COLOUR);
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(NatureOffer.around(parent, source()));
        new ProjectionSupport(viewer(), getAnnotationAccess(), getSharedColors()).install();
        viewer().doOperation(ProjectionViewer.TOGGLE);
        viewer().addTextListener(textListener);
        NumberStyle.follow(parent, () -> viewer().updateCodeMinings());
        viewer().getTextWidget().addCaretListener(event -> clearMessage());
        viewer().getTextWidget().addListener(SWT.FocusOut, event -> clearMessage());
        LibraryWatch.install(this);
        snapshotListeners.add(new Folding(viewer()));
        snapshotListeners.add(new NameColours(viewer()));
        snapshotListeners.add(fresh -> Marks.showProblems(this, fresh));
        snapshotListeners.add(fresh -> Marks.showOccurrences(this));
        onCaretMove(event -> Marks.showOccurrences(this));
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        // The source must hear of a move before the file's buffer does, and listeners hear in the order of their
        // coming.
        Source.of(input);
        if (viewer() != null) {
            // The viewer would take the minings of the old document for shown, and never add them to the new one.
            viewer().setCodeMiningProviders(null);
        }
        super.doSetInput(input);
        if (document() != null) {
            Partitions.connect(document());
        }
        if (viewer() != null) {
            installCodeMiningProviders();
        }
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        onceWritten = SAVING_LISTENERS.stream()
                .map(listener -> listener.apply(source()))
                .toList();
        try {
            Precedence.save(() -> super.doSave(monitor));
        } finally {
            onceWritten = List.of();
        }
    }

    /** The first keystroke asks for the file's lock too. */
    @Override
    protected void validateState(IEditorInput input) {
        Precedence.save(() -> super.validateState(input));
    }

    @Override
    protected void editorSaved() {
        super.editorSaved();
        onceWritten.forEach(Runnable::run);
        SAVE_LISTENERS.forEach(listener -> listener.accept(source()));
    }

    @Override
    protected boolean isTabsToSpacesConversionEnabled() {
        return true;
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        if (type == IContentOutlinePage.class && getSourceViewer() != null) {
            if (outline == null
                    || (outline.getControl() != null && outline.getControl().isDisposed())) {
                outline = new IaOutlinePage(this);
            }
            return type.cast(outline);
        }
        return super.getAdapter(type);
    }

    @Override
    public void dispose() {
        Optional<IFile> unsaved = getEditorInput() != null && isDirty() ? source().file() : Optional.empty();
        Source closed = source();
        clearMessage();
        super.dispose();
        unsaved.ifPresent(ProblemMarkers::refreshLater);
        if (unsaved.isPresent()) {
            EDIT_LISTENERS.forEach(listener -> listener.accept(closed));
            Playcount.later(() -> PAUSE_LISTENERS.forEach(listener -> listener.accept(closed)));
        }
    }
}
