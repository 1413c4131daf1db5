package org.headrace.ui.internal.results;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.actions.ActionFactory;
import org.headrace.io.Formats;
import org.headrace.io.table.Sheet;
import org.headrace.model.Element;
import org.headrace.model.edit.internal.NetworkEdits;
import org.headrace.model.files.FileException;
import org.headrace.model.results.ResultTable;
import org.headrace.model.results.Run;
import org.headrace.model.results.Runs;
import org.headrace.model.results.Target;
import org.headrace.model.validation.Severity;
import org.headrace.report.internal.RunTables;
import org.headrace.ui.internal.Icons;
import org.headrace.ui.internal.SchemeView;
import org.headrace.ui.internal.Widgets;
import org.headrace.ui.internal.document.LiveScheme.Aspect;

/** The run on show as a table. */
public final class ResultsView extends SchemeView {
    public static final String ID = "org.headrace.ui.results";
    private static final int ROWS_MEASURED = 60;

    /** The toolkit selects rows one by one, which takes too long for more. */
    private static final int MOST_MIRRORED = 2000;

    private static final List<String> TARGET_TABS = List.of("Nodes", "Links", "Totals");

    private ToolBar tabs;
    private Button apply;
    private String tab = TARGET_TABS.get(Target.LINK.ordinal());
    private Text filter;
    private CLabel status;
    private Table table;
    private ResultGrid grid;
    private List<String> headings = List.of();

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .spacing(8, 2)
                .extendedMargins(2, 2, 2, 0)
                .applyTo(parent);
        tabs = new ToolBar(parent, SWT.FLAT);
        status = new CLabel(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(status);
        apply = Widgets.button(
                parent,
                "Apply to Model",
                () -> NetworkEdits.apply(live().scheme(), live().choice().run()).execute());
        apply.setToolTipText("Set the inputs that this run proposes, as one step that can be undone");
        GridDataFactory.swtDefaults().applyTo(apply);
        filter = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter");
        GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(filter);
        filter.addListener(SWT.Modify, event -> fill());

        table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().span(4, 1).grab(true, true).applyTo(table);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.addListener(SWT.SetData, event -> fillRow((TableItem) event.item, event.index));
        table.addListener(
                SWT.Selection,
                event -> live().select(chosen().stream()
                        .map(ResultGrid.Row::element)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList()));
        IAction copy = Widgets.action("&Copy", () -> copy(chosen()));
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        MenuManager menu = new MenuManager();
        menu.add(copy);
        menu.add(Widgets.action("Copy &All", () -> copy(grid == null ? List.of() : grid.rows())));
        menu.add(Widgets.action("&Export Tables...", this::export));
        table.setMenu(menu.createContextMenu(table));
    }

    private void fillRow(TableItem item, int index) {
        // While the table is being emptied, GTK asks for rows that are gone.
        if (grid != null && index >= 0 && index < grid.rows().size()) {
            item.setText(grid.cells(grid.rows().get(index)).toArray(String[]::new));
            item.setForeground(
                    live().style().isStale()
                            ? table.getDisplay().getSystemColor(SWT.COLOR_WIDGET_DISABLED_FOREGROUND)
                            : null);
        }
    }

    private List<ResultGrid.Row> chosen() {
        return IntStream.of(table.getSelectionIndices())
                .mapToObj(index -> grid.rows().get(index))
                .toList();
    }

    /** A workbook gets every table of the run, and a CSV file the one on show. */
    private void export() {
        if (grid == null || live().style().isStale()) {
            Widgets.error(table.getShell(), "Not Exported", "There are no fresh results. Run the analysis first.");
            return;
        }
        Run run = live().choice().run();
        Optional<Path> file =
                Widgets.askTarget(table.getShell(), run.provenance().analysisId() + ".xlsx", "*.xlsx;*.csv");
        try {
            if (file.isPresent()) {
                boolean all = Formats.extensionOf(file.get()).equals("xlsx");
                Sheet.write(
                        RunTables.sheets(
                                live().scheme(),
                                RunTables.tables(live().scheme(), run).stream()
                                        .filter(each -> all || each.title().equals(tab))
                                        .toList()),
                        file.get());
            }
        } catch (FileException e) {
            Widgets.error(table.getShell(), "Not Exported", e.getMessage());
        }
    }

    private void copy(List<ResultGrid.Row> rows) {
        if (!rows.isEmpty()) {
            Widgets.copy((live().style().isStale() ? "Out of date\n" : "") + grid.asText(rows));
        }
    }

    @Override
    protected void refresh(Set<Aspect> aspects) {
        String before = tab;
        if (live() != null
                && aspects.contains(Aspect.SELECTION)
                && live().selection().size() == 1
                && TARGET_TABS.contains(tab)) {
            tab = Run.targetOf(live().selection().get(0))
                    .map(target -> TARGET_TABS.get(target.ordinal()))
                    .orElse(tab);
        }
        if (!tab.equals(before) || aspects.contains(Aspect.MODEL) || aspects.contains(Aspect.RESULTS)) {
            fill();
        } else if (aspects.contains(Aspect.SELECTION)) {
            mirrorSelection();
        }
    }

    private void fill() {
        Run run = live() == null ? null : live().choice().run();
        List<ResultTable> own = run == null ? List.of() : run.details().tables();
        List<String> titles = Stream.concat(
                        Stream.of(Target.values())
                                .filter(target ->
                                        run == null || !run.columns(target).isEmpty())
                                .map(target -> TARGET_TABS.get(target.ordinal())),
                        own.stream().map(ResultTable::title))
                .toList();
        tab = titles.contains(tab) || titles.isEmpty() ? tab : titles.get(0);
        showTabs(titles);
        grid = run == null || titles.isEmpty()
                ? null
                : own.stream()
                        .filter(each -> each.title().equals(tab))
                        .findFirst()
                        .map(each -> ResultGrid.of(live().scheme(), each, filter.getText()))
                        .orElseGet(() -> ResultGrid.of(
                                live().scheme(), run, Target.values()[TARGET_TABS.indexOf(tab)], filter.getText()));
        showStatus(run);
        Widgets.show(
                apply,
                run != null
                        && !run.details().suggestions().isEmpty()
                        && !live().style().isStale());
        List<String> wanted = grid == null ? List.of() : grid.headings();
        if (!wanted.equals(headings)) {
            headings = wanted;
            createColumns();
        }
        if (table.getSortColumn() != null) {
            grid.sort(table.indexOf(table.getSortColumn()), table.getSortDirection() == SWT.DOWN);
        }
        table.deselectAll();
        table.setItemCount(grid == null ? 0 : grid.rows().size());
        table.clearAll();
        mirrorSelection();
    }

    private void showTabs(List<String> titles) {
        if (!titles.equals(Stream.of(tabs.getItems()).map(ToolItem::getData).toList())) {
            Stream.of(tabs.getItems()).forEach(ToolItem::dispose);
            for (String title : titles) {
                ToolItem item = new ToolItem(tabs, SWT.RADIO);
                item.setText("  " + Widgets.literal(title) + "  ");
                item.setData(title);
                item.addListener(SWT.Selection, event -> {
                    if (item.getSelection()) {
                        tab = title;
                        fill();
                    }
                });
            }
            tabs.requestLayout();
        }
        Stream.of(tabs.getItems()).forEach(item -> item.setSelection(tab.equals(item.getData())));
    }

    private void showStatus(Run run) {
        boolean stale = run != null && live().style().isStale();
        status.setImage(
                stale
                        ? Icons.of(Severity.WARNING)
                        : run != null && !run.outcome().isConverged() ? Icons.of(Severity.ERROR) : null);
        status.setText(Widgets.literal(
                run == null
                        ? "No results yet. Run an analysis from the Analysis menu."
                        : Runs.title(live().scheme(), run) + ": "
                                + (stale ? "out of date." : run.outcome().message())));
    }

    private void createColumns() {
        table.removeAll();
        table.setSortColumn(null);
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        List<List<String>> sample = headings.isEmpty()
                ? List.of()
                : grid.rows().stream().limit(ROWS_MEASURED).map(grid::cells).toList();
        GC gc = new GC(table);
        for (int i = 0; i < headings.size(); i++) {
            int index = i;
            TableColumn column = new TableColumn(table, i < grid.leading() ? SWT.LEFT : SWT.RIGHT);
            column.setText(Widgets.literal(headings.get(i)));
            column.setToolTipText(Widgets.literal(grid.help(i)));
            int widest = sample.stream()
                    .mapToInt(cells -> gc.stringExtent(cells.get(index)).x)
                    .max()
                    .orElse(0);
            column.setWidth(Math.max(widest + 22, gc.stringExtent(headings.get(i)).x * 11 / 10 + 26));
            column.addListener(SWT.Selection, event -> {
                boolean again = table.getSortColumn() == column && table.getSortDirection() == SWT.UP;
                table.setSortColumn(column);
                table.setSortDirection(again ? SWT.DOWN : SWT.UP);
                fill();
                table.setTopIndex(0);
            });
        }
        gc.dispose();
        // GTK stretches the last column, which would part its numbers from the others.
        new TableColumn(table, SWT.NONE).setWidth(1);
    }

    private void mirrorSelection() {
        Set<Element> selected = new HashSet<>(grid == null ? List.of() : live().selection());
        if (grid == null
                || selected.equals(chosen().stream()
                        .map(ResultGrid.Row::element)
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet()))) {
            return;
        }
        int[] indices = IntStream.range(0, grid.rows().size())
                .filter(index -> selected.contains(grid.rows().get(index).element()))
                .toArray();
        if (!Arrays.equals(indices, table.getSelectionIndices())) {
            if (indices.length > 0 && indices.length == grid.rows().size()) {
                table.selectAll();
            } else {
                table.setSelection(indices.length > MOST_MIRRORED ? new int[0] : indices);
            }
        }
    }

    @Override
    public void setFocus() {
        table.setFocus();
    }
}
