package org.playcount.ui.editor;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.playcount.ia.ide.names.NameKind;
import org.playcount.ia.ide.structure.Outline;
import org.playcount.ui.Playcount;

/** The outline. Selecting an item selects its name in the editor, and the cursor selects its item. */
public final class IaOutlinePage extends ContentOutlinePage {
    private final IaEditor editor;
    private final Consumer<Snapshot> refresher = this::show;
    private final ISelectionChangedListener follower = event -> followCaret();
    private List<Outline.Item> items = List.of();
    private boolean following;

    IaOutlinePage(IaEditor editor) {
        this.editor = editor;
    }

    static ImageDescriptor iconOf(NameKind kind) {
        return Playcount.icon(kind.name().toLowerCase(Locale.ROOT));
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), tree.getControl());
        tree.setContentProvider(new Items());
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                item -> ((Outline.Item) item).label(), item -> images.create(iconOf(((Outline.Item) item).kind()))));
        tree.setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
        tree.addSelectionChangedListener(event -> {
            if (!following
                    && event.getStructuredSelection().getFirstElement() instanceof Outline.Item item
                    && editor.readySnapshot().isPresent()) {
                editor.selectAndReveal(item.name().offset(), item.name().length());
            }
        });
        editor.snapshotListeners().add(refresher);
        editor.onCaretMove(follower);
        editor.readySnapshot().ifPresent(refresher);
    }

    private void show(Snapshot snapshot) {
        items = snapshot.outline();
        quietly(() -> getTreeViewer().setInput(items));
        followCaret();
    }

    private void followCaret() {
        Optional<Outline.Item> declared = editor.readySnapshot()
                .flatMap(snapshot -> snapshot.names().at(editor.caret()))
                .flatMap(name -> name.symbol().declaration())
                .flatMap(range -> Outline.at(items, range.offset()));
        Optional<Outline.Item> item = declared.or(() -> Outline.at(items, editor.caret()));
        quietly(() -> getTreeViewer()
                .setSelection(new StructuredSelection(item.stream().toList()), true));
    }

    private void quietly(Runnable change) {
        following = true;
        try {
            change.run();
        } finally {
            following = false;
        }
    }

    @Override
    public void dispose() {
        editor.snapshotListeners().remove(refresher);
        editor.offCaretMove(follower);
        super.dispose();
    }

    private static final class Items implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return ((List<?>) input).toArray();
        }

        @Override
        public Object[] getChildren(Object item) {
            return ((Outline.Item) item).children().toArray();
        }

        @Override
        public @Nullable Object getParent(Object item) {
            return null;
        }

        @Override
        public boolean hasChildren(Object item) {
            return getChildren(item).length > 0;
        }
    }
}
