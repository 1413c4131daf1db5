package org.headrace.analysis.structural.internal.anchors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headrace.analysis.Analysis;
import org.headrace.analysis.AnalysisContext;
import org.headrace.analysis.ChartKind;
import org.headrace.analysis.Parameter;
import org.headrace.analysis.Refusal;
import org.headrace.analysis.Results;
import org.headrace.analysis.structural.internal.route.PipeString;
import org.headrace.analysis.structural.internal.route.Strings;
import org.headrace.analysis.surge.DesignHeads;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.Element;
import org.headrace.model.Pipe;
import org.headrace.model.query.Routes;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Outcome;
import org.headrace.model.results.Quantity;
import org.headrace.model.validation.Severity;

/** Forces on anchors and the blocks that hold them, after Bundschu, Druckrohrleitungen, 11 to 13. */
public final class AnchorsAnalysis implements Analysis {
    private static final String BLOCKS = "Blocks";
    private static final Parameter<String> PIPES = Parameter.text(
                    "pipes", "Strings through", "names or tags between commas", text -> text)
            .withHelp("If left empty, all with anchors; without any, that through the longest exposed pipe.");
    private static final Parameter<Layout.Kind> KIND = Parameter.choice("string", "Kind of string", Layout.Kind.class)
            .withDefault(Layout.Kind.OPEN)
            .withHelp(
                    "For a string that has no anchors yet: with expansion joints, or closed with rigid or with elastic bends.");
    private static final Parameter<Double> SPACING = Parameter.number(
                    "spacing", "Anchors at most every", Dimension.LENGTH, 5, 1e4)
            .withDefault(150.0)
            .withHelp("For such a string.");
    private static final Parameter<Double> WARM_FULL =
            change("warmingFull", "Warming, full", 10).withHelp("From the temperature at which the string was closed.");
    private static final Parameter<Double> COLD_FULL = change("coolingFull", "Cooling, full", 10);
    private static final Parameter<Double> WARM_EMPTY = change("warmingEmpty", "Warming, empty", 35);
    private static final Parameter<Double> COLD_EMPTY = change("coolingEmpty", "Cooling, empty", 30);
    private static final Parameter<Double> EXTRA = Parameter.number(
                    "extraWeight", "Extra weight", Dimension.FRACTION, 0, 2)
            .withDefault(0.1)
            .withHelp("Of the wall, for flanges and rings.");
    private static final Parameter<Double> FRICTION = Parameter.number(
                    "baseFriction", "Friction of the base", Dimension.NUMBER, 0.05, 2)
            .withDefault(0.6)
            .withHelp("Concrete on the ground. Take it from the site's survey.")
            .inGroup(BLOCKS);
    private static final Parameter<Double> BEARING = Parameter.number(
                    "bearing", "Allowable bearing", Dimension.PRESSURE, 1e4, 1e8)
            .withDefault(1e6)
            .withHelp("The default is for sound rock.")
            .inGroup(BLOCKS);
    private static final Parameter<Double> SLIDING = Parameter.number(
                    "slidingSafety", "Safety against sliding", Dimension.NUMBER, 1, 10)
            .withDefault(1.5)
            .inGroup(BLOCKS);
    private static final Parameter<Double> OVERTURNING = Parameter.number(
                    "overturningSafety", "Against overturning", Dimension.NUMBER, 1, 10)
            .withDefault(1.5)
            .inGroup(BLOCKS);
    private static final Parameter<Double> CONCRETE = Parameter.number(
                    "concreteDensity", "Density of concrete", Dimension.DENSITY, 1000, 5000)
            .withDefault(2300.0)
            .inGroup(BLOCKS);
    private static final Parameter<Double> ASPECT = Parameter.number(
                    "aspect", "Height over side", Dimension.NUMBER, 0.1, 2)
            .withDefault(0.6)
            .withHelp("Of a block that is sized.")
            .inGroup(BLOCKS);

    private static Parameter<Double> change(String name, String label, double usual) {
        return Parameter.number(name, label, Dimension.TEMPERATURE, 0, 150).withDefault(usual);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(
                        Stream.<Parameter<?>>of(
                                PIPES,
                                KIND,
                                SPACING,
                                WARM_FULL,
                                COLD_FULL,
                                WARM_EMPTY,
                                COLD_EMPTY,
                                EXTRA,
                                FRICTION,
                                BEARING,
                                SLIDING,
                                OVERTURNING,
                                CONCRETE,
                                ASPECT),
                        DesignHeads.PARAMETERS.stream())
                .toList();
    }

    @Override
    public List<Quantity> quantities() {
        return AnchorTables.QUANTITIES;
    }

    @Override
    public List<ChartKind> charts() {
        return List.of(AnchorChart.KIND);
    }

    @Override
    public Outcome run(AnalysisContext context, Results results) throws Refusal {
        List<Pipe> named = context.given(PIPES).isEmpty() ? List.of() : context.pipes(context.get(PIPES));
        if (Schemes.pipes(context.scheme()).stream().noneMatch(Strings::isExposed)) {
            throw new Refusal(context.scheme(), "it has no exposed round pipe.");
        }
        DesignHeads heads = new DesignHeads(context, scheme -> {});
        LoadCase.Temperatures temperatures = new LoadCase.Temperatures(
                context.get(WARM_FULL), context.get(COLD_FULL), context.get(WARM_EMPTY), context.get(COLD_EMPTY));
        Block.Ground ground = new Block.Ground(
                context.get(FRICTION),
                context.get(BEARING),
                context.get(SLIDING),
                context.get(OVERTURNING),
                context.get(CONCRETE) * context.scheme().getGravity(),
                context.get(ASPECT));
        Map<String, Element> byId = Schemes.byId(context.scheme());
        AnchorTables tables = new AnchorTables(context.scheme(), results, ground);
        List<Pipe> pipes = new ArrayList<>();
        for (PipeString string : Strings.through(
                heads.scheme(), heads.steady(), named.stream().map(heads::own).toList())) {
            context.checkCancelled();
            List<PipeString.Placed> placed = string.fixtures(Strings::holds);
            if (placed.isEmpty()) {
                placed = Layout.of(string, context.get(KIND), context.get(SPACING));
                for (PipeString.Placed each : placed) {
                    Pipe pipe = (Pipe) byId.get(string.at(each.at()).pipe().getId());
                    each.fixture()
                            .setDistance(
                                    Math.min(Routes.length(pipe), Math.rint(100 * string.onPipe(each.at())) / 100));
                    results.suggest(pipe, each.fixture());
                }
                results.report(
                        Severity.INFO,
                        string.pipes().get(0),
                        "its string had no anchors, so they were placed as for "
                                + (context.get(KIND) == Layout.Kind.RIGID ? "a " : "an ")
                                + KIND.print(context.get(KIND)) + " string. Apply them to the model to move them.");
            }
            CutString frame = new CutString(string, placed);
            List<Loading> loadings = LoadCase.all(frame, temperatures).stream()
                    .map(state -> new Loading(frame, state, heads, 1 + context.get(EXTRA)))
                    .toList();
            StringChecks.of(loadings).forEach(results::report);
            tables.add(frame, loadings);
            pipes.addAll(string.pipes());
        }
        heads.findings().forEach(results::report);
        return Outcome.converged(tables.finish() + " " + heads.source(pipes));
    }
}
