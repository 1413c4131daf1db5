package org.headrace.analysis.structural.internal.anchors;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.analysis.Materials;
import org.headrace.analysis.Results;
import org.headrace.analysis.structural.internal.route.PipeString;
import org.headrace.analysis.structural.internal.route.Vec;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.hydraulics.units.UnitSystem;
import org.headrace.model.Anchor;
import org.headrace.model.Element;
import org.headrace.model.Pipe;
import org.headrace.model.Scheme;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Quantity;
import org.headrace.model.results.ResultTable;
import org.headrace.model.validation.Severity;

/** What the anchor analysis reports. */
final class AnchorTables {
    static final Quantity FORCE =
            column("anchorForce", "Anchor force", Dimension.FORCE, "The greatest resultant on any anchor of the pipe.");
    static final Quantity AT = column("distance", "At", Dimension.LENGTH, "From the pipe's first node.");

    private static final Quantity CONCRETE =
            Quantity.ofNetwork("concreteVolume", "Concrete", Dimension.VOLUME, "In all anchor blocks.");
    static final List<Quantity> QUANTITIES = List.of(FORCE, CONCRETE);
    private static final Quantity RESULTANT = column("force", "Force", Dimension.FORCE, "Its size.");
    private static final List<Quantity> VECTOR = List.of(
            column("east", "East", Dimension.FORCE, "Along x."),
            column("north", "North", Dimension.FORCE, "Along y."),
            column("up", "Up", Dimension.FORCE, "Upwards."),
            RESULTANT);
    /** Forces below a newton are rounding. */
    private static final double NOTHING = 1;

    private final Scheme scheme;
    private final Map<String, Element> byId;
    private final Results results;
    private final Block.Ground ground;
    private final List<ResultTable.Row> anchors = new ArrayList<>();
    private final List<ResultTable.Row> blocks = new ArrayList<>();
    private final List<ResultTable.Row> forces = new ArrayList<>();
    private final List<ResultTable.Row> joints = new ArrayList<>();
    private final List<ResultTable.Row> saddles = new ArrayList<>();
    private final Map<String, Double> greatest = new HashMap<>();
    private final Materials materials = new Materials();
    private double concrete;

    AnchorTables(Scheme scheme, Results results, Block.Ground ground) {
        this.scheme = scheme;
        this.results = results;
        this.ground = ground;
        byId = Schemes.byId(scheme);
    }

    private static Quantity column(String id, String label, Dimension dimension, String help) {
        return Quantity.ofLinks(id, label, dimension, help);
    }

    private static double[] parts(Vec vector) {
        return DoubleStream.of(vector.x(), vector.y(), vector.z(), vector.length())
                .map(part -> Math.abs(part) < 1e-3 ? 0 : part)
                .toArray();
    }

    void add(CutString frame, List<Loading> loadings) {
        List<Statics> cases = loadings.stream().map(Statics::new).toList();
        int[] stops = frame.stops();
        for (int i = 0; i < stops.length; i++) {
            if (frame.isHeld(stops[i])) {
                anchor(frame, stops[i], loadings, cases);
            } else if (frame.isJoint(stops[i])) {
                joint(frame, loadings, stops[i - 1], stops[i], stops[i + 1]);
            }
        }
        frame.string.pipes().forEach(pipe -> saddles(frame, pipe, loadings.get(0)));
    }

    private void anchor(CutString frame, int point, List<Loading> loadings, List<Statics> cases) {
        Pipe pipe = frame.pipe(point);
        String name = "A" + (anchors.size() + 1);
        int worst = 0;
        for (int i = 0; i < cases.size(); i++) {
            String state = loadings.get(i).state.name();
            cases.get(i).on(point).forEach((force, vector) -> {
                if (vector.length() >= NOTHING) {
                    forces.add(ResultTable.Row.of(pipe, List.of(name, state, force.label), parts(vector)));
                }
            });
            forces.add(ResultTable.Row.of(
                    pipe, List.of(name, state, "Resultant"), parts(cases.get(i).resultant(point))));
            worst = cases.get(i).resultant(point).length()
                            > cases.get(worst).resultant(point).length()
                    ? i
                    : worst;
        }
        Vec resultant = cases.get(worst).resultant(point);
        greatest.merge(pipe.getId(), resultant.length(), Math::max);
        anchors.add(ResultTable.Row.of(
                pipe,
                List.of(
                        name + (frame.fixtures[point] == null ? " (embedded end)" : ""),
                        Elements.name(pipe),
                        loadings.get(worst).state.name()),
                DoubleStream.concat(
                                DoubleStream.of(
                                        frame.string.onPipe(frame.distance(point)),
                                        frame.bends(point)
                                                ? frame.arriving(point).angleTo(frame.leaving(point))
                                                : 0),
                                DoubleStream.of(parts(resultant)))
                        .toArray()));
        if (frame.fixtures[point] instanceof Anchor anchor) {
            Vec axis = frame.arriving(point).plus(frame.leaving(point));
            double bearing = Math.atan2(axis.y(), axis.x());
            block(
                    name,
                    pipe,
                    anchor,
                    Stream.of(frame.before(point).pipe(), pipe)
                            .mapToDouble(each -> each.getDiameter() + 2 * each.getWallThickness())
                            .max()
                            .orElseThrow(),
                    cases.stream()
                            .map(statics -> statics.resultant(point))
                            .map(force -> new Block.Load(
                                    force.x() * Math.cos(bearing) + force.y() * Math.sin(bearing),
                                    force.y() * Math.cos(bearing) - force.x() * Math.sin(bearing),
                                    force.z()))
                            .toList());
        }
    }

    private void block(String name, Pipe pipe, Anchor anchor, double outer, List<Block.Load> loads) {
        Block block = anchor.isSetBlockLength()
                ? Block.of(anchor.getBlockLength(), anchor.getBlockWidth(), anchor.getBlockHeight(), outer, ground)
                : Block.smallest(loads, outer, ground).orElse(null);
        if (block == null) {
            results.report(
                    Severity.ERROR,
                    pipe,
                    "no gravity block holds its anchor " + name
                            + " on this ground. It needs rock anchors, piles or a flatter block.");
            return;
        }
        double sliding = loads.stream()
                .mapToDouble(load -> block.slidingSafety(load, ground))
                .min()
                .orElseThrow();
        double overturning =
                loads.stream().mapToDouble(block::overturningSafety).min().orElseThrow();
        double bearing = loads.stream().mapToDouble(block::bearing).max().orElseThrow();
        UnitSystem units = Schemes.units(scheme);
        Stream.of(
                        sliding < ground.sliding() - 1e-9
                                ? "a safety of " + Numbers.significant(sliding, 3) + " against sliding, where "
                                        + Numbers.readable(ground.sliding()) + " is asked"
                                : "",
                        overturning < ground.overturning() - 1e-9
                                ? "a safety of " + Numbers.significant(overturning, 3) + " against overturning, where "
                                        + Numbers.readable(ground.overturning()) + " is asked"
                                : "",
                        bearing <= ground.bearing()
                                ? ""
                                : Double.isInfinite(bearing)
                                        ? "its resultant outside its base"
                                        : "a bearing pressure of " + units.format(bearing, Dimension.PRESSURE)
                                                + ", where " + units.format(ground.bearing(), Dimension.PRESSURE)
                                                + " is allowed")
                .filter(fault -> !fault.isEmpty())
                .forEach(fault -> results.report(
                        Severity.ERROR, pipe, "the block of its anchor " + name + " has " + fault + "."));
        blocks.add(ResultTable.Row.of(
                pipe,
                List.of(name, anchor.isSetBlockLength() ? "given" : "sized"),
                DoubleStream.of(
                                block.length(),
                                block.width(),
                                block.height(),
                                block.weight(),
                                loads.stream()
                                        .mapToDouble(load -> Block.againstSliding(load, ground))
                                        .reduce(0, Math::max),
                                loads.stream()
                                        .mapToDouble(load -> block.againstOverturning(load, ground))
                                        .reduce(0, Math::max),
                                sliding,
                                overturning,
                                bearing)
                        .map(value -> Math.abs(value) < 1e12 ? value : Double.NaN)
                        .toArray()));
        concrete += block.volume();
        materials.add("Anchor blocks", 1, Double.NaN, block.volume(), block.weight() / scheme.getGravity());
    }

    /** A stretch between two joints gives half of its change to each. */
    private void joint(CutString frame, List<Loading> loadings, int previous, int point, int next) {
        DoubleSummaryStatistics growth = DoubleStream.concat(
                        DoubleStream.of(0),
                        loadings.stream()
                                .mapToDouble(load -> IntStream.range(previous, next)
                                        .mapToDouble(i -> (frame.isJoint(i < point ? previous : next) ? 0.5 : 1)
                                                * Statics.RESTRAINED.stream()
                                                        .mapToDouble(cause -> load.growth(i, cause))
                                                        .sum())
                                        .sum()))
                .summaryStatistics();
        Pipe pipe = frame.pipe(point);
        joints.add(ResultTable.Row.of(
                pipe,
                List.of("J" + (joints.size() + 1), Elements.name(pipe)),
                frame.string.onPipe(frame.distance(point)),
                growth.getMax(),
                -growth.getMin(),
                growth.getMax() - growth.getMin(),
                loadings.get(0).packingFriction(point),
                loadings.get(0).stuffingBox(point, true)));
        materials.addOne("Expansion joints, " + Schemes.units(scheme).format(pipe.getDiameter(), Dimension.DIAMETER));
    }

    private void saddles(CutString frame, Pipe pipe, Loading full) {
        double spacing = PipeString.saddleSpacing(pipe);
        int[] own = IntStream.range(0, frame.pieces.size())
                .filter(i -> frame.pieces.get(i).pipe() == pipe)
                .toArray();
        double load = IntStream.of(own)
                .mapToDouble(i -> full.weight(i)
                        * spacing
                        * frame.pieces.get(i).direction().horizontal())
                .max()
                .orElseThrow();
        int count = 0;
        double stretch = 0;
        for (int i : own) {
            stretch += frame.pieces.get(i).length();
            if (frame.isHeld(i + 1) || i == own[own.length - 1]) {
                count += (int) Math.ceil(stretch / spacing - 1e-9) - (frame.isHeld(i + 1) ? 1 : 0);
                stretch = 0;
            }
        }
        saddles.add(ResultTable.Row.of(
                pipe, List.of(Elements.name(pipe)), count, spacing, load, load * pipe.getSaddleFriction()));
        materials.add(
                "Saddles, " + Schemes.units(scheme).format(pipe.getDiameter(), Dimension.DIAMETER),
                count,
                Double.NaN,
                Double.NaN,
                Double.NaN);
    }

    /** Hands the tables over, and returns the summary. */
    String finish() {
        greatest.forEach((id, force) -> results.set(FORCE, byId.get(id), force));
        results.set(CONCRETE, scheme, concrete);
        Stream.of(anchorsTable(), blocksTable(), forcesTable(), jointsTable(), saddlesTable(), materials.table())
                .filter(table -> !table.rows().isEmpty())
                .forEach(results::addTable);
        return blocks.size() + (blocks.size() == 1 ? " block" : " blocks") + " with "
                + Schemes.units(scheme).format(concrete, Dimension.VOLUME) + " of concrete.";
    }

    private ResultTable anchorsTable() {
        return new ResultTable(
                "anchors",
                "Anchors",
                List.of("Anchor", "Pipe", "Greatest when"),
                Stream.concat(
                                Stream.of(AT, column("angle", "Bend", Dimension.ANGLE, "The true angle in space.")),
                                VECTOR.stream())
                        .toList(),
                anchors);
    }

    private ResultTable blocksTable() {
        return new ResultTable(
                "blocks",
                "Blocks",
                List.of("Anchor", "Block"),
                List.of(
                        column("length", "Length", Dimension.LENGTH, "Along the pipe."),
                        column("width", "Width", Dimension.LENGTH, "Across it."),
                        column("height", "Height", Dimension.LENGTH, "The axis lies at half of it."),
                        column("weight", "Weight", Dimension.FORCE, "Without the pipe's bore."),
                        column("slidingWeight", "Needed for sliding", Dimension.FORCE, "With the safety asked."),
                        column("overturningWeight", "For overturning", Dimension.FORCE, "With the safety asked."),
                        column("slidingSafety", "Sliding safety", Dimension.NUMBER, "The least of all cases."),
                        column("overturningSafety", "Overturning safety", Dimension.NUMBER, "The least of all cases."),
                        column("bearing", "Bearing", Dimension.PRESSURE, "On the effective base.")),
                blocks);
    }

    private ResultTable forcesTable() {
        return new ResultTable("forces", "Forces", List.of("Anchor", "Case", "Cause"), VECTOR, forces);
    }

    private ResultTable jointsTable() {
        return new ResultTable(
                "joints",
                "Joints",
                List.of("Joint", "Pipe"),
                List.of(
                        AT,
                        column("closes", "Closes by", Dimension.DIAMETER, "From its place at erection."),
                        column("opens", "Opens by", Dimension.DIAMETER, "From its place at erection."),
                        column("travel", "Travel", Dimension.DIAMETER, "Both together."),
                        column("packingFriction", "Packing friction", Dimension.FORCE, "Under the static pressure."),
                        column("stuffingBox", "Stuffing box", Dimension.FORCE, "Under the design pressure.")),
                joints);
    }

    private ResultTable saddlesTable() {
        return new ResultTable(
                "saddles",
                "Saddles",
                List.of("Pipe"),
                List.of(
                        column("count", "Count", Dimension.NUMBER, "Between the anchors."),
                        column("spacing", "Spacing", Dimension.LENGTH, "At most."),
                        column("load", "Load", Dimension.FORCE, "Across the axis, on one saddle of the full pipe."),
                        column("friction", "Friction", Dimension.FORCE, "Along the axis, on one saddle.")),
                saddles);
    }
}
