package org.headrace.ui.internal.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.headrace.model.Scheme;
import org.headrace.model.files.FileException;
import org.headrace.model.files.FileProblem;
import org.headrace.model.files.Loaded;
import org.headrace.model.files.PipenetFiles;
import org.headrace.model.provider.PipenetItemProviderAdapterFactory;
import org.headrace.ui.internal.workspace.Projects;

/** A scheme file that is open for editing, with its undo history. */
public final class SchemeFile {
    private record Stamp(FileTime modified, long size) {}

    private final BasicCommandStack history = new BasicCommandStack();
    private final List<FileProblem> notes;
    private final Scheme scheme;
    private IFile file;
    private Stamp stamp;
    private LiveScheme live;

    /** Loads the file. Call it on the display's thread. */
    public SchemeFile(IFile file) throws FileException {
        this.file = file;
        stamp = stampOnDisk();
        Loaded loaded = PipenetFiles.load(Projects.path(file));
        scheme = loaded.scheme();
        notes = loaded.notes();
        new AdapterFactoryEditingDomain(new PipenetItemProviderAdapterFactory(), history)
                .getResourceSet()
                .getResources()
                .add(scheme.eResource());
        live = new LiveScheme(scheme, file);
    }

    public IFile file() {
        return file;
    }

    public LiveScheme live() {
        return live;
    }

    /** What the user should know about how the file was read. */
    public List<FileProblem> notes() {
        return notes;
    }

    public boolean isDirty() {
        return history.isSaveNeeded();
    }

    /** Whether something else has written the file since it was loaded or saved here. */
    public boolean hasChangedOnDisk() {
        Stamp now = stampOnDisk();
        return now != null && !now.equals(stamp);
    }

    /** Takes note that the file was renamed or moved. */
    public void movedTo(IFile target) {
        file = target;
        live.close();
        live = new LiveScheme(scheme, target);
    }

    /** Saves to a file, which from then on is this scheme's. */
    public void save(IFile target) throws FileException {
        PipenetFiles.save(scheme, Projects.path(target));
        history.saveIsDone();
        if (!target.equals(file)) {
            movedTo(target);
        }
        stamp = stampOnDisk();
        Projects.refresh(target);
    }

    private Stamp stampOnDisk() {
        try {
            Path path = Projects.path(file);
            return new Stamp(Files.getLastModifiedTime(path), Files.size(path));
        } catch (IOException e) {
            return null;
        }
    }
}
