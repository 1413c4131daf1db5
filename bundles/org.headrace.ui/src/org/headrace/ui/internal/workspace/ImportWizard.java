package org.headrace.ui.internal.workspace;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbenchWindow;
import org.headrace.io.Format;
import org.headrace.io.Formats;
import org.headrace.io.table.internal.network.TableSource;
import org.headrace.model.Scheme;
import org.headrace.model.files.FileException;
import org.headrace.model.files.FileProblem;
import org.headrace.model.files.Loaded;
import org.headrace.ui.internal.Background;
import org.headrace.ui.internal.Widgets;

/** Reads a file of any installed format into a new scheme. The file itself is left as it is. */
public final class ImportWizard extends SchemeWizard implements IImportWizard {
    private static final long LARGE_BYTES = 200_000;

    private final MappingPage columns = new MappingPage(this::files);
    private String source = "";
    private List<FileProblem> notes = List.of();

    public ImportWizard() {
        super("Import", "Makes a scheme from a file. The file itself is not changed.", "Imported");
        addPage(columns);
    }

    /** Several, such as a table of nodes and one of pipes, stand between bars. */
    private List<Path> files() {
        return new File(source).isFile()
                ? List.of(Path.of(source))
                : Stream.of(source.split("\\s*\\|\\s*"))
                        .map(name -> new File(name).toPath())
                        .toList();
    }

    static boolean isLarge(Path file) {
        return file.toFile().length() > LARGE_BYTES;
    }

    private boolean hasColumns() {
        try {
            return missing().isEmpty()
                    && (files().size() > 1 || Formats.readerOf(files().get(0)) instanceof TableSource);
        } catch (FileException e) {
            return false;
        }
    }

    @Override
    public IWizardPage getNextPage(IWizardPage page) {
        return hasColumns() ? super.getNextPage(page) : null;
    }

    /** Columns are seen before they are read. */
    @Override
    public boolean canFinish() {
        return super.canFinish() && (!hasColumns() || getContainer().getCurrentPage() == columns);
    }

    /** Shows the wizard with a file already chosen. */
    public static void open(IWorkbenchWindow window, Path file) {
        ImportWizard wizard = new ImportWizard();
        wizard.source = file.toString();
        wizard.init(window.getWorkbench(), StructuredSelection.EMPTY);
        new WizardDialog(window.getShell(), wizard).open();
    }

    /** Asks for files of a format that can be read. The style is SWT.SINGLE or SWT.MULTI. */
    static List<Path> browse(Shell shell, int style) {
        List<Format> formats = Formats.all().stream().filter(Format::readable).toList();
        List<String> patterns = formats.stream()
                .map(format ->
                        "*." + format.extension() + ";*." + format.extension().toUpperCase(Locale.ROOT))
                .toList();
        FileDialog dialog = new FileDialog(shell, SWT.OPEN | style);
        dialog.setFilterExtensions(Stream.concat(Stream.of(String.join(";", patterns)), patterns.stream())
                .toArray(String[]::new));
        dialog.setFilterNames(Stream.concat(
                        Stream.of("All known formats"),
                        formats.stream().map(format -> format.name() + " (." + format.extension() + ")"))
                .toArray(String[]::new));
        return dialog.open() == null
                ? List.of()
                : Stream.of(dialog.getFileNames())
                        .map(Path.of(dialog.getFilterPath())::resolve)
                        .toList();
    }

    @Override
    protected void createFields(Composite form) {
        Widgets.label(form, "File");
        Composite line = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
        GridDataFactory.fillDefaults().applyTo(line);
        Text file = new Text(line, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(file);
        file.setText(source);
        file.addListener(SWT.Modify, event -> {
            source = file.getText().strip();
            suggest(firstName());
        });
        Button browse = new Button(line, SWT.PUSH);
        browse.setText("Browse...");
        browse.addListener(
                SWT.Selection,
                event -> browse(getShell(), SWT.MULTI).stream()
                        .map(Path::toString)
                        .reduce((one, other) -> one + " | " + other)
                        .ifPresent(file::setText));
    }

    @Override
    protected String firstName() {
        return missing().isPresent() ? "" : Formats.baseName(files().get(0));
    }

    @Override
    protected Optional<String> missing() {
        String known = Formats.all().stream()
                .filter(Format::readable)
                .map(format -> format.name() + " (." + format.extension() + ")")
                .collect(Collectors.joining(", "));
        return new File(source).isFile()
                        || source.contains("|")
                                && Stream.of(source.split("\\s*\\|\\s*", -1)).allMatch(name -> new File(name).isFile())
                ? Optional.empty()
                : Optional.of("Choose a file: " + known + ".");
    }

    @Override
    protected Scheme createScheme(String name) throws FileException {
        Path file = files().get(0);
        Loaded loaded = hasColumns() ? columns.build() : Background.run(isLarge(file), () -> Formats.read(file));
        notes = loaded.notes();
        loaded.scheme().setName(name);
        return loaded.scheme();
    }

    @Override
    protected void opened() {
        if (!notes.isEmpty()) {
            Shell parent = (Shell) getShell().getParent();
            String text = notes.stream()
                    .map(note -> note.in(files().get(0).getFileName()))
                    .collect(Collectors.joining("\n"));
            parent.getDisplay()
                    .asyncExec(() -> Widgets.tell(parent, MessageDialog.INFORMATION, "Imported, With Notes", text));
        }
    }
}
