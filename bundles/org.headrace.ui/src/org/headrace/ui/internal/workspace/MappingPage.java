package org.headrace.ui.internal.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.headrace.analysis.Parameter;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.hydraulics.units.Unit;
import org.headrace.io.Formats;
import org.headrace.io.table.internal.network.Content;
import org.headrace.io.table.internal.network.Mapping;
import org.headrace.io.table.internal.network.Role;
import org.headrace.io.table.internal.network.TableSource;
import org.headrace.model.files.FileException;
import org.headrace.model.files.FileProblem;
import org.headrace.model.files.Loaded;
import org.headrace.ui.internal.Background;
import org.headrace.ui.internal.Widgets;

/** Shows how the columns of each table will be read, beside their first values, and lets the user change that. */
final class MappingPage extends WizardPage {
    private static final int SHOWN_VALUES = 4;

    private final Supplier<List<Path>> files;
    private TableSource format;
    private TableSource.Found found;
    private List<Object> readFrom = List.of();
    private Composite joining;
    private Text tolerance;
    private Combo tables;
    private Combo content;
    private ScrolledComposite scroller;

    MappingPage(Supplier<List<Path>> files) {
        super("Columns", "Columns", null);
        this.files = files;
        setDescription("Check what each column holds, and in which unit.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(4)
                .margins(10, 10)
                .spacing(10, 8)
                .applyTo(form);
        joining = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(joining);
        GridDataFactory.fillDefaults().span(4, 1).applyTo(joining);
        Widgets.label(joining, "Join lines within");
        tolerance = new Text(joining, SWT.BORDER);
        tolerance.setText(Numbers.readable(TableSource.USUAL_TOLERANCE));
        GridDataFactory.swtDefaults().hint(60, SWT.DEFAULT).applyTo(tolerance);
        tolerance.addListener(SWT.FocusOut, event -> getShell().getDisplay().asyncExec(this::refresh));
        Widgets.label(joining, "m");
        tables = choice(form, "Table", this::showTable);
        content = choice(form, "holds", () -> {
            mapping().setContent(Content.values()[content.getSelectionIndex()]);
            showTable();
        });
        scroller = new ScrolledComposite(form, SWT.V_SCROLL | SWT.BORDER);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        GridDataFactory.fillDefaults()
                .span(4, 1)
                .grab(true, true)
                .hint(660, 280)
                .applyTo(scroller);
        setControl(form);
    }

    private static Combo choice(Composite form, String label, Runnable onChoice) {
        Widgets.label(form, label);
        Combo combo = Widgets.choice(form);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> onChoice.run());
        return combo;
    }

    /** Reads the tables, unless they are read already as the wizard now stands. */
    private void read() throws FileException {
        List<Path> paths = files.get();
        double metres;
        try {
            metres =
                    Parameter.number("tolerance", "", Dimension.LENGTH, 0, 1000).parse(tolerance.getText());
        } catch (IllegalArgumentException e) {
            throw new FileException("The distance for joining", e.getMessage() + ".");
        }
        if (readFrom.equals(List.of(paths, metres))) {
            return;
        }
        List<Mapping> mappings = new ArrayList<>();
        List<FileProblem> notes = new ArrayList<>();
        for (Path path : paths) {
            if (!(Formats.readerOf(path) instanceof TableSource source) || paths.size() > 1 && source.hasLines()) {
                throw new FileException(path, "Only tables can be imported together with other files.");
            }
            TableSource.Found own = Background.run(ImportWizard.isLarge(path), () -> source.tables(path, metres));
            mappings.addAll(own.mappings());
            notes.addAll(own.notes());
            format = source;
        }
        // Another distance changes the rows, and not what the user has said of the columns.
        if (found != null && readFrom.get(0).equals(paths)) {
            mappings.forEach(fresh -> found.mappings().forEach(fresh::takeOver));
        }
        found = new TableSource.Found(mappings, notes);
        readFrom = List.of(paths, metres);
    }

    Loaded build() throws FileException {
        read();
        return Background.run(ImportWizard.isLarge(files.get().get(0)), () -> format.build(found));
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            refresh();
        }
    }

    private void refresh() {
        if (scroller.isDisposed()) {
            return;
        }
        try {
            TableSource.Found before = found;
            read();
            setErrorMessage(null);
            Widgets.show(joining, format.hasLines());
            if (found != before || scroller.getContent() == null) {
                Widgets.fill(
                        tables,
                        found.mappings().stream()
                                .map(each -> (each.table().name().isEmpty()
                                                ? each.file().getFileName()
                                                : each.table().name())
                                        + " (" + each.table().rows().size() + " rows)")
                                .toList(),
                        0);
                showTable();
            }
        } catch (FileException e) {
            setErrorMessage(Widgets.literal(e.getMessage().lines().findFirst().orElseThrow()));
        }
    }

    private Mapping mapping() {
        return found.mappings().get(tables.getSelectionIndex());
    }

    private void showTable() {
        Mapping mapping = mapping();
        Widgets.fill(
                content,
                Stream.of(Content.values()).map(Content::label).toList(),
                mapping.content().ordinal());
        setMessage(
                mapping.content() == Content.NOTHING
                        ? "This table is left out. To read it, choose what it holds."
                        : null,
                WARNING);
        Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
        Composite rows = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .margins(8, 6)
                .spacing(12, 3)
                .applyTo(rows);
        Stream.of("Column", "Read as", "Unit", "First values")
                .forEach(heading -> Widgets.label(rows, heading)
                        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)));
        List<Runnable> refreshers = new ArrayList<>();
        for (int column = 0; column < mapping.table().header().cells().size(); column++) {
            refreshers.add(addRow(rows, mapping, column, () -> refreshers.forEach(Runnable::run)));
        }
        refreshers.forEach(Runnable::run);
        scroller.setContent(rows);
        scroller.setMinHeight(rows.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    /** Returns what shows the mapping in the row. */
    private static Runnable addRow(Composite rows, Mapping mapping, int column, Runnable onChange) {
        List<Role> roles = mapping.content().roles();
        Widgets.label(rows, mapping.table().header().cell(column));
        Combo role = Widgets.choice(rows);
        GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(role);
        role.addListener(SWT.Selection, event -> {
            mapping.setRole(column, role.getSelectionIndex() == 0 ? null : roles.get(role.getSelectionIndex() - 1));
            onChange.run();
        });
        Combo unit = Widgets.choice(rows);
        GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(unit);
        unit.addListener(SWT.Selection, event -> mapping.setUnit(column, unit.getText()));
        GridDataFactory.swtDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(100, SWT.DEFAULT)
                .applyTo(Widgets.label(
                        rows,
                        mapping.table().rows().stream()
                                .map(row -> row.cell(column))
                                .filter(cell -> !cell.isEmpty())
                                .limit(SHOWN_VALUES)
                                .collect(Collectors.joining("   "))));
        return () -> {
            Role chosen = mapping.role(column);
            Widgets.fill(
                    role,
                    Stream.concat(Stream.of("Left out"), roles.stream().map(Role::label))
                            .toList(),
                    chosen == null ? 0 : roles.indexOf(chosen) + 1);
            List<String> symbols = Stream.concat(
                            Stream.of(mapping.unit(column)),
                            chosen == null || chosen.dimension() == null
                                    ? Stream.empty()
                                    : chosen.dimension().units().stream().map(Unit::symbol))
                    .distinct()
                    .toList();
            Widgets.fill(unit, symbols, 0);
            unit.setVisible(symbols.size() > 1);
        };
    }
}
