package org.playcount.ui.editor;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.playcount.ui.Playcount;
import org.playcount.ui.builder.IaNature;
import org.playcount.ui.workspace.Source;

/** A line above the editor that offers the builder to a project without it. */
final class NatureOffer {
    private static final QualifiedName DECLINED = new QualifiedName(Playcount.ID, "natureDeclined");

    private NatureOffer() {}

    /** Returns the composite for the editor's own controls. */
    static Composite around(Composite parent, Source source) {
        Optional<IProject> project = source.file().map(IFile::getProject).filter(NatureOffer::isDue);
        if (project.isEmpty()) {
            return parent;
        }
        Composite both = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(both);
        Link offer = new Link(both, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(6, 3)
                .hint(100, SWT.DEFAULT)
                .applyTo(offer);
        offer.setText(
                "This project does not build automata on save.  <a href=\"add\">Add the Playcount nature</a>  <a href=\"no\">Do not ask again</a>");
        offer.addListener(SWT.Selection, event -> {
            answer(project.get(), event.text.equals("add"));
            offer.dispose();
            both.layout();
        });
        Composite rest = new Composite(both, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).indent(0, 3).applyTo(rest);
        rest.setLayout(new FillLayout());
        return rest;
    }

    private static boolean isDue(IProject project) {
        try {
            return !IaNature.isOn(project) && project.getPersistentProperty(DECLINED) == null;
        } catch (CoreException closed) {
            return false;
        }
    }

    private static void answer(IProject project, boolean add) {
        try {
            if (add) {
                IaNature.setLater(project, true);
            } else {
                project.setPersistentProperty(DECLINED, "true");
            }
        } catch (CoreException failure) {
            Playcount.report("The answer could not be stored", failure);
        }
    }
}
