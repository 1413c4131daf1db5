package org.headrace.ui.internal.properties;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.headrace.model.Material;
import org.headrace.model.PipeSize;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.Scheme;
import org.headrace.model.edit.internal.Field;
import org.headrace.model.internal.meta.Property;
import org.headrace.model.query.Catalogues;
import org.headrace.model.query.Schemes;
import org.headrace.ui.internal.Widgets;

/** Lets the diameter or the wall coefficient of pipes be picked from a catalogue. */
final class CataloguePicker {
    private CataloguePicker() {}

    /** Adds a row with a link under the field, if a catalogue has such values. */
    static void offer(Composite form, Supplier<Field> field) {
        Property property = field.get().property();
        boolean size = property.feature() == Literals.PIPE__DIAMETER;
        EStructuralFeature source = size
                ? Literals.PIPE_SIZE__DIAMETER
                : Literals.MATERIAL.getEStructuralFeature(property.feature().getName());
        if (source != null && property.feature().getEContainingClass() == Literals.PIPE) {
            Widgets.label(form, "");
            org.eclipse.swt.widgets.Link link = new org.eclipse.swt.widgets.Link(form, SWT.NONE);
            link.setText(size ? "<a>Pick a size...</a>" : "<a>Pick a material...</a>");
            GridDataFactory.swtDefaults().span(2, 1).applyTo(link);
            link.addListener(SWT.Selection, event -> pick(form.getShell(), field.get(), source));
        }
    }

    private static void pick(Shell shell, Field field, EStructuralFeature source) {
        List<? extends EObject> pipes = field.objects();
        Property property = field.property();
        Scheme scheme = Schemes.of(pipes.get(0)).orElseThrow();
        List<? extends EObject> entries =
                source == Literals.PIPE_SIZE__DIAMETER ? Catalogues.sizes(scheme) : Catalogues.materials(scheme);
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                shell,
                LabelProvider.createTextProvider(entry ->
                        (entry instanceof Material wall ? wall.getName() : ((PipeSize) entry).getName()) + ":  "
                                + Schemes.units(scheme)
                                        .format(
                                                (Double) ((EObject) entry).eGet(source),
                                                property.dimension(pipes.get(0)))));
        dialog.setTitle("Catalogue");
        dialog.setMessage(
                "Type to filter; * stands for any text. Entries of your own go into the scheme's properties.");
        dialog.setSize(90, 18);
        dialog.setElements(
                entries.stream().filter(entry -> entry.eIsSet(source)).toArray());
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof EObject entry) {
            field.enter(entry.eGet(source) + " "
                    + property.dimension(pipes.get(0)).si().symbol());
        }
    }
}
