package org.headrace.analysis.calibration.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.headrace.analysis.Refusal;
import org.headrace.hydraulics.FrictionLaws;
import org.headrace.hydraulics.Liquid;
import org.headrace.model.AirVessel;
import org.headrace.model.FieldTest;
import org.headrace.model.Junction;
import org.headrace.model.LinkStatus;
import org.headrace.model.Node;
import org.headrace.model.Pipe;
import org.headrace.model.Reading;
import org.headrace.model.Reservoir;
import org.headrace.model.Scheme;
import org.headrace.model.SurgeTank;
import org.headrace.model.Tank;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Fittings;
import org.headrace.model.query.Paths;
import org.headrace.model.query.Pipes;
import org.headrace.model.query.Schemes;

/** Flows and losses that were measured on a string of pipes. */
final class SectionExperiment implements Experiment {
    private final FieldTest test;
    private final Liquid liquid;
    private final List<Paths.Leg> legs;

    SectionExperiment(FieldTest test) throws Refusal {
        this.test = test;
        Scheme scheme = Schemes.of(test).orElseThrow();
        liquid = Schemes.liquid(scheme);
        Paths paths = new Paths(scheme);
        legs = paths.shortest(test.getFrom(), test.getTo(), Pipe.class::isInstance)
                .orElse(List.of());
        if (legs.isEmpty() || test.getReadings().isEmpty()) {
            throw new Refusal(
                    test,
                    legs.isEmpty()
                            ? "no way of pipes alone leads from its first node to its last."
                            : "it has no readings.");
        }
        for (Paths.Leg leg : legs.subList(1, legs.size())) {
            boolean draws = leg.start() instanceof Junction junction
                    ? junction.getEmitterFlow() > 0
                            || junction.getDemands().stream().anyMatch(demand -> demand.getFlow() != 0)
                    : !(leg.start() instanceof SurgeTank || leg.start() instanceof AirVessel);
            if (draws
                    || paths.from(leg.start()).stream()
                                    .filter(other -> other.link().getStatus() != LinkStatus.CLOSED)
                                    .count()
                            > 2) {
                throw new Refusal(
                        test,
                        "water can enter or leave at " + Elements.describe(leg.start())
                                + ", so its pipes do not carry one flow. Close the branch, or make it a test of the network.");
            }
        }
    }

    @Override
    public List<Pipe> pipes() {
        return legs.stream().map(leg -> (Pipe) leg.link()).toList();
    }

    /** The measured loss of energy, less the local losses. */
    double friction(Reading reading) {
        ToDoubleFunction<Paths.Leg> velocityHead =
                leg -> liquid.velocityHead(reading.getFlow() / Pipes.area((Pipe) leg.link()));
        double loss = reading.isSetLoss() ? reading.getLoss() : reading.getFirstHead() - reading.getLastHead();
        if (!reading.isSetLoss() && test.isStaticHeads()) {
            loss += (isStill(test.getFrom()) ? 0 : velocityHead.applyAsDouble(legs.get(0)))
                    - (isStill(test.getTo()) ? 0 : velocityHead.applyAsDouble(legs.get(legs.size() - 1)));
        }
        return loss
                - legs.stream()
                        .mapToDouble(leg ->
                                Fittings.total((Pipe) leg.link(), leg.forward()) * velocityHead.applyAsDouble(leg))
                        .sum();
    }

    private static boolean isStill(Node node) {
        return node instanceof Reservoir || node instanceof Tank;
    }

    double predicted(double flow, double roughness) {
        return legs.stream()
                .mapToDouble(leg -> leg.length()
                        * Pipes.friction((Pipe) leg.link(), FrictionLaws.COLEBROOK_WHITE, roughness, liquid)
                                .gradient(flow))
                .sum();
    }

    @Override
    public double[] residuals(double roughness) {
        return test.getReadings().stream()
                .mapToDouble(reading -> friction(reading) - predicted(reading.getFlow(), roughness))
                .toArray();
    }

    @Override
    public double[] errors(double roughness) {
        return test.getReadings().stream()
                .mapToDouble(reading -> test.getHeadError() * (reading.isSetLoss() ? 1 : Math.sqrt(2)))
                .toArray();
    }

    /** Every loss goes nearly with the square of the flow. */
    @Override
    public double[] sharedErrors(double roughness) {
        return test.getReadings().stream()
                .mapToDouble(reading -> 2
                        * test.getFlowError()
                        * Math.abs(
                                reading.isSetLoss()
                                        ? reading.getLoss()
                                        : reading.getFirstHead() - reading.getLastHead()))
                .toArray();
    }

    @Override
    public double greatestFlow(Pipe pipe) {
        return test.getReadings().stream().mapToDouble(Reading::getFlow).max().orElseThrow();
    }
}
