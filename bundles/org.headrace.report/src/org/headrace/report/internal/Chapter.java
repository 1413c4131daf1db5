package org.headrace.report.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headrace.analysis.Analyses;
import org.headrace.analysis.AnalysisDescriptor;
import org.headrace.analysis.AnalysisException;
import org.headrace.analysis.ChartKind;
import org.headrace.analysis.Materials;
import org.headrace.analysis.Parameter;
import org.headrace.hydraulics.units.UnitSystem;
import org.headrace.model.Scheme;
import org.headrace.model.query.Schemes;
import org.headrace.model.query.Snapshot;
import org.headrace.model.results.Provenance;
import org.headrace.model.results.Run;
import org.headrace.model.results.Runs;
import org.headrace.model.results.Target;
import org.headrace.model.validation.Finding;
import org.headrace.render.internal.ChartPainter;
import org.headrace.render.internal.MapExport;
import org.headrace.render.internal.MapPainter;
import org.headrace.render.internal.MapScene;
import org.headrace.render.internal.MapStyle;
import org.headrace.render.internal.Viewport;

/** The part of a report on one run. */
record Chapter(Scheme scheme, Run run, boolean stale) {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 440;
    private static final int MOST_LINES = 3000;

    String title() {
        return Runs.title(scheme, run);
    }

    String verdict() {
        return stale
                ? "Out of date: the model has changed since, so its results are left out."
                : run.outcome().message();
    }

    List<Finding> findings() {
        return stale ? List.of() : Runs.remarks(run);
    }

    boolean hasResults() {
        return !stale && run.outcome().isConverged();
    }

    static void map(Html html, Scheme scheme, Run run) throws IOException {
        MapScene scene = new MapScene(scheme);
        MapStyle style = new MapStyle(scheme, MapStyle.Choice.of(run), List.of());
        Viewport view = MapExport.view(scene, style, WIDTH + 200);
        if (scene.courses().size() > MOST_LINES) {
            html.pixels(view.width(), view.height(), g -> MapPainter.paint(g, scene, style, view));
        } else {
            html.picture(view.width(), view.height(), g -> MapPainter.paint(g, scene, style, view));
        }
    }

    void write(Html html) throws IOException {
        html.tag(hasResults() ? "p" : "p class=\"notice\"", verdict());
        if (stale) {
            return;
        }
        if (!run.findings().isEmpty()) {
            html.tag("h3", "Findings").findings(run.findings());
        }
        UnitSystem units = Schemes.units(scheme);
        if (!run.columns(Target.NETWORK).isEmpty()) {
            html.tag("h3", "Totals")
                    .table(
                            List.of("Quantity", "Value"),
                            run.columns(Target.NETWORK).stream()
                                    .map(column -> List.of(
                                            column.quantity().label(),
                                            column.quantity().format(column.at(0), units)))
                                    .toList());
        }
        if (!run.columns(Target.NODE).isEmpty() || !run.columns(Target.LINK).isEmpty()) {
            map(html, scheme, run);
        }
        try {
            charts(html, units);
            settings(html, units);
        } catch (AnalysisException e) {
            html.tag("p class=\"notice\"", e.getMessage());
        }
        RunTables.tables(scheme, run).stream()
                .filter(table -> !table.id().equals(Materials.ID) && !table.id().equals("totals"))
                .forEach(table -> html.table(table, units));
    }

    private void charts(Html html, UnitSystem units) throws IOException, AnalysisException {
        MapStyle.Choice choice = MapStyle.Choice.of(run);
        ChartKind.Request request = new ChartKind.Request(
                Snapshot.of(scheme, Runs.scenario(scheme, run).orElse(null)).scheme(),
                run,
                List.of(),
                List.of(choice.nodeQuantity(), choice.linkQuantity()));
        for (ChartKind kind : ChartKind.of(run)) {
            try {
                ChartPainter painter = new ChartPainter(kind.maker().make(request), units);
                html.picture(WIDTH, HEIGHT, g -> painter.paint(g, WIDTH, HEIGHT));
            } catch (ChartKind.NothingToPlot e) {
                // It needs a selection, or elements that this scheme does not have.
            } catch (RuntimeException | LinkageError e) {
                html.tag(
                        "p class=\"notice\"",
                        "The chart \"" + kind.title() + "\" failed through a fault of its plug-in.");
            }
        }
    }

    /** Every parameter that has a value, so that defaults are signed for too. */
    private void settings(Html html, UnitSystem units) throws AnalysisException {
        Optional<AnalysisDescriptor> analysis = Analyses.byId(run.provenance().analysisId());
        List<List<String>> rows = new ArrayList<>();
        if (analysis.isEmpty()) {
            run.provenance().settings().forEach(setting -> rows.add(List.of(setting.name(), setting.value(), "set")));
        }
        for (Parameter<?> parameter :
                analysis.isEmpty() ? List.<Parameter<?>>of() : analysis.get().parameters()) {
            List<String> given = run.provenance().settings().stream()
                    .filter(setting -> setting.name().equals(parameter.name()))
                    .map(Provenance.Setting::value)
                    .toList();
            String value = (given.isEmpty() ? Stream.of(parameter.defaultText()) : given.stream())
                    .filter(text -> !text.isEmpty())
                    .map(text -> inUnits(parameter, text, units))
                    .collect(Collectors.joining("; "));
            if (!value.isEmpty()) {
                rows.add(List.of(parameter.label(), value, given.isEmpty() ? "default" : "set"));
            }
        }
        if (!rows.isEmpty()) {
            html.tag("h3", "Assumptions").table(List.of("Parameter", "Value", "Origin"), rows);
        }
    }

    private static String inUnits(Parameter<?> parameter, String text, UnitSystem units) {
        try {
            return parameter.parse(text) instanceof Double number ? units.format(number, parameter.dimension()) : text;
        } catch (IllegalArgumentException e) {
            return text;
        }
    }
}
