package org.playcount.ui.tests;

import java.util.stream.Stream;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Tree;
import org.playcount.ui.Playcount;

/** Ends what a test has launched. */
final class Launches {
    private Launches() {}

    static ILaunchManager manager() {
        return DebugPlugin.getDefault().getLaunchManager();
    }

    /** Waits until the window is back from the debugger's perspective. */
    static void endPlay() throws Exception {
        removeAll();
        Waiting.await(
                Playcount.ID + ".perspective",
                () -> Workbench.page().getPerspective().getId());
    }

    static void removeAll() throws Exception {
        for (ILaunch launch : manager().getLaunches()) {
            launch.terminate();
        }
        // On GTK, JFace throws if it removes a launch while the Debug view has yet to fill in a thread or a frame.
        Waiting.await(false, Launches::showsAThread);
        manager().removeLaunches(manager().getLaunches());
    }

    private static boolean showsAThread() {
        return Stream.of(Display.getCurrent().getShells())
                .flatMap(Launches::treesIn)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .filter(row -> row.getData() instanceof ILaunch)
                .flatMap(launch -> Stream.of(launch.getItems()))
                .anyMatch(target -> target.getItemCount() > 0);
    }

    /** Hidden ones too, since the Debug view lives on when its perspective is left. */
    private static Stream<Tree> treesIn(Control root) {
        if (root instanceof Tree tree) {
            return Stream.of(tree);
        }
        return root instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(Launches::treesIn)
                : Stream.empty();
    }
}
