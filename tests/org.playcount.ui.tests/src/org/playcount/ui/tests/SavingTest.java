package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Waiting.await;
import static org.playcount.ui.tests.Waiting.settle;
import static org.playcount.ui.tests.Workbench.page;

import java.lang.reflect.Field;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.ILock;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.editor.IaEditor;
import org.playcount.ui.workspace.ProblemMarkers;

/** Changes go through while the builder is at a slow file. The test makes it slow by holding the lock of its markers. */
public class SavingTest {
    @Rule
    public final Workbench workbench = new Workbench();

    private final CountDownLatch released = new CountDownLatch(1);
    private volatile boolean heldInVain;

    @After
    public void release() throws CoreException {
        released.countDown();
        setAutoBuilding(true);
    }

    private static void setAutoBuilding(boolean on) throws CoreException {
        IWorkspaceDescription description = ResourcesPlugin.getWorkspace().getDescription();
        description.setAutoBuilding(on);
        ResourcesPlugin.getWorkspace().setDescription(description);
    }

    private void addSlowFile() throws Exception {
        Field field = ProblemMarkers.class.getDeclaredField("LOCK");
        field.setAccessible(true);
        ILock lock = (ILock) field.get(null);
        new Thread(() -> {
                    lock.acquire();
                    try {
                        heldInVain = !released.await(30, TimeUnit.SECONDS);
                    } catch (InterruptedException interrupted) {
                        heldInVain = true;
                    } finally {
                        lock.release();
                    }
                })
                .start();
        await(1, lock::getDepth);
        workbench.file("slow.ia", "unused : com |- skip");
    }

    private static void save(IaEditor editor) throws Exception {
        Waiting.awaitInside("Generation");
        editor.document().set("|- abort");
        page().saveEditor(editor, false);
        assertEquals("|- abort", editor.source().savedText());
    }

    private void assertBothAreBuiltInTheEnd() throws Exception {
        assertFalse("the change waited for the builder", heldInVain);
        assertFalse(workbench.project.getFile("ia-gen/slow.json").exists());
        released.countDown();
        await(true, workbench.project.getFile("ia-gen/slow.json")::exists);
        settle();
        assertTrue(workbench.project.getFile("ia-gen/small.dot").readString().contains("abort"));
        assertEquals(1, Workbench.markers(workbench.project.getFile("slow.ia")).size());
    }

    @Test
    public void duringAnAutomaticBuild() throws Exception {
        IaEditor editor = workbench.edit("small.ia", "|- skip");
        addSlowFile();
        save(editor);

        assertBothAreBuiltInTheEnd();
    }

    @Test
    public void aChangeFromElsewhereDuringAnAutomaticBuild() throws Exception {
        addSlowFile();
        Waiting.awaitInside("Generation");
        workbench.file("small.ia", "|- abort");
        assertBothAreBuiltInTheEnd();
    }

    @Test
    public void duringAFullBuildThatTheUserStarted() throws Exception {
        IaEditor editor = workbench.edit("small.ia", "|- skip");
        setAutoBuilding(false);
        addSlowFile();
        Job.create("Building", (ICoreRunnable)
                        monitor -> workbench.project.build(IncrementalProjectBuilder.FULL_BUILD, monitor))
                .schedule();
        save(editor);
        assertBothAreBuiltInTheEnd();
    }
}
