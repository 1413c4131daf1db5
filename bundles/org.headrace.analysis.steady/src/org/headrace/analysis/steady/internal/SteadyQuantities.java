package org.headrace.analysis.steady.internal;

import java.util.List;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.results.Quantity;

/** What the steady analysis reports. */
public final class SteadyQuantities {
    static final Quantity PRESSURE_HEAD = Quantity.ofNodes(
            "pressureHead",
            "Pressure head",
            Dimension.HEAD,
            "Head above the node's elevation. It includes the velocity head.");
    static final Quantity HEAD = Quantity.ofNodes("head", "Head", Dimension.HEAD, "Energy head above datum.");
    static final Quantity PRESSURE =
            Quantity.ofNodes("pressure", "Pressure", Dimension.PRESSURE, "The pressure head as a gauge pressure.");
    static final Quantity OUTFLOW = Quantity.ofNodes(
            "outflow", "Outflow", Dimension.FLOW, "Flow that leaves the network here; negative where it is fed.");

    public static final Quantity VELOCITY = Quantity.ofLinks(
            "velocity", "Velocity", Dimension.VELOCITY, "Mean speed in a pipe or valve; never negative.");
    public static final Quantity FLOW = Quantity.ofLinks(
                    "flow", "Flow", Dimension.FLOW, "Positive from the first node to the second.")
            .withDirection();
    public static final Quantity HEAD_LOSS = Quantity.ofLinks(
            "headLoss",
            "Head loss",
            Dimension.HEAD,
            "Head lost in the direction of flow: a turbine's net head, a pump's head negated, 0 when shut.");
    static final Quantity GRADIENT = Quantity.ofLinks(
            "gradient",
            "Friction slope",
            Dimension.GRADIENT,
            "Friction loss for each length of pipe, without local losses.");
    static final Quantity FRICTION_FACTOR = Quantity.ofLinks(
            "frictionFactor",
            "Friction factor λ",
            Dimension.NUMBER,
            "The Darcy friction factor that gives this slope, whichever law is used.");
    static final Quantity REYNOLDS =
            Quantity.ofLinks("reynolds", "Reynolds number", Dimension.NUMBER, "v·D/ν in a pipe.");
    static final Quantity LEAST_PRESSURE_HEAD = Quantity.ofLinks(
            "leastPressureHead",
            "Least pressure head",
            Dimension.HEAD,
            "Lowest static pressure head on a pipe's axis, with the velocity head taken off.");
    static final Quantity WATER_POWER =
            Quantity.ofLinks("waterPower", "Water power", Dimension.POWER, "ρ·g·Q·H of a pump or turbine.");
    static final Quantity SHAFT_POWER = Quantity.ofLinks(
            "shaftPower",
            "Shaft power",
            Dimension.POWER,
            "Power that a pump takes or a turbine gives, where its efficiency is known.");
    static final Quantity EFFICIENCY =
            Quantity.ofLinks("efficiency", "Efficiency", Dimension.FRACTION, "Of a pump, at its flow and speed.");
    static final Quantity MOTOR_POWER = Quantity.ofLinks(
            "motorPower",
            "Motor power",
            Dimension.POWER,
            "Electrical power of a pump, where the motor's efficiency is known.");
    static final Quantity SPECIFIC_SPEED = Quantity.ofLinks(
            "specificSpeed",
            "Specific speed",
            Dimension.NUMBER,
            "n·√Q/H^0.75 with n in rpm, Q in m³/s and H in m, at the operating point.");
    static final Quantity TURBINE_TYPE = Quantity.ofLinks(
                    "turbineType", "Suitable turbine", Dimension.NUMBER, "By head and specific speed.")
            .withStates("none", "Pelton", "Francis", "Kaplan", "Francis or Kaplan");
    static final Quantity NPSH_AVAILABLE = Quantity.ofLinks(
            "npshAvailable",
            "NPSH available",
            Dimension.HEAD,
            "Absolute energy head at a pump's first node, above vapour pressure.");
    static final Quantity NPSH_REQUIRED = Quantity.ofLinks(
            "npshRequired",
            "NPSH required",
            Dimension.HEAD,
            "What the pump needs at its flow and speed, without the margin of 0.5 m.");
    static final Quantity INERTIA = Quantity.ofLinks(
            "inertia", "Moment of inertia", Dimension.INERTIA, "A quarter of a pump's flywheel moment.");
    static final Quantity STATUS = Quantity.ofLinks(
                    "status",
                    "Status",
                    Dimension.NUMBER,
                    "Whether water may pass; a valve is active while it holds its setting.")
            .withStates("closed", "open", "active");

    static final Quantity SUPPLY =
            Quantity.ofNetwork("supply", "Total supply", Dimension.FLOW, "All flow that enters the network.");
    static final Quantity ITERATIONS =
            Quantity.ofNetwork("iterations", "Iterations", Dimension.NUMBER, "Newton steps taken.");
    static final Quantity MASS_ERROR = Quantity.ofNetwork(
            "massError", "Largest flow error", Dimension.FLOW, "Largest error of continuity at a node.");
    static final Quantity HEAD_ERROR = Quantity.ofNetwork(
            "headError",
            "Largest head error",
            Dimension.HEAD,
            "Largest difference between a link's loss and the heads at its ends.");

    public static final List<Quantity> ALL = List.of(
            PRESSURE_HEAD,
            HEAD,
            PRESSURE,
            OUTFLOW,
            VELOCITY,
            FLOW,
            HEAD_LOSS,
            GRADIENT,
            FRICTION_FACTOR,
            REYNOLDS,
            LEAST_PRESSURE_HEAD,
            WATER_POWER,
            SHAFT_POWER,
            STATUS,
            EFFICIENCY,
            MOTOR_POWER,
            SPECIFIC_SPEED,
            TURBINE_TYPE,
            NPSH_AVAILABLE,
            NPSH_REQUIRED,
            INERTIA,
            SUPPLY,
            ITERATIONS,
            MASS_ERROR,
            HEAD_ERROR);

    /** What is kept of each state of an extended period. */
    static final List<Quantity> OVER_TIME =
            List.of(PRESSURE_HEAD, HEAD, OUTFLOW, VELOCITY, FLOW, HEAD_LOSS, STATUS, SUPPLY);

    private SteadyQuantities() {}
}
