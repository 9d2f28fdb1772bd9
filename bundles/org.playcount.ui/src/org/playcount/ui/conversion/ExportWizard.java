package org.playcount.ui.conversion;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.playcount.base.Budget;
import org.playcount.convert.Conversion;
import org.playcount.convert.Place;
import org.playcount.ia.source.Problem;
import org.playcount.tasks.Report;
import org.playcount.tasks.conversion.Conversions;
import org.playcount.ui.Playcount;
import org.playcount.ui.workspace.Selections;
import org.playcount.ui.workspace.Source;

/** Writes a program of the workspace as a PRISM model. */
public final class ExportWizard extends Wizard implements IExportWizard {
    private static final Duration TIME_LIMIT = Duration.ofMinutes(1);

    private final ProgramPage page = new ProgramPage();
    private List<IFile> programs = List.of();
    private Optional<IFile> selected = Optional.empty();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Export to PRISM");
        setNeedsProgressMonitor(true);
        try {
            programs = Selections.programsIn(ResourcesPlugin.getWorkspace().getRoot());
        } catch (CoreException failure) {
            Playcount.report("The programs could not be listed", failure);
        }
        selected = Stream.concat(
                        selection.stream(),
                        Playcount.activePage()
                                .map(IWorkbenchPage::getActiveEditor)
                                .map(IEditorPart::getEditorInput)
                                .stream())
                .map(item -> Adapters.adapt(item, IFile.class))
                .filter(file -> file != null && programs.contains(file))
                .findFirst();
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        return page.export();
    }

    @SuppressWarnings("NullAway.Init")
    private final class ProgramPage extends ConversionPage {
        private Combo program;
        private Text constants;
        private Text destination;

        ProgramPage() {
            super(
                    "PRISM Model",
                    "Write a program with finitely many states as a dtmc or an mdp, with the labels success and failure.");
        }

        @Override
        void addFields(Composite form) {
            program = row(form, "&Program:", parent -> new Combo(parent, SWT.READ_ONLY), 2);
            program.setItems(programs.stream()
                    .map(file -> file.getFullPath().makeRelative().toString())
                    .toArray(String[]::new));
            constants = constantsField(form);
            destination = fileField(form, "&To file:", "*.prism", SWT.SAVE);
            destination.addListener(
                    SWT.Modify,
                    event -> setPageComplete(program.getSelectionIndex() >= 0
                            && !destination.getText().isBlank()));
            program.addListener(SWT.Selection, event -> suggestDestination());
            setPageComplete(false);
            selected.ifPresent(file -> {
                program.select(programs.indexOf(file));
                suggestDestination();
            });
        }

        private Source source() {
            return Source.of(programs.get(program.getSelectionIndex()));
        }

        private void suggestDestination() {
            destination.setText(source().location()
                    .map(file -> file.resolveSibling(source().stem() + ".prism").toString())
                    .orElse(""));
        }

        boolean export() {
            Source source = source();
            String settings = constants.getText();
            return converted(monitor -> modelOf(source, constantsIn(settings), monitor))
                    .filter(this::write)
                    .isPresent();
        }

        private boolean write(Conversion model) {
            try {
                Path file = Path.of(destination.getText().strip());
                if (Files.exists(file)
                        && !MessageDialog.openQuestion(getShell(), getWindowTitle(), file + " exists. Replace it?")) {
                    return false;
                }
                Files.writeString(file, model.text());
                for (IFile inWorkspace :
                        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
                    inWorkspace.refreshLocal(IResource.DEPTH_ZERO, null);
                }
                return true;
            } catch (IOException | InvalidPathException | CoreException failure) {
                setErrorMessage("The file could not be written: " + failure.getMessage());
                return false;
            }
        }
    }

    private static Conversion modelOf(Source source, Map<String, String> constants, IProgressMonitor monitor) {
        Report<Conversion> report = source.report(program -> Conversions.toPrism(
                source.name(), program, constants, new Budget(TIME_LIMIT, monitor::isCanceled, status -> {})));
        return report.result()
                .orElseThrow(() -> Place.allOf(source.name())
                        .refusal(report.problems().stream()
                                .filter(problem -> !Report.isAdvice(problem))
                                .findFirst()
                                .map(Problem::shortMessage)
                                .orElse("there is no model")));
    }
}
