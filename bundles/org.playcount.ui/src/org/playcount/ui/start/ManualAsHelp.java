package org.playcount.ui.start;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.help.IContext;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.help.AbstractHelpUI;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.playcount.ui.manual.ManualView;
import org.playcount.ui.manual.Topic;

/**
 * Makes the manual the help system of Playcount's IDE, for the entries of the Help menu. It is not in plugin.xml, because
 * Eclipse takes the first help system that it finds, and that could oust the one of a user's own Eclipse.
 */
public final class ManualAsHelp extends AbstractHelpUI {
    private static final String POINT = "org.eclipse.ui.helpSupport";
    private static final String EXTENSION = """
            <plugin><extension point="%s"><config class="%s"/></extension></plugin>""".formatted(POINT, ManualAsHelp.class.getName());

    /**
     * Lasts until Eclipse exits, and does nothing if there is a help system.
     *
     * @param token the registry's user token; {@code playcount ide} makes that null, by {@code eclipse.registry.nulltoken}
     */
    public static void install(@Nullable Object token) {
        IExtensionRegistry registry = Platform.getExtensionRegistry();
        if (registry.getConfigurationElementsFor(POINT).length == 0) {
            registry.addContribution(
                    new ByteArrayInputStream(EXTENSION.getBytes(UTF_8)),
                    ContributorFactoryOSGi.createContributor(FrameworkUtil.getBundle(ManualAsHelp.class)),
                    false,
                    null,
                    null,
                    token);
            // The manual has no pages on Eclipse's dialogs, so their help buttons would do nothing.
            TrayDialog.setDialogHelpAvailable(false);
        }
    }

    @Override
    public void displayHelp() {
        ManualView.open(Topic.START);
    }

    @Override
    public void displayHelpResource(String href) {
        displayHelp();
    }

    @Override
    public void displaySearch() {
        search("");
    }

    @Override
    public void search(String words) {
        ManualView.search(words);
    }

    @Override
    public void displayDynamicHelp() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        if (window != null) {
            Help.show(
                    window.getPartService().getActivePart(),
                    window.getSelectionService().getSelection());
        }
    }

    @Override
    public void displayContext(IContext context, int x, int y) {
        displayDynamicHelp();
    }

    @Override
    public boolean isContextHelpDisplayed() {
        return false;
    }
}
