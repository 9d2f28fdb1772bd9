package org.playcount.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.Playcount;
import org.playcount.ui.runs.Analysis;
import org.playcount.ui.workspace.Source;

/**
 * Run As and Debug As: launches the file's configuration for an analysis, which plugin.xml names by its id. A file that
 * has none gets one, with its remembered settings.
 */
public final class Shortcut implements ILaunchShortcut, IExecutableExtension {
    private String analysis = "";

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        analysis = data.toString();
    }

    @Override
    public void launch(ISelection selection, String mode) {
        if (selection instanceof IStructuredSelection rows) {
            launch(Adapters.adapt(rows.getFirstElement(), IFile.class), mode);
        }
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        launch(ResourceUtil.getFile(editor.getEditorInput()), mode);
    }

    private void launch(@Nullable IFile file, String mode) {
        if (file == null) {
            return;
        }
        Source source = Source.of(file);
        Analysis<?> chosen = Analysis.withId(analysis).orElseThrow();
        try {
            List<ILaunchConfiguration> known = new ArrayList<>();
            for (ILaunchConfiguration stored : Configuration.all()) {
                Configuration configuration = Configuration.of(stored);
                if (configuration.file().equals(source.path())
                        && configuration.analysis().equals(analysis)) {
                    known.add(stored);
                }
            }
            (known.isEmpty()
                            ? Optional.of(create(source, chosen))
                            : known.size() == 1 ? Optional.of(known.get(0)) : choose(known))
                    .ifPresent(stored -> DebugUITools.launch(stored, mode));
        } catch (CoreException failure) {
            Playcount.report(source.name() + " could not be launched", failure);
        }
    }

    private static ILaunchConfiguration create(Source source, Analysis<?> analysis) throws CoreException {
        ILaunchConfigurationWorkingCopy copy = Configuration.type()
                .newInstance(
                        null,
                        DebugPlugin.getDefault()
                                .getLaunchManager()
                                .generateLaunchConfigurationName(
                                        source.stem() + " " + analysis.title().toLowerCase(Locale.ROOT)));
        Configuration.of(source, analysis).writeTo(copy);
        return copy.doSave();
    }

    private static Optional<ILaunchConfiguration> choose(List<ILaunchConfiguration> known) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                Playcount.activePage().orElseThrow().getWorkbenchWindow().getShell(),
                LabelProvider.createTextProvider(stored -> ((ILaunchConfiguration) stored).getName()));
        dialog.setTitle("Select Configuration");
        dialog.setMessage("The file has several configurations:");
        dialog.setElements(known.toArray());
        return dialog.open() == Window.OK
                ? Optional.of((ILaunchConfiguration) dialog.getFirstResult())
                : Optional.empty();
    }
}
