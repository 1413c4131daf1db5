package org.headrace.app.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.ILog;
import org.headrace.model.files.PipenetFiles;
import org.headrace.ui.internal.workspace.Projects;

/** The explorer hides results files, so they must go along when their scheme is renamed or moved there. */
final class ResultsFollower implements IResourceChangeListener {
    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        follow(event.getDelta());
    }

    private static void follow(IResourceDelta delta) {
        Stream.of(delta.getAffectedChildren()).forEach(ResultsFollower::follow);
        if (delta.getMovedToPath() != null
                && delta.getResource() instanceof IFile from
                && PipenetFiles.EXTENSION.equals(from.getFileExtension())
                && from.getLocation() != null) {
            Path results = PipenetFiles.resultsOf(from.getLocation().toPath());
            try {
                if (Files.exists(results)) {
                    Files.move(
                            results,
                            PipenetFiles.resultsOf(Projects.path(Projects.root().getFile(delta.getMovedToPath()))),
                            StandardCopyOption.REPLACE_EXISTING);
                }
            } catch (IOException e) {
                ILog.of(ResultsFollower.class).warn("The results " + results + " stay where they were.", e);
            }
        }
    }
}
