package org.headrace.ui.internal.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.headrace.io.Format;
import org.headrace.io.Formats;
import org.headrace.model.Scheme;
import org.headrace.model.files.FileException;
import org.headrace.model.files.FileProblem;
import org.headrace.model.files.PipenetFiles;
import org.headrace.model.query.Elements;
import org.headrace.ui.internal.Widgets;
import org.headrace.ui.internal.document.LiveScheme;

/** Writes the open scheme in another format. */
public final class ExportHandler extends AbstractHandler {
    private static final String TITLE = "Export";

    @Override
    public Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveShell(event);
        LiveScheme.activeIn(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage())
                .ifPresentOrElse(
                        live -> {
                            List<String> extensions = Formats.all().stream()
                                    .filter(format -> format.writable()
                                            && !format.extension().equals(PipenetFiles.EXTENSION))
                                    .map(Format::extension)
                                    .toList();
                            if (live.finishTyping()) {
                                Widgets.askTarget(
                                                shell,
                                                Elements.name(live.scheme())
                                                        + extensions.stream()
                                                                .findFirst()
                                                                .map("."::concat)
                                                                .orElse(""),
                                                extensions.stream()
                                                        .map("*."::concat)
                                                        .toArray(String[]::new))
                                        .ifPresent(file -> write(shell, live.scheme(), file));
                            }
                        },
                        () -> Widgets.tell(shell, MessageDialog.INFORMATION, TITLE, "Open a scheme first."));
        return null;
    }

    private static void write(Shell shell, Scheme scheme, Path file) {
        try {
            List<FileProblem> notes = Formats.write(scheme, file);
            if (!notes.isEmpty()) {
                Widgets.tell(
                        shell,
                        MessageDialog.INFORMATION,
                        "Exported, With Notes",
                        notes.stream().map(FileProblem::message).collect(Collectors.joining("\n\n")));
            }
        } catch (FileException e) {
            Widgets.error(shell, "Not Exported", e.getMessage());
        }
    }
}
