package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.playcount.ui.tests.Workbench.page;

import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.playcount.ui.manual.ManualView;
import org.playcount.ui.manual.Topic;
import org.playcount.ui.start.ManualAsHelp;

/** Eclipse's own entries of the Help menu. */
public class HelpMenuTest {
    private static final String POINT = "org.eclipse.ui.helpSupport";

    @Rule
    public final Workbench workbench = new Workbench();

    @After
    public void closeTheManual() {
        page().hideView(manual());
    }

    private static ManualView manual() {
        return (ManualView) page().findView(ManualView.ID);
    }

    private static void choose(String entry) throws Exception {
        page().getWorkbenchWindow()
                .getService(IHandlerService.class)
                .executeCommand("org.eclipse.ui.help." + entry, null);
        Waiting.settle();
    }

    /** The IDE's start script makes the token null, but the tests' Eclipse has one. */
    private static void installAsTheIdeDoes() throws Exception {
        IExtensionRegistry registry = Platform.getExtensionRegistry();
        ManualAsHelp.install(
                registry.getClass().getMethod("getTemporaryUserToken").invoke(registry));
    }

    private static int helpSystems() {
        return Platform.getExtensionRegistry().getConfigurationElementsFor(POINT).length;
    }

    // One test, because the help system stays until Eclipse exits.
    @Test
    public void theyLeadToTheManualInOurIdeAlone() throws Exception {
        assertEquals("the plug-in alone must leave an Eclipse's help system be", 0, helpSystems());
        installAsTheIdeDoes();
        installAsTheIdeDoes();
        assertEquals("none is added beside another", 1, helpSystems());

        workbench.edit("a.ia", "|- skip");
        choose("dynamicHelp");
        assertEquals(Topic.of("docs/language.md"), manual().topic());
        choose("helpContents");
        assertEquals(Topic.START, manual().topic());
        closeTheManual();
        choose("helpSearch");
        assertTrue(Widgets.all(Text.class, Widgets.controlOf(manual())).get(0).isFocusControl());
    }
}
