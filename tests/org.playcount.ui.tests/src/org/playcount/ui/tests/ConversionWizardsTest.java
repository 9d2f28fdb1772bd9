package org.playcount.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.playcount.ui.Playcount;
import org.playcount.ui.editor.IaEditor;

public class ConversionWizardsTest {
    @Rule
    public final Workbench workbench = new Workbench();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static Shell open(IWizardRegistry registry, String id, Object selected) throws CoreException {
        IWorkbenchWizard wizard = registry.findWizard(Playcount.ID + "." + id).createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selected));
        WizardDialog dialog = new WizardDialog(Workbench.shell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        return dialog.getShell();
    }

    @Test
    public void anImportFindsThePropertiesAndAsksForAMissingConstant() throws Exception {
        Path model = Files.writeString(
                folder.getRoot().toPath().resolve("lamp.prism"),
                "dtmc\nconst double p;\nmodule m lit : bool; [] !lit -> p : (lit'=true) + 1-p : true; endmodule");
        Files.writeString(model.resolveSibling("lamp.props"), "\"soon\": P=? [ F<=2 lit ];\nP=? [ F lit ]");
        Shell shell = open(PlatformUI.getWorkbench().getImportWizardRegistry(), "importModel", workbench.project);
        Widgets.all(Text.class, shell).stream()
                .filter(Text::getEditable)
                .findFirst()
                .orElseThrow()
                .setText(model.toString());
        assertEquals(
                List.of("soon", "P=? [ F lit ]"),
                List.of(Widgets.all(Combo.class, shell).get(0).getItems()));
        Widgets.click(shell, "Finish");
        assertTrue(((WizardDialog) shell.getData())
                .getErrorMessage()
                .contains("lamp.prism:2:14: the constant p needs a value"));
        assertFalse(workbench.project.getFile("lamp.ia").exists());
        Widgets.all(Text.class, shell).stream()
                .filter(field -> field.getMessage().startsWith("such as"))
                .findFirst()
                .orElseThrow()
                .setText("p=0.25");
        Widgets.click(shell, "Finish");
        Waiting.settle();
        assertTrue(
                ((IaEditor) Workbench.page().getActiveEditor()).source().text().contains("const p : prob = 0.25;"));
    }

    @Test
    public void anExportWritesTheSelectedProgramBesideIt() throws Exception {
        Shell shell = open(
                PlatformUI.getWorkbench().getExportWizardRegistry(),
                "exportPrism",
                workbench.file("toss.ia", "|- assert coin(1/3)"));
        Widgets.click(shell, "Finish");
        Waiting.settle();
        assertTrue(workbench.project.getFile("toss.prism").readString().contains("label \"failure\""));
    }
}
