package org.headrace.analysis.steady.internal;

import java.util.ArrayList;
import java.util.List;
import org.headrace.hydraulics.Liquid;
import org.headrace.model.Fitting;
import org.headrace.model.Fixture;
import org.headrace.model.Pipe;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.Tee;
import org.headrace.model.query.Fittings;
import org.headrace.model.query.Pipes;
import org.headrace.model.query.Routes;
import org.headrace.solver.SteadyState;

/** The local losses of a pipe, one by one. */
final class PipeLosses {
    /**
     * One of them.
     *
     * @param share where it lies, from 0 at the first node to 1; NaN if it has no place
     * @param drop from the side of the first node to that of the second
     */
    record Loss(String name, double share, double zeta, double drop) {}

    private PipeLosses() {}

    static List<Loss> local(Pipe pipe, SteadyState state, Liquid liquid) {
        return local(pipe, state.flow(pipe), state.junctionLoss(pipe), liquid);
    }

    static List<Loss> local(Pipe pipe, double flow, double junctionLoss, Liquid liquid) {
        List<Loss> losses = new ArrayList<>();
        double head = Math.copySign(liquid.velocityHead(flow / Pipes.area(pipe)), flow);
        if (pipe.getLossCoefficient() != 0) {
            losses.add(new Loss("Given ζ", Double.NaN, pipe.getLossCoefficient(), pipe.getLossCoefficient() * head));
        }
        for (Fitting fitting : flow != 0 && pipe.eIsSet(Literals.PIPE__FITTINGS)
                ? pipe.getFittings().stream()
                        .filter(each -> !(each instanceof Fixture))
                        .toList()
                : List.<Fitting>of()) {
            if (!(fitting instanceof Tee)) {
                double zeta = Fittings.zeta(fitting, flow > 0).value();
                losses.add(new Loss(
                        Fittings.name(fitting, flow > 0),
                        Fittings.distance(fitting) / Routes.length(pipe),
                        zeta,
                        zeta * head));
            }
        }
        if (junctionLoss != 0 && flow != 0) {
            losses.add(new Loss("Junction", Double.NaN, junctionLoss / head, junctionLoss));
        }
        return losses;
    }
}
