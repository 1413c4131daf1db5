package org.headrace.ui.tests;

import static org.headrace.ui.tests.User.ask;
import static org.headrace.ui.tests.User.await;
import static org.headrace.ui.tests.User.click;
import static org.headrace.ui.tests.User.enter;
import static org.headrace.ui.tests.User.press;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Button;
import org.headrace.analysis.Analyses;
import org.headrace.analysis.Arguments;
import org.headrace.model.Node;
import org.headrace.model.Pipe;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.Rack;
import org.headrace.model.results.Chart;
import org.headrace.model.results.Frame;
import org.headrace.ui.internal.analysis.AnalysisJob;
import org.headrace.ui.internal.results.ChartCanvas;
import org.headrace.ui.internal.results.ChartsView;
import org.headrace.ui.internal.results.ResultsView;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The slider, the charts, the tables of a run, and the forms of fittings. */
class ResultsOverTimeTest extends WorkbenchCase {
    private static void run(String id) {
        User.act(() -> new AnalysisJob(live(), Analyses.byId(id).orElseThrow(), null, Arguments.defaults()).schedule());
        await(
                "the run",
                () -> live().choice().run() != null
                        && live().choice().run().provenance().analysisId().equals(id));
    }

    private static void push(String text) {
        click(User.find(
                Button.class, "the button " + text, button -> button.getText().equals(text)));
    }

    @AfterEach
    void showTheTable() {
        ask(() -> User.page().showView(ResultsView.ID));
    }

    @Test
    void theSliderMovesTheMapAndTheChartFollowsTheSelection() {
        openExample("town-network");
        run("extended");
        push("›");
        push("›");
        await(
                "the second hour",
                () -> live().choice().run().frame().map(Frame::label).equals(Optional.of("1:00 h")));
        ask(() -> User.page().showView(ChartsView.ID));
        click(place(named(Node.class, "Market")));
        Chart chart = User.find(
                        ChartCanvas.class,
                        "the history of Market",
                        canvas -> canvas.chart()
                                .filter(shown -> shown.lines().get(0).name().equals("Junction Market"))
                                .isPresent())
                .chart()
                .orElseThrow();
        assertEquals(
                List.of(25, 3600.0),
                List.of(
                        chart.lines().get(0).points().size(),
                        chart.marks().get(0).x()));
    }

    @Test
    void aCalibrationIsAppliedAsOneStep() {
        openExample("high-head-plant");
        Pipe penstock = named(Pipe.class, "Upper penstock");
        run("calibration");
        double fitted =
                ask(() -> live().choice().run().value(penstock, "roughness").orElseThrow());
        push("Apply to Model");
        await("the new roughness", () -> Math.abs(penstock.getRoughness() / fitted - 1) < 1e-3);
        User.act(() -> live().commandStack().undo());
        assertEquals(1e-4, penstock.getRoughness());
    }

    @Test
    void aFittingIsAddedAndSizedInTheProperties() {
        openExample("high-head-plant");
        Pipe tunnel = named(Pipe.class, "Headrace tunnel");
        click(along(tunnel, 0.3));
        push("Add...");
        press("Down");
        press("Return");
        await("the rack", () -> tunnel.getFittings().size() == 1);
        enter(Literals.RACK__CLEAR_AREA, "12");
        await("its area", () -> ((Rack) tunnel.getFittings().get(0)).getClearArea() == 12);
    }
}
