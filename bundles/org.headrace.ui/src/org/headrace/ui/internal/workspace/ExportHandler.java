package org.headrace.ui.internal.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.headrace.io.Formats;
import org.headrace.model.Scheme;
import org.headrace.model.files.FileException;
import org.headrace.model.files.FileProblem;
import org.headrace.model.files.PipenetFiles;
import org.headrace.model.query.Elements;
import org.headrace.ui.internal.Widgets;

/** Writes the open scheme in another format. */
public final class ExportHandler extends AbstractHandler {
    private static final String TITLE = "Export";

    @Override
    public Object execute(ExecutionEvent event) {
        Widgets.withScheme(event, TITLE, (shell, live) -> {
            String[] patterns = Formats.all().stream()
                    .filter(format -> format.writable() && !format.extension().equals(PipenetFiles.EXTENSION))
                    .map(format -> "*." + format.extension())
                    .toArray(String[]::new);
            Widgets.askTarget(shell, Elements.name(live.scheme()), patterns)
                    .ifPresent(file -> write(shell, live.scheme(), file));
        });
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
