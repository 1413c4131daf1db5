package org.headrace.tests;

import java.util.List;
import org.headrace.analysis.Analysis;
import org.headrace.analysis.AnalysisContext;
import org.headrace.analysis.ChartKind;
import org.headrace.analysis.Parameter;
import org.headrace.analysis.Results;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.Node;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Outcome;
import org.headrace.model.results.Quantity;

/** An analysis as an outside plug-in would write it: it builds on the steady state and reports a history. */
public final class ProbeAnalysis implements Analysis {
    enum Behaviour {
        WELL,
        CRASH,
        NOT_A_NUMBER,
        CANCEL
    }

    private static final Parameter<Double> RISE =
            Parameter.number("rise", "Rise", Dimension.HEAD, 0, 100).withDefault(1.0);
    private static final Parameter<Behaviour> BEHAVE =
            Parameter.choice("behave", "Behave", Behaviour.class).withDefault(Behaviour.WELL);
    private static final Quantity PEAK =
            Quantity.ofNodes("peak", "Peak", Dimension.HEAD, "The steady head and the rise.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RISE, BEHAVE);
    }

    @Override
    public List<Quantity> quantities() {
        return List.of(PEAK);
    }

    @Override
    public List<ChartKind> charts() {
        return List.of(new ChartKind("broken", "Broken", request -> {
            throw new IllegalStateException("broken on purpose");
        }));
    }

    @Override
    public List<String> prerequisites() {
        return List.of("steady");
    }

    @Override
    public Outcome run(AnalysisContext context, Results results) {
        if (context.get(BEHAVE) == Behaviour.CRASH) {
            throw new IllegalStateException("broken on purpose");
        }
        context.monitor().setCanceled(context.get(BEHAVE) == Behaviour.CANCEL);
        for (Node node : Schemes.nodes(context.scheme())) {
            context.checkCancelled();
            double head = context.prerequisite("steady").value(node, "head").orElseThrow();
            results.set(
                    PEAK, node, context.get(BEHAVE) == Behaviour.NOT_A_NUMBER ? Double.NaN : head + context.get(RISE));
            results.addSeries(PEAK, node, new double[] {0, 2.5}, new double[] {head, head + context.get(RISE)});
        }
        return Outcome.converged("Done.");
    }
}
