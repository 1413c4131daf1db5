package org.headrace.analysis.calibration.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.analysis.ChartKind;
import org.headrace.analysis.Refusal;
import org.headrace.analysis.steady.SteadyReport;
import org.headrace.hydraulics.FrictionLaws;
import org.headrace.hydraulics.Liquid;
import org.headrace.hydraulics.Regime;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.FieldTest;
import org.headrace.model.Gauge;
import org.headrace.model.Node;
import org.headrace.model.Pipe;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Pipes;
import org.headrace.model.query.Routes;
import org.headrace.model.results.Chart;
import org.headrace.model.results.Quantity;
import org.headrace.model.results.ResultTable;
import org.headrace.model.results.Run;

/** The single measurements beside the fit, as tables and on the Moody and x-y diagrams. */
final class Readings {
    static final List<ChartKind> CHARTS = List.of(
            new ChartKind("moody", "Moody diagram", Readings::moody),
            new ChartKind("regime", "x-y diagram", Readings::regimes));
    private static final String TABLE = "readings";
    private static final List<Quantity> COLUMNS = List.of(
            Quantity.ofLinks("reynolds", "Reynolds number", Dimension.NUMBER, "In the longest pipe of the test."),
            Quantity.ofLinks("frictionFactor", "Measured λ", Dimension.NUMBER, "In that pipe."),
            Quantity.ofLinks("x", "x", Dimension.NUMBER, "log(Re·ε·√(λ/8)) with ε = k/D."),
            Quantity.ofLinks("y", "y", Dimension.NUMBER, "1/√λ + 2·log ε."),
            Quantity.ofLinks(
                    "fittedFactor", "Fitted λ", Dimension.NUMBER, "By Colebrook-White with the fitted roughness."),
            Quantity.ofLinks("flow", "Flow", Dimension.FLOW, "As measured."),
            Quantity.ofLinks("frictionLoss", "Friction loss", Dimension.HEAD, "As measured, less the local losses."),
            Quantity.ofLinks("residual", "Residual", Dimension.HEAD, "Measured less fitted."));

    private final Liquid liquid;
    private final List<ResultTable.Row> rows = new ArrayList<>();
    private final List<ResultTable.Row> gauges = new ArrayList<>();

    Readings(Liquid liquid) {
        this.liquid = liquid;
    }

    private double reynolds(Pipe pipe, double flow) {
        return flow / Pipes.area(pipe) * Pipes.hydraulicDiameter(pipe) / liquid.viscosity();
    }

    private double lambda(Pipe pipe, double flow, double roughness) {
        return Pipes.friction(pipe, FrictionLaws.COLEBROOK_WHITE, roughness, liquid)
                        .gradient(flow)
                * Pipes.hydraulicDiameter(pipe)
                / liquid.velocityHead(flow / Pipes.area(pipe));
    }

    Regime regime(Pipe pipe, double flow, double roughness) {
        return Regime.of(
                reynolds(pipe, flow), lambda(pipe, flow, roughness), roughness / Pipes.hydraulicDiameter(pipe));
    }

    void add(FieldTest test, Experiment experiment, double roughness) throws Refusal {
        double[] residuals = experiment.residuals(roughness);
        Pipe longest = Collections.max(experiment.pipes(), Comparator.comparingDouble(Routes::length));
        for (int i = 0; i < residuals.length; i++) {
            if (experiment instanceof SectionExperiment section) {
                double flow = test.getReadings().get(i).getFlow();
                double friction = section.friction(test.getReadings().get(i));
                addPoint(test, longest, flow, roughness, friction, residuals[i]);
            } else {
                Gauge gauge = test.getGauges().get(i);
                boolean head = gauge.getElement() instanceof Node;
                gauges.add(ResultTable.Row.of(
                        gauge.getElement(),
                        List.of(Elements.name(test), Elements.describe(gauge.getElement())),
                        head ? gauge.getValue() : Double.NaN,
                        head ? residuals[i] : Double.NaN,
                        head ? Double.NaN : gauge.getValue(),
                        head ? Double.NaN : residuals[i]));
            }
        }
    }

    private void addPoint(FieldTest test, Pipe pipe, double flow, double roughness, double friction, double residual) {
        double fitted = lambda(pipe, flow, roughness);
        double lambda = friction > 0 ? fitted * friction / (friction - residual) : Double.NaN;
        double relative = roughness > 0 ? roughness / Pipes.hydraulicDiameter(pipe) : Double.NaN;
        rows.add(ResultTable.Row.of(
                test,
                List.of(
                        Elements.name(test),
                        regime(pipe, flow, roughness).name().toLowerCase(Locale.ROOT)),
                reynolds(pipe, flow),
                lambda,
                Math.log10(Regime.roughnessReynolds(reynolds(pipe, flow), lambda, relative)),
                1 / Math.sqrt(lambda) + 2 * Math.log10(relative),
                fitted,
                flow,
                friction,
                residual));
    }

    List<ResultTable> tables() {
        return Stream.of(
                        new ResultTable(TABLE, "Readings", List.of("Test", "Regime"), COLUMNS, rows),
                        new ResultTable(
                                "gauges",
                                "Gauges",
                                List.of("Test", "At"),
                                List.of(
                                        Quantity.ofNodes("head", "Head", Dimension.HEAD, "As measured."),
                                        Quantity.ofNodes(
                                                "headResidual",
                                                "Head residual",
                                                Dimension.HEAD,
                                                "Measured less fitted."),
                                        Quantity.ofLinks("flow", "Flow", Dimension.FLOW, "As measured."),
                                        Quantity.ofLinks(
                                                "flowResidual",
                                                "Flow residual",
                                                Dimension.FLOW,
                                                "Measured less fitted.")),
                                gauges))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static List<Chart.Line> lines(Run run, int x, int y, Chart.Style style, String suffix)
            throws ChartKind.NothingToPlot {
        List<Chart.Line> lines = run.details().tables().stream()
                .filter(table -> table.id().equals(TABLE))
                .flatMap(table -> table.rows().stream())
                .filter(row -> !row.values().get(x).isNaN())
                .sorted(Comparator.comparing(row -> row.values().get(x)))
                .collect(Collectors.groupingBy(
                        row -> row.texts().get(0),
                        TreeMap::new,
                        Collectors.mapping(
                                row -> new Chart.Point(
                                        row.values().get(x), row.values().get(y)),
                                Collectors.toList())))
                .entrySet()
                .stream()
                .map(test -> new Chart.Line(test.getKey() + suffix, style, test.getValue()))
                .toList();
        if (lines.isEmpty()) {
            throw new ChartKind.NothingToPlot("This chart needs a test of a section"
                    + (x > 0 ? " whose roughness is above zero." : ", with readings of flow and loss."));
        }
        return lines;
    }

    private static Chart moody(ChartKind.Request request) throws ChartKind.NothingToPlot {
        return SteadyReport.moody(
                "Measurements on the Moody diagram",
                Stream.concat(
                                lines(request.run(), 0, 1, Chart.Style.POINTS, "").stream(),
                                lines(request.run(), 0, 4, Chart.Style.SOLID, ", fitted").stream())
                        .toList());
    }

    /** Müller and Stratmann's equations 7 to 9. */
    private static Chart regimes(ChartKind.Request request) throws ChartKind.NothingToPlot {
        List<Chart.Line> lines = new ArrayList<>(lines(request.run(), 2, 3, Chart.Style.POINTS, ""));
        DoubleSummaryStatistics xs = DoubleStream.concat(
                        DoubleStream.of(-0.6, 2.4),
                        lines.stream().flatMap(line -> line.points().stream()).mapToDouble(Chart.Point::x))
                .summaryStatistics();
        lines.add(
                0,
                new Chart.Line(
                        "Colebrook-White",
                        Chart.Style.STRUCTURE,
                        IntStream.rangeClosed(0, 80)
                                .mapToDouble(i -> xs.getMin() + (xs.getMax() - xs.getMin()) * i / 80)
                                .mapToObj(x ->
                                        new Chart.Point(x, 2 * x + 1.141 - 2 * Math.log10(3.3012 + Math.pow(10, x))))
                                .toList()));
        lines.add(
                0,
                new Chart.Line(
                        "smooth",
                        Chart.Style.GUIDE,
                        List.of(new Chart.Point(xs.getMin(), 2 * xs.getMin() + 0.104), new Chart.Point(0.7, 1.504))));
        lines.add(
                0,
                new Chart.Line(
                        "rough",
                        Chart.Style.GUIDE,
                        List.of(new Chart.Point(0, 1.141), new Chart.Point(xs.getMax(), 1.141))));
        return new Chart(
                "Flow regime",
                Chart.Axis.of("x = log(Re·ε·√(λ/8))", Dimension.NUMBER),
                Chart.Axis.of("y = 1/√λ + 2·log ε", Dimension.NUMBER),
                lines,
                List.of());
    }
}
