package org.headrace.ui.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.headrace.model.Element;
import org.headrace.model.Link;
import org.headrace.model.LinkStatus;
import org.headrace.model.Node;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.Subsystem;
import org.headrace.model.edit.internal.Deletion;
import org.headrace.model.edit.internal.Edit;
import org.headrace.model.edit.internal.NetworkEdits;
import org.headrace.model.edit.internal.QuickFix;
import org.headrace.model.query.Elements;
import org.headrace.ui.internal.document.LiveScheme;

/** Undo, redo, delete and the other actions on the selection, for the Edit menu and for context menus. */
public final class EditActions {
    private static final String OPEN_DIAGRAM = "org.headrace.ui.openDiagram";

    private final IActionBars bars;
    private final Supplier<LiveScheme> scheme;
    private final IAction undo = Widgets.action("&Undo", () -> step(CommandStack::undo));
    private final IAction redo = Widgets.action("&Redo", () -> step(CommandStack::redo));
    private final IAction delete = Widgets.action("&Delete", this::delete);

    /** The supplier gives null while no scheme is open. */
    public EditActions(IActionBars bars, Supplier<LiveScheme> scheme, boolean deletes) {
        this.bars = bars;
        this.scheme = scheme;
        ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
        delete.setImageDescriptor(images.getImageDescriptor(ISharedImages.IMG_TOOL_DELETE));
        undo.setImageDescriptor(images.getImageDescriptor(ISharedImages.IMG_TOOL_UNDO));
        redo.setImageDescriptor(images.getImageDescriptor(ISharedImages.IMG_TOOL_REDO));
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        refresh();
        setDeleting(deletes);
    }

    /** Whether the Delete key and the Edit menu delete the selected elements. */
    public void setDeleting(boolean deletes) {
        bars.setGlobalActionHandler(ActionFactory.DELETE.getId(), deletes ? delete : null);
        bars.updateActionBars();
    }

    public void refresh() {
        LiveScheme live = scheme.get();
        CommandStack stack = live == null ? new BasicCommandStack() : live.commandStack();
        undo.setEnabled(stack.canUndo());
        undo.setText(titled("&Undo", stack.getUndoCommand()));
        redo.setEnabled(stack.canRedo());
        redo.setText(titled("&Redo", stack.getRedoCommand()));
        delete.setEnabled(live != null && live.selection().stream().anyMatch(element -> element != live.scheme()));
    }

    /** A diagram's own steps are no EMF commands, and come as null. */
    private static String titled(String verb, org.eclipse.emf.common.command.Command step) {
        return step == null ? verb : verb + " " + Widgets.literal(step.getLabel());
    }

    private void step(Consumer<CommandStack> direction) {
        scheme.get().finishTyping();
        direction.accept(scheme.get().commandStack());
    }

    private void delete() {
        if (!scheme.get().selection().isEmpty()) {
            Deletion deletion = new Deletion(scheme.get().selection());
            deletion.obstacle()
                    .ifPresentOrElse(
                            reason -> Widgets.error(Display.getCurrent().getActiveShell(), "Cannot Delete", reason),
                            () -> deletion.edit().execute());
        }
    }

    /** Adds what can be done with the selection, and undo and redo. */
    public void fill(IMenuManager menu) {
        refresh();
        LiveScheme live = scheme.get();
        List<Link> links = live.selection().stream()
                .filter(Link.class::isInstance)
                .map(Link.class::cast)
                .toList();
        if (!links.isEmpty()) {
            menu.add(
                    Widgets.action("Re&verse", () -> NetworkEdits.reverse(links).execute()));
            LinkStatus next = links.stream().allMatch(link -> link.getStatus() == LinkStatus.CLOSED)
                    ? LinkStatus.OPEN
                    : LinkStatus.CLOSED;
            menu.add(Widgets.action(next == LinkStatus.OPEN ? "Set &Open" : "Set &Closed", () -> {
                Edit edit = new Edit("Set Status", live.scheme());
                links.forEach(link -> edit.set(link, Literals.LINK__STATUS, next));
                edit.execute();
            }));
        }
        if (!live.scheme().getSubsystems().isEmpty()
                && live.selection().stream().anyMatch(element -> element instanceof Node || element instanceof Link)) {
            MenuManager targets = new MenuManager("&Move to");
            addTargets(targets, live.scheme(), "", live.selection());
            menu.add(targets);
        }
        if (live.selection().size() == 1) {
            for (QuickFix fix : QuickFix.values()) {
                fix.edit(live.selection().get(0))
                        .ifPresent(edit -> menu.add(Widgets.action(fix.label(), edit::execute)));
            }
        }
        menu.add(delete);
        menu.add(new CommandContributionItem(new CommandContributionItemParameter(
                PlatformUI.getWorkbench(), null, OPEN_DIAGRAM, CommandContributionItem.STYLE_PUSH)));
        menu.add(new Separator());
        menu.add(undo);
        menu.add(redo);
    }

    private static void addTargets(MenuManager menu, Subsystem part, String indent, List<Element> moved) {
        // The closing @ keeps JFace from reading a name with an @ in it as an accelerator.
        menu.add(Widgets.action(
                indent + Widgets.literal(Elements.name(part)) + "@",
                () -> NetworkEdits.regroup(moved, part).execute()));
        part.getSubsystems().forEach(inner -> addTargets(menu, inner, indent + "    ", moved));
    }
}
