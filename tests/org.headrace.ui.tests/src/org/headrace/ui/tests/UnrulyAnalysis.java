package org.headrace.ui.tests;

import java.util.List;
import java.util.concurrent.Semaphore;
import org.headrace.analysis.Analysis;
import org.headrace.analysis.AnalysisContext;
import org.headrace.analysis.ElementInput;
import org.headrace.analysis.Parameter;
import org.headrace.analysis.Results;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.Valve;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Outcome;
import org.headrace.model.results.Quantity;

/** Changes its scheme, and then throws, or hangs without regard for cancelling. */
public final class UnrulyAnalysis implements Analysis {
    static final Semaphore GATE = new Semaphore(0);
    static final ElementInput<Double> STEM = new ElementInput<>(
            "org.headrace.ui.tests", Valve.class, Parameter.number("stem", "Stem", Dimension.DIAMETER, 0, 1));
    private static final Parameter<Boolean> HANG = Parameter.flag("hang", "Hang");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(HANG);
    }

    @Override
    public List<Quantity> quantities() {
        return List.of();
    }

    @Override
    public List<ElementInput<?>> inputs() {
        return List.of(STEM);
    }

    @Override
    public Outcome run(AnalysisContext context, Results results) {
        Schemes.pipes(context.scheme()).forEach(pipe -> pipe.setDiameter(9));
        if (context.get(HANG)) {
            GATE.acquireUninterruptibly();
        }
        throw new IllegalStateException("broken on purpose");
    }
}
