package org.playcount.ui.builder;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.playcount.ui.Playcount;

/** Gives a project the builder. */
public final class IaNature implements IProjectNature {
    public static final String ID = Playcount.ID + ".nature";

    private @Nullable IProject project;

    public static boolean isOn(IProject project) {
        try {
            return project.hasNature(ID);
        } catch (CoreException closed) {
            return false;
        }
    }

    public static void set(IProject project, boolean on) throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setNatureIds(Stream.concat(
                        Stream.of(description.getNatureIds()).filter(id -> !id.equals(ID)),
                        on ? Stream.of(ID) : Stream.empty())
                .toArray(String[]::new));
        project.setDescription(description, null);
    }

    public static void setLater(IProject project, boolean on) {
        Job job = Job.create("Configuring " + project.getName(), (ICoreRunnable) monitor -> set(project, on));
        job.setRule(project.getWorkspace().getRoot());
        job.schedule();
    }

    @Override
    public void configure() throws CoreException {
        setBuilder(true);
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilder(false);
        AutomatonBuilder.clean(getProject());
    }

    private void setBuilder(boolean on) throws CoreException {
        IProjectDescription description = getProject().getDescription();
        List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
        commands.removeIf(command -> command.getBuilderName().equals(AutomatonBuilder.ID));
        if (on) {
            ICommand command = description.newCommand();
            command.setBuilderName(AutomatonBuilder.ID);
            commands.add(command);
        }
        description.setBuildSpec(commands.toArray(ICommand[]::new));
        getProject().setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        return requireNonNull(project);
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
