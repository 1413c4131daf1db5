package org.headrace.analysis.economic.internal.sizing;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.model.Element;
import org.headrace.model.Junction;
import org.headrace.model.Pipe;
import org.headrace.model.Scheme;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Schemes;
import org.headrace.model.query.Snapshot;
import org.headrace.solver.NoSolutionException;
import org.headrace.solver.SteadyProblem;
import org.headrace.solver.SteadyState;

/** One scenario on a copy of its own, solved again for each design. A design is a size's place in the catalogue for each pipe. */
final class Trial {
    private static final double ACCURACY = 1e-5;
    private static final int ITERATIONS = 100;

    final String name;
    final Pipe[] pipes;
    final Junction[] junctions;
    private final boolean[] supplies;
    private final SteadyProblem problem;
    private final double[] diameters;
    private final Bounds bounds;

    Trial(Snapshot snapshot, List<Pipe> sized, double[] diameters, Bounds bounds) throws NoSolutionException {
        this.diameters = diameters;
        this.bounds = bounds;
        name = snapshot.scenario().map(Elements::name).orElse("The scheme");
        Scheme scheme = Snapshot.of(snapshot.scheme()).scheme();
        Map<String, Element> byId = Schemes.byId(scheme);
        pipes = sized.stream().map(pipe -> (Pipe) byId.get(pipe.getId())).toArray(Pipe[]::new);
        Stream.of(pipes).forEach(pipe -> pipe.setDiameter(diameters[diameters.length - 1]));
        junctions = Schemes.nodes(scheme).stream()
                .filter(Junction.class::isInstance)
                .toArray(Junction[]::new);
        supplies = new boolean[junctions.length];
        IntStream.range(0, junctions.length).forEach(i -> supplies[i] = Bounds.supplies(junctions[i]));
        problem = new SteadyProblem(scheme);
    }

    SteadyState solve(int[] design, double accuracy) throws NoSolutionException {
        for (int i = 0; i < pipes.length; i++) {
            if (pipes[i].getDiameter() != diameters[design[i]]) {
                pipes[i].setDiameter(diameters[design[i]]);
                problem.reread(pipes[i]);
            }
        }
        return problem.solve(accuracy, ITERATIONS, null);
    }

    /** The worst breach of a limit, in metres; infinite for a design that has no solution. */
    double excess(int[] design) {
        try {
            return excess(solve(design, ACCURACY));
        } catch (NoSolutionException e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    double excess(SteadyState state) {
        double worst = 0;
        for (int i = 0; i < junctions.length; i++) {
            worst = Math.max(worst, bounds.excess(state, junctions[i], supplies[i]));
        }
        for (int i = 0; bounds.limitsVelocity() && i < pipes.length; i++) {
            worst = Math.max(worst, bounds.excess(state, pipes[i]));
        }
        return worst;
    }
}
