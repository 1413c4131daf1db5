package org.headrace.analysis.structural.internal.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.headrace.analysis.AnalysisContext;
import org.headrace.analysis.Parameter;
import org.headrace.analysis.Refusal;
import org.headrace.analysis.structural.Steel;
import org.headrace.hydraulics.Shells;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.Pipe;
import org.headrace.model.Scheme;
import org.headrace.model.WallMaterial;
import org.headrace.model.query.Schemes;
import org.headrace.model.query.Walls;

/** The wall of one pipe under given loads. */
final class WallDesigner {
    enum Vacuum {
        ENVELOPE,
        FULL
    }

    private static final double KG_PER_CM2 = 98_100;
    /** Do/Di = 1.7, where the formula for a thin wall ends. */
    private static final double THICKEST = 0.35;

    private static final String OTHERS = "Concrete and wood";

    private static final Parameter<Vacuum> VACUUM = Parameter.choice("vacuum", "Vacuum", Vacuum.class)
            .withDefault(Vacuum.ENVELOPE)
            .withHelp(
                    "Against buckling: the lowest pressure of the surge, or a full vacuum, as when the pipe drains without air.");
    private static final Parameter<Double> EXPOSED = Parameter.number(
                    "bucklingSafety", "Safety against buckling", Dimension.NUMBER, 1, 20)
            .withDefault(4.0)
            .withHelp("Of an exposed pipe.");
    private static final Parameter<Double> BURIED = Parameter.number(
                    "buriedSafety", "The same, buried", Dimension.NUMBER, 1, 20)
            .withDefault(1.0)
            .withHelp("Well-tamped soil stiffens the pipe.");
    private static final Parameter<Double> SOIL = Parameter.number(
                    "soilDensity", "Density of the soil", Dimension.DENSITY, 500, 3000)
            .withDefault(1900.0)
            .withHelp("Its weight over the crown presses from all sides.");
    private static final Parameter<Double> TENSION = Parameter.number(
                    "concreteTension", "Concrete in tension", Dimension.STRESS, 1e4, 1e8)
            .withDefault(6 * KG_PER_CM2)
            .withHelp("The default is of 1926; spun pipes had 0.98 MPa.")
            .inGroup(OTHERS);
    private static final Parameter<Double> COMPRESSION = Parameter.number(
                    "concreteCompression", "Concrete in compression", Dimension.STRESS, 1e4, 1e9)
            .withDefault(40 * KG_PER_CM2)
            .withHelp("The default is of 1926.")
            .inGroup(OTHERS);
    private static final Parameter<Double> HOOPS = Parameter.number(
                    "hoopStress", "Hoops of wood pipes", Dimension.STRESS, 1e6, 2e9)
            .withDefault(600 * KG_PER_CM2)
            .withHelp("The default is of 1926.")
            .inGroup(OTHERS);
    private static final Parameter<Double> LEAST_CONCRETE = Parameter.number(
                    "leastConcrete", "Least concrete wall", Dimension.DIAMETER, 0.01, 2)
            .withDefault(0.05)
            .inGroup(OTHERS);
    static final List<Parameter<?>> PARAMETERS =
            List.of(VACUUM, EXPOSED, BURIED, SOIL, TENSION, COMPRESSION, HOOPS, LEAST_CONCRETE);

    final Steel steel;
    private final AnalysisContext context;

    WallDesigner(AnalysisContext context) {
        this.context = context;
        steel = Steel.of(context);
    }

    /** Soil and vacuum together. A buried pipe may stand empty, so no inner pressure relieves it. */
    double outerPressure(Pipe pipe, Loads loads) {
        Scheme scheme = context.scheme();
        return (context.get(VACUUM) == Vacuum.FULL ? scheme.getAtmosphericPressure() : Math.max(0, -loads.least()))
                + (pipe.isSetCover() ? pipe.getCover() * context.get(SOIL) * scheme.getGravity() : 0);
    }

    double safety(Pipe pipe) {
        return context.get(pipe.isSetCover() ? BURIED : EXPOSED);
    }

    /** The outer pressure at which a wall buckles, or at which concrete reaches its allowable compression. */
    double outerCapacity(Pipe pipe, double thickness) {
        return pipe.getMaterial() == WallMaterial.CONCRETE
                ? context.get(COMPRESSION) / Shells.concreteCompression(pipe.getDiameter(), thickness, bars(pipe), 1)
                : Shells.collapsePressure(
                        pipe.getDiameter(),
                        Math.max(0, thickness - (pipe.getMaterial() == WallMaterial.STEEL ? steel.corrosion() : 0)),
                        Walls.modulus(pipe));
    }

    /** The inner pressure that the pipe may carry as it is given; empty if too little is known of it. */
    OptionalDouble capacity(Pipe pipe) {
        double wall = !pipe.isSetWallThickness()
                ? Double.NaN
                : switch (pipe.getMaterial()) {
                    case STEEL -> steel.capacity(pipe, pipe.getWallThickness());
                    case CONCRETE -> concreteCapacity(pipe, pipe.getWallThickness());
                    case WOOD -> pipe.isSetReinforcement() ? pipe.getReinforcement() / hoops(pipe, 1) : Double.NaN;
                    default ->
                        pipe.isSetAllowableStress()
                                ? 2
                                        * pipe.getAllowableStress()
                                        * pipe.getWallThickness()
                                        / (pipe.getDiameter() + pipe.getWallThickness())
                                : Double.NaN;
                };
        return DoubleStream.of(wall, pipe.isSetPressureClass() ? pipe.getPressureClass() : Double.NaN)
                .filter(Double::isFinite)
                .min();
    }

    private static double bars(Pipe pipe) {
        return pipe.isSetReinforcement() ? pipe.getReinforcement() : 0;
    }

    private double allowable(Pipe pipe, Parameter<Double> usual) {
        return pipe.isSetAllowableStress() ? pipe.getAllowableStress() : context.get(usual);
    }

    private double concreteCapacity(Pipe pipe, double thickness) {
        return allowable(pipe, TENSION) / Shells.concreteTension(pipe.getDiameter(), thickness, bars(pipe), 1);
    }

    private double hoops(Pipe pipe, double pressure) {
        return Shells.hoopArea(pipe.getDiameter() + 2 * pipe.getWallThickness(), pressure, allowable(pipe, HOOPS));
    }

    Design design(Pipe pipe, Loads loads) throws Refusal {
        return switch (pipe.getMaterial()) {
            case STEEL -> new Design(loads, steps(pipe, loads), Double.NaN, Double.NaN, "");
            case CONCRETE -> new Design(loads, concrete(pipe, loads), Double.NaN, Double.NaN, "");
            case WOOD -> {
                if (!pipe.isSetWallThickness()) {
                    throw new Refusal(pipe, "the thickness of its staves is needed, for the diameter of the hoops.");
                }
                yield new Design(loads, List.of(), hoops(pipe, loads.greatest()), Double.NaN, "");
            }
            default -> {
                double nominal = Ranges.pressureClass(pipe, loads.greatest()).orElse(Double.NaN);
                yield new Design(
                        loads,
                        List.of(),
                        Double.NaN,
                        nominal,
                        pipe.getMaterial() == WallMaterial.DUCTILE_IRON
                                ? Ranges.wallClass(pipe, nominal).orElse("")
                                : "");
            }
        };
    }

    /** One thickness in whole centimetres. None where the wall would be too thick for the formula. */
    private List<Design.Step> concrete(Pipe pipe, Loads loads) {
        double needed =
                Shells.concreteThickness(pipe.getDiameter(), bars(pipe), loads.greatest(), allowable(pipe, TENSION));
        int first = (int) Math.ceil(100 * Math.min(100, Math.max(needed, context.get(LEAST_CONCRETE))) - 1e-7);
        for (int cm = first;
                cm / 100.0 <= Math.max(context.get(LEAST_CONCRETE) + 0.01, THICKEST * pipe.getDiameter());
                cm++) {
            if (outerCapacity(pipe, cm / 100.0) >= outerPressure(pipe, loads)) {
                return List.of(new Design.Step(
                        0,
                        1,
                        cm / 100.0,
                        concreteCapacity(pipe, cm / 100.0),
                        cm > first
                                ? "outer pressure"
                                : needed > context.get(LEAST_CONCRETE) ? "inner pressure" : "least wall"));
            }
        }
        return List.of();
    }

    /** Bundschu 10: a plate ends exactly where the pressure line passes what it can carry. */
    private List<Design.Step> steps(Pipe pipe, Loads loads) throws Refusal {
        double diameter = pipe.getDiameter();
        double outer = outerPressure(pipe, loads);
        double buckling = outer == 0
                ? 0
                : steel.corrosion() + Shells.collapseThickness(diameter, safety(pipe) * outer, Walls.modulus(pipe));
        double floor = Steel.plate(Math.max(0.001, Math.max(buckling, steel.least(diameter))));
        double thickest = steel.forPressure(pipe, diameter, loads.greatest());
        if (!(thickest - steel.corrosion() <= THICKEST * diameter)) {
            throw new Refusal(
                    pipe,
                    "at " + Schemes.units(context.scheme()).format(loads.greatest(), Dimension.PRESSURE)
                            + " its outer diameter would be more than 1.7 times the inner one, where the formula ends. Choose a stronger steel.");
        }
        List<Design.Step> steps = new ArrayList<>();
        for (int i = 1; i < loads.stations().size(); i++) {
            double first = loads.inner(i - 1);
            double rise = loads.inner(i) - first;
            double start = loads.stations().get(i - 1).share();
            double span = loads.stations().get(i).share() - start;
            double[] cuts = DoubleStream.concat(
                            DoubleStream.of(0, 1),
                            DoubleStream.iterate(floor, wall -> wall < thickest, wall -> wall + 0.001)
                                    .map(wall -> (steel.capacity(pipe, wall) - first) / rise)
                                    .filter(part -> part > 1e-9 && part < 1 - 1e-9))
                    .sorted()
                    .toArray();
            for (int j = 1; j < cuts.length; j++) {
                double needed =
                        Steel.plate(steel.forPressure(pipe, diameter, first + rise * (cuts[j - 1] + cuts[j]) / 2));
                double wall = Math.max(floor, needed);
                boolean goesOn = !steps.isEmpty() && steps.get(steps.size() - 1).thickness() == wall;
                Design.Step before = goesOn ? steps.remove(steps.size() - 1) : null;
                steps.add(new Design.Step(
                        before != null ? before.from() : start + span * cuts[j - 1],
                        start + span * cuts[j],
                        wall,
                        steel.capacity(pipe, wall),
                        wall > floor
                                ? "inner pressure"
                                : buckling > steel.least(diameter) ? "buckling" : "least wall"));
            }
        }
        return steps;
    }
}
