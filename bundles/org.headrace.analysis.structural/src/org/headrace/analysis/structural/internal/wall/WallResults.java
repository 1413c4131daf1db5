package org.headrace.analysis.structural.internal.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headrace.analysis.AnalysisContext;
import org.headrace.analysis.Materials;
import org.headrace.analysis.Results;
import org.headrace.analysis.structural.Steel;
import org.headrace.analysis.surge.DesignHeads;
import org.headrace.hydraulics.Polyline;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.hydraulics.units.UnitSystem;
import org.headrace.model.Node;
import org.headrace.model.Pipe;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.WallMaterial;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Routes;
import org.headrace.model.query.Schemes;
import org.headrace.model.query.Walls;
import org.headrace.model.results.Quantity;
import org.headrace.model.results.ResultTable;
import org.headrace.model.validation.Severity;

/** What the wall analysis reports. */
final class WallResults {
    static final Quantity THICKNESS =
            link("wallThickness", "Wall needed", Dimension.DIAMETER, "The thickest step of the design.");
    private static final Quantity USE = link(
            "utilisation",
            "Use of strength",
            Dimension.FRACTION,
            "The highest pressure over what the given wall or class may carry.");
    private static final Quantity PRESSURE =
            link("designPressure", "Design pressure", Dimension.PRESSURE, "The highest inner pressure.");
    private static final Quantity OUTER =
            link("outerPressure", "Outer pressure", Dimension.PRESSURE, "Vacuum and soil, on the given wall.");
    private static final Quantity COLLAPSE = link(
            "collapsePressure",
            "Collapses at",
            Dimension.PRESSURE,
            "The outer pressure that buckles the given wall, without safety.");
    private static final Quantity MASS =
            link("mass", "Mass", Dimension.MASS, "Of the designed wall; for steel with the extra weight.");
    private static final Quantity HOOPS = link("hoopArea", "Hoops needed", Dimension.HOOP_AREA, "Of a wood pipe.");
    private static final Quantity CLASS =
            link("pressureClass", "Class needed", Dimension.PRESSURE, "The nominal pressure of iron or plastic.");
    private static final Quantity TONNAGE = Quantity.ofNetwork(
            "steelMass", "Steel", Dimension.MASS, "Of all designed steel walls, with the extra weight.");
    static final Quantity FLOW =
            link("flow", "Steady flow", Dimension.FLOW, "Before any event.").withDirection();
    static final Quantity FROM = link("from", "From", Dimension.LENGTH, "From the pipe's first node.");
    static final Quantity TO = link("to", "To", Dimension.LENGTH, "From the pipe's first node.");
    static final Quantity STEP = link("thickness", "Wall", Dimension.DIAMETER, "Of this step.");
    static final Quantity CAPACITY =
            link("allowableHead", "May carry", Dimension.HEAD, "The pressure head for which this step is good.");
    static final Quantity HIGHEST = link("maxHead", "Highest head", Dimension.HEAD, "Along a pipe.");
    static final Quantity LOWEST = link("minHead", "Lowest head", Dimension.HEAD, "Along a pipe.");
    static final Quantity STEADY = link("steadyHead", "Steady head", Dimension.HEAD, "Along a pipe.");
    static final Quantity STATIC = link("staticHead", "Static head", Dimension.HEAD, "Along a pipe.");
    static final List<Quantity> QUANTITIES =
            List.of(THICKNESS, USE, PRESSURE, OUTER, COLLAPSE, MASS, HOOPS, CLASS, FLOW, TONNAGE);
    static final String STEPS = "steps";

    private static final int PARTS = 100;
    private static final double WET_WOOD = 4;

    private final AnalysisContext context;
    private final Results results;
    private final WallDesigner designer;
    private final UnitSystem units;

    WallResults(AnalysisContext context, Results results, WallDesigner designer) {
        this.context = context;
        this.results = results;
        this.designer = designer;
        units = Schemes.units(context.scheme());
    }

    private static Quantity link(String id, String label, Dimension dimension, String help) {
        return Quantity.ofLinks(id, label, dimension, help);
    }

    private String pressure(double pascals) {
        return units.format(pascals, Dimension.PRESSURE);
    }

    /** Checks the wall that the model gives, under the surge that this wall has. */
    void check(Pipe pipe, Loads loads) {
        designer.capacity(pipe).ifPresent(capacity -> {
            if (capacity > 0) {
                results.set(USE, pipe, loads.greatest() / capacity);
            }
            if (loads.greatest() > capacity * (1 + 1e-9)) {
                results.report(
                        Severity.ERROR,
                        pipe,
                        "its pressure reaches " + pressure(loads.greatest()) + ", but as it is given it may carry "
                                + pressure(capacity) + ".");
            }
        });
        double outer = designer.outerPressure(pipe, loads);
        results.set(OUTER, pipe, outer);
        if (!pipe.isSetWallThickness() || pipe.getMaterial() == WallMaterial.WOOD) {
            if (outer > 0 && pipe.getMaterial() != WallMaterial.STEEL && pipe.getMaterial() != WallMaterial.CONCRETE) {
                results.report(
                        Severity.WARNING,
                        pipe,
                        "it was not checked against its outer pressure of " + pressure(outer)
                                + (pipe.isSetWallThickness()
                                        ? ", which staves resist poorly."
                                        : ", because its wall is not given."));
            }
            return;
        }
        double limit = designer.outerCapacity(pipe, pipe.getWallThickness());
        if (pipe.getMaterial() == WallMaterial.CONCRETE) {
            if (outer > limit) {
                results.report(
                        Severity.ERROR,
                        pipe,
                        "its outer pressure is " + pressure(outer) + ", but its concrete may carry " + pressure(limit)
                                + ".");
            }
            return;
        }
        results.set(COLLAPSE, pipe, limit);
        if (outer * designer.safety(pipe) > limit) {
            results.report(
                    Severity.ERROR,
                    pipe,
                    "its given wall collapses at " + pressure(limit) + " from outside, and it has " + pressure(outer)
                            + (outer > limit
                                    ? "."
                                    : ": a safety of " + Numbers.significant(limit / outer, 3) + " where "
                                            + Numbers.readable(designer.safety(pipe)) + " is asked."));
        } else if (limit < context.scheme().getAtmosphericPressure()) {
            results.report(
                    Severity.WARNING,
                    pipe,
                    "its given wall collapses at " + pressure(limit)
                            + " from outside, so it must never drain without air.");
        }
    }

    /** Reports the designs, and returns the summary. */
    String report(Map<Pipe, Design> designs, Map<Pipe, Double> walls, DesignHeads heads, int rounds) {
        List<ResultTable.Row> steps = new ArrayList<>();
        Materials materials = new Materials();
        double steel = 0;
        for (Map.Entry<Pipe, Design> entry : designs.entrySet()) {
            Pipe pipe = entry.getKey();
            Design design = entry.getValue();
            double length = Routes.length(pipe);
            double mass = 0;
            for (Design.Step step : design.steps()) {
                double own = (step.to() - step.from())
                        * length
                        * Walls.section(pipe, step.thickness())
                        * Walls.density(pipe)
                        * (pipe.getMaterial() == WallMaterial.STEEL ? Steel.weightFactor(context) : 1);
                steps.add(ResultTable.Row.of(
                        pipe,
                        List.of(Elements.name(pipe), step.governedBy()),
                        step.from() * length,
                        step.to() * length,
                        step.thickness(),
                        step.capacity() / design.loads().specificWeight(),
                        own));
                mass += own;
            }
            results.set(PRESSURE, pipe, design.loads().greatest());
            if (!design.steps().isEmpty()) {
                results.set(THICKNESS, pipe, design.thickest());
                results.set(MASS, pipe, mass);
                results.suggest(
                        pipe,
                        Literals.PIPE__WALL_THICKNESS,
                        Math.max(design.thickest(), walls.getOrDefault(pipe, 0.0)));
                materials.add(
                        (pipe.getMaterial() == WallMaterial.STEEL ? "Stepped steel wall, " : "Concrete wall, ")
                                + units.format(pipe.getDiameter(), Dimension.DIAMETER),
                        Double.NaN,
                        length,
                        Double.NaN,
                        mass);
                steel += pipe.getMaterial() == WallMaterial.STEEL ? mass : 0;
            }
            byMaterial(pipe, design);
            profile(pipe, design.loads(), heads);
        }
        Schemes.links(context.scheme())
                .forEach(link -> results.set(FLOW, link, heads.steady().flow(heads.own(link))));
        results.addTable(new ResultTable(
                STEPS, "Wall steps", List.of("Pipe", "Governed by"), List.of(FROM, TO, STEP, CAPACITY, MASS), steps));
        results.addTable(materials.table());
        heads.findings().forEach(results::report);
        if (steel > 0) {
            results.set(TONNAGE, context.scheme(), steel);
            results.report(Severity.INFO, context.scheme(), designer.steel.describe(units));
        }
        return (steel > 0 ? units.format(steel, Dimension.MASS) + " of steel. " : "")
                + heads.source(designs.keySet())
                + (rounds > 1 ? " Walls and surge agree after " + rounds + " rounds." : "");
    }

    private void byMaterial(Pipe pipe, Design design) {
        double head = design.loads().greatest() / design.loads().specificWeight();
        switch (pipe.getMaterial()) {
            case STEEL -> {
                double thinnest = design.steps().stream()
                        .mapToDouble(Design.Step::thickness)
                        .min()
                        .orElseThrow();
                if (designer.outerCapacity(pipe, thinnest) < context.scheme().getAtmosphericPressure()) {
                    results.report(
                            Severity.WARNING,
                            pipe,
                            "its designed step of " + units.format(thinnest, Dimension.DIAMETER)
                                    + " would collapse under a full vacuum. It needs air valves or stiffening rings, or design it with vacuum=full.");
                }
            }
            case CONCRETE, WOOD -> {
                if (pipe.getMaterial() == WallMaterial.WOOD) {
                    results.set(HOOPS, pipe, design.hoops());
                    if (design.hoops() > 0) {
                        results.suggest(pipe, Literals.PIPE__REINFORCEMENT, Math.ceil(design.hoops() * 1e5) / 1e5);
                    }
                    if (design.loads().least() < WET_WOOD * design.loads().specificWeight()) {
                        results.report(
                                Severity.WARNING,
                                pipe,
                                "its pressure head falls below " + units.format(WET_WOOD, Dimension.HEAD)
                                        + ", which staves need to stay wet (Bundschu 23).");
                    }
                } else if (design.steps().isEmpty()) {
                    results.report(
                            Severity.ERROR,
                            pipe,
                            "no concrete wall within the formula's range carries its "
                                    + pressure(design.loads().greatest())
                                    + ". Give it more ring bars, or a steel lining.");
                }
                if (head > Ranges.head(pipe)) {
                    results.report(
                            Severity.WARNING,
                            pipe,
                            "its pressure head of " + units.format(head, Dimension.HEAD) + " is beyond "
                                    + (Ranges.head(pipe) > 0
                                            ? "the " + units.format(Ranges.head(pipe), Dimension.HEAD)
                                            : "the range")
                                    + " for which such pipes of its size were made in 1926 (Bundschu 23).");
                }
            }
            default -> byClass(pipe, design);
        }
    }

    private void byClass(Pipe pipe, Design design) {
        if (Double.isNaN(design.pressureClass())) {
            results.report(
                    Severity.ERROR,
                    pipe,
                    "no usual pressure class of its material carries "
                            + pressure(design.loads().greatest()) + ".");
            return;
        }
        results.set(CLASS, pipe, design.pressureClass());
        results.suggest(pipe, Literals.PIPE__PRESSURE_CLASS, design.pressureClass());
        if (pipe.getMaterial() == WallMaterial.DUCTILE_IRON) {
            results.report(
                    design.wallClass().isEmpty() ? Severity.WARNING : Severity.INFO,
                    pipe,
                    "PN " + Numbers.readable(design.pressureClass() / 1e5)
                            + (design.wallClass().isEmpty()
                                    ? " is not made in its size in any of the classes K8 to K10"
                                    : " needs the wall class " + design.wallClass())
                            + " (Lang and Detert, table 1.2).");
        }
    }

    private void profile(Pipe pipe, Loads loads, DesignHeads heads) {
        double[] shares = loads.stations().stream()
                .mapToDouble(DesignHeads.Station::share)
                .toArray();
        int parts = shares.length == 2 ? 1 : PARTS;
        for (Quantity quantity : List.of(HIGHEST, LOWEST)) {
            Polyline line = new Polyline(
                    shares,
                    loads.stations().stream()
                            .mapToDouble(
                                    quantity == HIGHEST ? DesignHeads.Station::highest : DesignHeads.Station::lowest)
                            .toArray());
            results.addAlong(
                    quantity,
                    pipe,
                    IntStream.rangeClosed(0, parts)
                            .mapToDouble(i -> line.at((double) i / parts))
                            .toArray());
        }
        List<Node> ends = List.of(heads.own(pipe.getFrom()), heads.own(pipe.getTo()));
        results.addAlong(
                STEADY,
                pipe,
                ends.stream()
                        .mapToDouble(end -> heads.steady().head(end).orElse(end.getElevation()))
                        .toArray());
        results.addAlong(
                STATIC, pipe, ends.stream().mapToDouble(heads::staticHead).toArray());
    }
}
