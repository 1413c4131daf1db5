package org.headrace.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headrace.model.Element;
import org.headrace.model.Scheme;
import org.headrace.model.results.Chart;
import org.headrace.model.results.Run;

/**
 * The declaration of a chart.
 *
 * @param id the name after {@code --chart}
 */
public record ChartKind(String id, String title, Maker maker) {
    /**
     * What a chart is made from.
     *
     * @param scheme a private copy with the run's scenario applied
     * @param run converged and fresh; it may stand at one of its frames
     * @param selection elements of that copy, in the order in which they were picked
     * @param quantities the ids of the results that the user has chosen to see
     */
    public record Request(Scheme scheme, Run run, List<Element> selection, List<String> quantities) {
        /** The selected elements of one kind. */
        public <E extends Element> List<E> selected(Class<E> kind) {
            return selection.stream().filter(kind::isInstance).map(kind::cast).toList();
        }
    }

    /** Makes the chart, off the display's thread. */
    public interface Maker {
        /** The chart for a request. */
        Chart make(Request request) throws NothingToPlot;
    }

    /** There is no such chart for this selection. The message tells the user what to do. */
    public static final class NothingToPlot extends Exception {
        private static final long serialVersionUID = 1;

        /** Takes a whole sentence. */
        public NothingToPlot(String advice) {
            super(advice);
        }
    }

    /** The charts that a run has: its history, and those of its analysis if that is installed. */
    public static List<ChartKind> of(Run run) throws AnalysisException {
        List<ChartKind> kinds = new ArrayList<>();

        Optional<AnalysisDescriptor> analysis = Analyses.byId(run.provenance().analysisId());
        if (analysis.isPresent() && run.outcome().isConverged()) {
            kinds.addAll(analysis.get().charts());
        }
        if (run.details().timed() || !run.series().isEmpty()) {
            kinds.add(run.series().isEmpty() ? 0 : kinds.size(), HistoryChart.KIND);
        }
        return kinds;
    }
}
