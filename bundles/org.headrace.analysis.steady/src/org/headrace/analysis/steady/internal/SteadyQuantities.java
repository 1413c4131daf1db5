package org.headrace.analysis.steady.internal;

import java.util.List;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.results.Quantity;

/** What the steady analysis reports. */
final class SteadyQuantities {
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

    static final Quantity VELOCITY = Quantity.ofLinks(
            "velocity", "Velocity", Dimension.VELOCITY, "Mean speed in a pipe or valve; never negative.");
    static final Quantity FLOW = Quantity.ofLinks(
                    "flow", "Flow", Dimension.FLOW, "Positive from the first node to the second.")
            .withDirection();
    static final Quantity HEAD_LOSS = Quantity.ofLinks(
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

    static final List<Quantity> ALL = List.of(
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
            SUPPLY,
            ITERATIONS,
            MASS_ERROR,
            HEAD_ERROR);

    private SteadyQuantities() {}
}
