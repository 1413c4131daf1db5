package org.headrace.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.headrace.model.AirVessel;
import org.headrace.model.Change;
import org.headrace.model.Curve;
import org.headrace.model.CurveKind;
import org.headrace.model.CurvePoint;
import org.headrace.model.Element;
import org.headrace.model.Fixture;
import org.headrace.model.Junction;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Outlet;
import org.headrace.model.Pipe;
import org.headrace.model.PipenetFactory;
import org.headrace.model.Pump;
import org.headrace.model.Reservoir;
import org.headrace.model.Scenario;
import org.headrace.model.Scheme;
import org.headrace.model.SurgeTank;
import org.headrace.model.Tank;
import org.headrace.model.Turbine;
import org.headrace.model.Valve;
import org.headrace.model.ValveKind;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Run;

/** Builds small schemes that read like the domain. Ids are the names. */
final class Net {
    static final double G = 9.81;
    static final PipenetFactory MAKE = PipenetFactory.eINSTANCE;

    final Scheme scheme = Schemes.create("Test");

    private <N extends Node> N node(N node, String name, double elevation) {
        node.setId(name);
        node.setName(name);
        node.setElevation(elevation);
        node.setX(100.0 * scheme.getNodes().size());
        scheme.getNodes().add(node);
        return node;
    }

    private <L extends Link> L link(L link, String name, Node from, Node to) {
        link.setId(name);
        link.setName(name);
        link.setFrom(from);
        link.setTo(to);
        scheme.getLinks().add(link);
        return link;
    }

    Reservoir reservoir(String name, double head) {
        Reservoir reservoir = node(MAKE.createReservoir(), name, 0);
        reservoir.setHead(head);
        return reservoir;
    }

    Junction junction(String name, double demand) {
        Junction junction = node(MAKE.createJunction(), name, 0);
        junction.getDemands().add(MAKE.createDemand());
        junction.getDemands().get(0).setFlow(demand);
        return junction;
    }

    /** A tank of 10 m height. */
    Tank tank(String name, double floor, double depth) {
        Tank tank = node(MAKE.createTank(), name, floor);
        tank.setInitialLevel(depth);
        tank.setMaximumLevel(10);
        tank.setDiameter(10);
        return tank;
    }

    Outlet outlet(String name) {
        return node(MAKE.createOutlet(), name, 0);
    }

    /** A pipe with k = 0.1 mm, C = 120 and n = 0.012. */
    Pipe pipe(String name, Node from, Node to, double length, double diameter) {
        Pipe pipe = link(MAKE.createPipe(), name, from, to);
        pipe.setLength(length);
        pipe.setDiameter(diameter);
        pipe.setRoughness(1e-4);
        pipe.setHazenWilliamsC(120);
        pipe.setManningN(0.012);
        return pipe;
    }

    /** A pipe that loses exactly r·Q², by Manning's formula. */
    Pipe resistance(String name, Node from, Node to, double r) {
        Pipe pipe = pipe(name, from, to, r * Math.pow(area(0.5), 2) * Math.pow(0.125, 4.0 / 3) / (0.012 * 0.012), 0.5);
        pipe.setFrictionLaw("manning");
        return pipe;
    }

    /** A valve of 300 mm. The setting is the pressure head or the flow that its kind holds. */
    Valve valve(String name, Node from, Node to, ValveKind kind, double setting) {
        Valve valve = link(MAKE.createValve(), name, from, to);
        valve.setKind(kind);
        valve.setDiameter(0.3);
        valve.setPressureSetting(setting);
        valve.setFlowSetting(setting);
        valve.setThrottleCoefficient(setting);
        return valve;
    }

    /** The points are flow and head in turn. Without any, the pump has no curve. */
    Pump pump(String name, Node from, Node to, double... points) {
        Pump pump = link(MAKE.createPump(), name, from, to);
        if (points.length > 0) {
            pump.setCurve(curve("of " + name, CurveKind.PUMP_HEAD, points));
        }
        return pump;
    }

    /** The points are x and y in turn. */
    Curve curve(String name, CurveKind kind, double... points) {
        Curve curve = MAKE.createCurve();
        curve.setId("curve-" + scheme.getCurves().size());
        curve.setName(name);
        curve.setKind(kind);
        for (int i = 0; i < points.length; i += 2) {
            CurvePoint point = MAKE.createCurvePoint();
            point.setX(points[i]);
            point.setY(points[i + 1]);
            curve.getPoints().add(point);
        }
        scheme.getCurves().add(curve);
        return curve;
    }

    SurgeTank surgeTank(String name, double diameter) {
        SurgeTank tank = node(MAKE.createSurgeTank(), name, 0);
        tank.setDiameter(diameter);
        tank.setCrestLevel(1000);
        return tank;
    }

    AirVessel vessel(String name, double air) {
        AirVessel vessel = node(MAKE.createAirVessel(), name, 0);
        vessel.setAirVolume(air);
        vessel.setVolume(3 * air);
        return vessel;
    }

    /** A pipe of a fixed λ, with waves of 1000 m/s. */
    Pipe elastic(String name, Node from, Node to, double length, double diameter, double lambda) {
        Pipe pipe = pipe(name, from, to, length, diameter);
        pipe.setFrictionLaw("fixed");
        pipe.setFrictionFactor(lambda);
        pipe.setWaveSpeed(1000);
        return pipe;
    }

    /** Puts a node at a place in space. */
    static <N extends Node> N at(N node, double x, double y, double z) {
        node.setX(x);
        node.setY(y);
        node.setElevation(z);
        return node;
    }

    static <F extends Fixture> F fix(Pipe pipe, F fixture, double distance) {
        fixture.setDistance(distance);
        pipe.getFittings().add(fixture);
        return fixture;
    }

    /** A valve V that passes a flow under a head, into a reservoir at level 0. */
    Valve endValve(Node from, double flow, double head) {
        return valve("V", from, reservoir("Air", 0), ValveKind.THROTTLE, head * 2 * G * Math.pow(area(0.3) / flow, 2));
    }

    Turbine turbine(String name, Node from, Node to, double flow) {
        Turbine turbine = link(MAKE.createTurbine(), name, from, to);
        turbine.setFlow(flow);
        return turbine;
    }

    Scenario scenario(String name, Element element, String property, String value) {
        Scenario scenario = MAKE.createScenario();
        scenario.setId(name);
        scenario.setName(name);
        Change change = MAKE.createChange();
        change.setElement(element);
        change.setProperty(property);
        change.setValue(value);
        scenario.getChanges().add(change);
        scheme.getScenarios().add(scenario);
        return scenario;
    }

    static double area(double diameter) {
        return Math.PI * diameter * diameter / 4;
    }

    /** The steady state, which must exist. */
    Solved solve() {
        return Solved.of(scheme, null);
    }

    /** The message of a steady analysis that must fail. */
    String refusal() {
        Run run = Solved.attempt(scheme, null);
        assertFalse(run.outcome().isConverged());
        assertTrue(run.columns().isEmpty());
        return run.outcome().message();
    }
}
