package org.headrace.ui.internal.grid;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.headrace.io.table.Spreadsheets;
import org.headrace.model.Element;
import org.headrace.model.edit.internal.Entry;
import org.headrace.ui.internal.Theme;
import org.headrace.ui.internal.Widgets;

/** A virtual table that sorts by a click on a heading, and shares the selection of the scheme. */
public final class Grid {
    private static final int ROWS_MEASURED = 60;
    /** The toolkit selects rows one by one, which takes too long for more. */
    private static final int MOST_MIRRORED = 2000;

    private final Table table;
    private List<GridColumn> columns = List.of();
    private IntFunction<Element> elementOf = row -> null;
    /** The row that each line shows. */
    private int[] order = {};

    private boolean stale;
    private List<Element> mirrored = List.of();

    /** Tells of the elements that the user selects. */
    public Grid(Composite parent, boolean sorts, Consumer<List<Element>> onSelection) {
        table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        table.setData(sorts);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(SWT.Selection, event -> {
            mirrored = IntStream.of(selectedRows())
                    .mapToObj(elementOf)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            onSelection.accept(mirrored);
        });
    }

    public Table table() {
        return table;
    }

    List<GridColumn> columns() {
        return columns;
    }

    /** In the order in which they are shown. */
    public int[] rows() {
        return order;
    }

    public int[] selectedRows() {
        return IntStream.of(table.getSelectionIndices())
                .sorted()
                .map(line -> order[line])
                .toArray();
    }

    /** Shows other rows or columns. The element of a row may be null. */
    public void show(List<GridColumn> next, int[] rows, IntFunction<Element> elements) {
        boolean same = next.stream()
                .map(GridColumn::heading)
                .toList()
                .equals(columns.stream().map(GridColumn::heading).toList());
        columns = next;
        elementOf = elements;
        order = rows;
        mirrored = null;
        if (!same) {
            createColumns();
        }
        sort();
        table.deselectAll();
        table.setItemCount(order.length);
        table.clearAll();
    }

    /** Shows the present values of the same rows. Results that are out of date are grey. */
    public void redraw(boolean outOfDate) {
        stale = outOfDate;
        table.clearAll();
    }

    private void fill(TableItem item, int line) {
        // While the table is being emptied, GTK asks for rows that are gone.
        for (int i = 0; i < columns.size() && line >= 0 && line < order.length; i++) {
            GridColumn column = columns.get(i);
            Entry entry = column.entryOf(order[line]);
            String text = column.text().apply(order[line]);
            boolean hint = entry != null && text.isEmpty();
            item.setText(i, (entry != null && hint ? entry.hint() : text).replace('\n', ' '));
            item.setForeground(
                    i,
                    hint || stale && column.entry() == null && column.number() != null ? Theme.colour(0x8a939c) : null);
            if (entry != null && entry.isOverridden()) {
                item.setBackground(i, Theme.overridden());
                item.setFont(i, JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
            }
        }
    }

    private void createColumns() {
        table.removeAll();
        table.setSortColumn(null);
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        GC gc = new GC(table);
        for (GridColumn each : columns) {
            TableColumn column = new TableColumn(table, each.number() == null ? SWT.LEFT : SWT.RIGHT);
            column.setText(Widgets.literal(each.heading()));
            column.setToolTipText(Widgets.literal(each.help()));
            int widest = IntStream.of(order)
                    .limit(ROWS_MEASURED)
                    .map(row -> gc.stringExtent(
                                    each.text().apply(row).isEmpty() && each.entryOf(row) != null
                                            ? each.entryOf(row).hint()
                                            : each.text().apply(row))
                            .x)
                    .max()
                    .orElse(0);
            column.setWidth(Math.max(Math.min(400, widest + 22), gc.stringExtent(each.heading()).x * 11 / 10 + 26));
            if ((Boolean) table.getData()) {
                column.addListener(SWT.Selection, event -> sortBy(column));
            }
        }
        gc.dispose();
        // GTK stretches the last column, which would part its numbers from the others.
        new TableColumn(table, SWT.NONE).setWidth(1);
    }

    private void sortBy(TableColumn column) {
        List<Element> selection = Objects.requireNonNullElse(mirrored, List.of());
        boolean again = table.getSortColumn() == column && table.getSortDirection() == SWT.UP;
        table.setSortColumn(column);
        table.setSortDirection(again ? SWT.DOWN : SWT.UP);
        show(columns, order, elementOf);
        mirror(selection);
        table.setTopIndex(0);
    }

    /** Rows without a value come last either way. Names with numbers in them sort as people count. */
    private void sort() {
        if (table.getSortColumn() != null) {
            GridColumn column = columns.get(table.indexOf(table.getSortColumn()));
            int sense = table.getSortDirection() == SWT.DOWN ? -1 : 1;
            record Key(int row, double number, String text) {}
            java.util.regex.Pattern digits = java.util.regex.Pattern.compile("\\d+");
            order = IntStream.of(order)
                    .mapToObj(row -> column.number() != null
                            ? new Key(row, sense * column.number().applyAsDouble(row), "")
                            : new Key(
                                    row,
                                    0,
                                    digits.matcher(column.text().apply(row).toLowerCase(Locale.ROOT))
                                            .replaceAll(match -> "0"
                                                            .repeat(Math.max(
                                                                    0,
                                                                    12
                                                                            - match.group()
                                                                                    .length()))
                                                    + match.group())))
                    .sorted(Comparator.comparingDouble(Key::number)
                            .thenComparing(
                                    Key::text,
                                    sense > 0 ? Comparator.<String>naturalOrder() : Comparator.<String>reverseOrder()))
                    .mapToInt(Key::row)
                    .toArray();
        }
    }

    public void mirror(List<Element> selection) {
        if (!selection.equals(mirrored)) {
            mirrored = selection;
            Set<Element> selected = new HashSet<>(selection);
            int[] lines = selected.isEmpty()
                    ? new int[0]
                    : IntStream.range(0, order.length)
                            .filter(line -> selected.contains(elementOf.apply(order[line])))
                            .toArray();
            if (lines.length > 0 && lines.length == order.length) {
                table.selectAll();
            } else {
                table.setSelection(lines.length > MOST_MIRRORED ? new int[0] : lines);
            }
        }
    }

    /** Rows with their headings, separated by tabs, as spreadsheets paste them. */
    public void copy(int[] rows) {
        if (rows.length > 0) {
            Widgets.copy(Stream.concat(
                            Stream.of(columns.stream().map(GridColumn::heading)),
                            IntStream.of(rows)
                                    .mapToObj(row -> columns.stream()
                                            .map(column -> column.text().apply(row))))
                    .map(cells -> cells.map(Grid::plain).collect(Collectors.joining("\t", "", "\n")))
                    .collect(Collectors.joining("", stale ? "Out of date\n" : "", "")));
        }
    }

    /** A cell as it is copied. */
    static String plain(String cell) {
        return Spreadsheets.asText(cell.replaceAll("\\p{Cc}", " ").replace('"', '”'));
    }
}
