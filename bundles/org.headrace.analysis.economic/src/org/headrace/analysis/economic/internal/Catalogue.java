package org.headrace.analysis.economic.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.headrace.analysis.AnalysisContext;
import org.headrace.analysis.Parameter;
import org.headrace.analysis.Refusal;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.hydraulics.units.Unit;
import org.headrace.hydraulics.units.Units;
import org.headrace.io.table.Table;
import org.headrace.model.files.FileException;
import org.headrace.model.files.FileProblem;
import org.headrace.model.results.Quantity;
import org.headrace.model.results.ResultTable;

/** The diameters that can be bought, in rising order. */
public record Catalogue(List<Size> sizes) {
    /** The cost is for each metre; NaN if it is not known. */
    public record Size(double diameter, double cost) {}

    public static final Parameter<Path> FILE = Parameter.file("catalogue", "Catalogue", "a CSV or XLSX file")
            .withHelp("With the columns diameter_m and cost_per_m. If left empty, the scheme's own pipe sizes.");

    /** From the file, or else from the scheme, which may have none. */
    public static Catalogue of(AnalysisContext context) throws Refusal {
        try {
            List<Size> sizes = context.given(FILE).isEmpty()
                    ? context.scheme().getSizes().stream()
                            .map(size -> new Size(size.getDiameter(), size.isSetCost() ? size.getCost() : Double.NaN))
                            .toList()
                    : read(context.get(FILE));
            TreeMap<Double, Size> cheapest = new TreeMap<>();
            sizes.forEach(size -> cheapest.merge(
                    size.diameter(),
                    size,
                    (old, other) -> other.cost() < old.cost() || Double.isNaN(old.cost()) ? other : old));
            return new Catalogue(List.copyOf(cheapest.values()));
        } catch (FileException e) {
            throw new Refusal(context.scheme(), "its catalogue cannot be used.\n" + e.getMessage());
        }
    }

    private static List<Size> read(Path file) throws FileException {
        List<String> diameters = List.of("diameter", "inner diameter", "bore", "d");
        Table table = Table.read(file).stream()
                .filter(each -> !each.hidden() && !each.columns(diameters).isEmpty())
                .findFirst()
                .orElseThrow(() -> new FileException(file, "It has no column \"diameter_m\"."));
        int column = -1;
        Unit unit = null;
        try {
            for (int candidate : table.columns(diameters)) {
                Unit own = table.unit(candidate, Dimension.DIAMETER).orElse(null);
                if (unit == null || Units.METRE.equals(own)) {
                    column = candidate;
                    unit = own;
                }
            }
        } catch (IllegalArgumentException e) {
            throw new FileException(
                    file,
                    List.of(new FileProblem(table.header().line(), "The diameter's unit " + e.getMessage() + ".")));
        }
        List<Integer> perFoot = table.columns(List.of("cost per ft", "price per ft", "cost/ft", "price/ft"));
        int cost = table
                .columns(List.of("cost per m", "price per m", "cost per metre", "cost per meter", "cost/m", "price/m"))
                .stream()
                .findFirst()
                .or(() -> perFoot.stream().findFirst())
                .or(() -> table.columns(List.of("cost", "price")).stream()
                        .filter(each -> table.header().cell(each).matches("(?i).*(/|per)\\s*m[)\\]]"))
                        .findFirst())
                .orElse(-1);
        if (unit == null || cost < 0 && !table.columns(List.of("cost", "price")).isEmpty()) {
            throw new FileException(
                    file,
                    List.of(new FileProblem(
                            table.header().line(),
                            unit == null
                                    ? "The heading of the diameter has no unit. Write diameter_m or diameter_mm."
                                    : "The heading of the cost names no length. Write cost_per_m.")));
        }
        List<Size> sizes = new ArrayList<>();
        List<FileProblem> problems = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            try {
                Size size = new Size(
                        table.number(row, column, Dimension.DIAMETER, unit),
                        cost < 0
                                ? Double.NaN
                                : table.number(row, cost, Dimension.MONEY, Units.ONE)
                                        / (perFoot.contains(cost) ? Units.FOOT.inSi() : 1));
                if (size.diameter() < 0.004 || size.diameter() > 20 || size.cost() < 0) {
                    throw new IllegalArgumentException(
                            "a size needs a diameter of 4 mm to 20 m, and a cost of zero or more");
                }
                sizes.add(size);
            } catch (IllegalArgumentException e) {
                problems.add(new FileProblem(
                        row.line(), "Size " + (table.rows().indexOf(row) + 1) + ": " + e.getMessage() + "."));
            }
        }
        if (!problems.isEmpty() || sizes.isEmpty()) {
            throw new FileException(
                    file, problems.isEmpty() ? List.of(new FileProblem(0, "It lists no size.")) : problems);
        }
        return sizes;
    }

    public boolean hasCosts() {
        return !sizes.isEmpty() && sizes.stream().noneMatch(size -> Double.isNaN(size.cost()));
    }

    /** Keeps with the results what they were made from, since the file may change. */
    public ResultTable table() {
        return new ResultTable(
                "catalogue",
                "Catalogue",
                List.of(),
                List.of(
                        Quantity.ofLinks("diameter", "Diameter", Dimension.DIAMETER, "Inner."),
                        Quantity.ofLinks(
                                "costPerMetre", "Cost of a metre", Dimension.MONEY, "As the catalogue gives it.")),
                sizes.stream()
                        .map(size -> new ResultTable.Row("", List.of(), List.of(size.diameter(), size.cost())))
                        .toList());
    }
}
