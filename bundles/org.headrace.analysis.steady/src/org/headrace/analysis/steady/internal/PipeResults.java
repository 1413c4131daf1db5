package org.headrace.analysis.steady.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.headrace.hydraulics.Circle;
import org.headrace.hydraulics.FrictionLaw;
import org.headrace.hydraulics.Liquid;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.Node;
import org.headrace.model.Pipe;
import org.headrace.model.Reservoir;
import org.headrace.model.Tank;
import org.headrace.model.query.Routes;
import org.headrace.model.query.Routes.Station;
import org.headrace.model.query.Schemes;

/** The friction of a pipe, and the lowest pressure along it. */
record PipeResults(Reporting out, Pipe pipe) {
    /** Slower than this, a friction factor would only describe rounding. */
    private static final double STANDING = 1e-6;

    void add() {
        Liquid liquid = out.liquid();
        double diameter = pipe.getDiameter();
        double flow = Math.abs(out.state().flow(pipe));
        double velocity = flow / Circle.area(diameter);
        FrictionLaw law = Schemes.frictionLaw(pipe).orElseThrow();
        double gradient = flow == 0
                ? 0
                : law.friction(diameter, Schemes.wallCoefficient(pipe, law), liquid)
                        .gradient(flow);
        out.set(SteadyQuantities.VELOCITY, pipe, velocity);
        out.set(SteadyQuantities.REYNOLDS, pipe, velocity * diameter / liquid.viscosity());
        out.set(SteadyQuantities.GRADIENT, pipe, gradient);
        if (velocity > STANDING) {
            out.set(SteadyQuantities.FRICTION_FACTOR, pipe, gradient * diameter / liquid.velocityHead(velocity));
        }
        OptionalDouble first = out.state().head(pipe.getFrom());
        OptionalDouble last = out.state().head(pipe.getTo());
        if (first.isPresent() && last.isPresent() && !out.state().state(pipe).isShut()) {
            addLeastPressure(first.getAsDouble(), last.getAsDouble(), liquid.velocityHead(velocity));
        }
    }

    /** The loss is spread evenly along the route. Only places whose level is known to be that of the axis count. */
    private void addLeastPressure(double firstHead, double lastHead, double velocityHead) {
        List<Station> stations = Routes.stations(pipe);
        int end = stations.size() - 1;
        double least = Double.POSITIVE_INFINITY;
        int where = -1;
        for (int i = 0; i <= end; i++) {
            boolean counts = i == 0
                    ? isOnAxis(pipe.getFrom())
                    : i == end
                            ? isOnAxis(pipe.getTo())
                            : pipe.getVertices().get(i - 1).isSetElevation();
            double share = i == end
                    ? 1
                    : stations.get(i).distance() / Math.max(stations.get(end).distance(), Double.MIN_NORMAL);
            double pressureHead = firstHead
                    + share * (lastHead - firstHead)
                    - velocityHead
                    - stations.get(i).elevation();
            if (counts && pressureHead < least) {
                least = pressureHead;
                where = i;
            }
        }
        if (where < 0) {
            return;
        }
        out.set(SteadyQuantities.LEAST_PRESSURE_HEAD, pipe, least);
        boolean atNode = where == 0 || where == end;
        double ofNode = least + velocityHead;
        boolean nodeSaysSo = atNode && ofNode < Reporting.SUCTION_FROM && out.boils(ofNode) == out.boils(least);
        if (least < Reporting.SUCTION_FROM && !nodeSaysSo) {
            out.warnOfSuction(
                    pipe,
                    atNode
                            ? (where == 0 ? " at its start" : " at its end")
                            : " at bend " + where + ", on level "
                                    + out.format(stations.get(where).elevation(), Dimension.LENGTH) + ",",
                    least);
        }
    }

    /** The elevation of a reservoir is often that of its surface, and a tank's is that of its floor. */
    private static boolean isOnAxis(Node node) {
        return !(node instanceof Reservoir || node instanceof Tank);
    }
}
