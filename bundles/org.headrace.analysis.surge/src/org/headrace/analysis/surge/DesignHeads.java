package org.headrace.analysis.surge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headrace.analysis.AnalysisContext;
import org.headrace.analysis.Parameter;
import org.headrace.analysis.Profile;
import org.headrace.analysis.Refusal;
import org.headrace.analysis.surge.internal.SurgeQuantities;
import org.headrace.analysis.surge.internal.SurgeSettings;
import org.headrace.analysis.surge.internal.WaveSpeeds;
import org.headrace.analysis.surge.internal.events.EventText;
import org.headrace.analysis.surge.internal.formulas.FormulasAnalysis;
import org.headrace.hydraulics.Polyline;
import org.headrace.model.Element;
import org.headrace.model.Event;
import org.headrace.model.EventKind;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Pipe;
import org.headrace.model.Scheme;
import org.headrace.model.Valve;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Events;
import org.headrace.model.query.Paths;
import org.headrace.model.query.Pipes;
import org.headrace.model.query.Routes;
import org.headrace.model.query.Schemes;
import org.headrace.model.query.Snapshot;
import org.headrace.model.results.Along;
import org.headrace.model.results.Chart;
import org.headrace.model.results.Outcome;
import org.headrace.model.results.Provenance;
import org.headrace.model.results.Quantity;
import org.headrace.model.results.Run;
import org.headrace.model.validation.Finding;
import org.headrace.model.validation.Severity;
import org.headrace.solver.LinkState;
import org.headrace.solver.SteadySolver;
import org.headrace.solver.SteadyState;

/**
 * The heads to design a scheme for: the worst surge envelope of its events, and the closed formulas where it has no
 * event that stops the flow.
 */
public final class DesignHeads {
    /** Where the design pressure comes from. */
    public enum Source {
        /** The events if there are any, and the formulas if none of them stops the flow. */
        AUTO,
        /** The events alone. */
        SURGE,
        /** The formulas alone. */
        FORMULAS
    }

    /** The heads at a share of a pipe's length, and the level of its axis there. */
    public record Station(double share, double elevation, double highest, double lowest) {}

    private static final String GROUP = "Design pressure";
    private static final Parameter<Source> SOURCE = Parameter.choice("pressure", "Taken from", Source.class)
            .withDefault(Source.AUTO)
            .withHelp("auto takes the worst surge of all events, and the formulas if no event stops the flow.")
            .inGroup(GROUP);
    private static final List<Parameter<?>> OF_SURGE =
            List.of(SurgeSettings.EVENT, SurgeSettings.SCENARIOS, SurgeSettings.DURATION, SurgeSettings.WAVE_SPEED);
    private static final List<Parameter<?>> OF_FORMULAS =
            List.of(FormulasAnalysis.CLOSING, FormulasAnalysis.OPENING, SurgeSettings.WAVE_SPEED);
    private static final Set<EventKind> STOPPING =
            EnumSet.of(EventKind.CLOSE, EventKind.REJECT, EventKind.TRIP, EventKind.FLOW, EventKind.DEMAND);

    /** What an analysis that uses these heads must declare too. */
    public static final List<Parameter<?>> PARAMETERS = Stream.concat(
                    Stream.<Parameter<?>>of(SOURCE),
                    Stream.concat(OF_SURGE.stream(), OF_FORMULAS.stream())
                            .distinct()
                            .map(parameter -> parameter.inGroup(GROUP)))
            .toList();

    private final Snapshot snapshot;
    private final Map<String, Element> byId;
    private final SteadyState steady;
    private final Map<String, List<Along>> highest = new HashMap<>();
    private final Map<String, List<Along>> lowest = new HashMap<>();
    private final List<String> sources = new ArrayList<>();
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final WaveSpeeds waveSpeeds;
    private final Map<Node, Double> levels = new HashMap<>();

    /**
     * Computes them for the context's scheme with some changes, such as a trial diameter. The events' scenarios are
     * laid over the scheme as it stands; the steady state and the formulas are those of the context's scenario.
     */
    public DesignHeads(AnalysisContext context, Consumer<Scheme> changes) throws Refusal {
        Scheme base = context.under(null).scheme();
        changes.accept(base);
        snapshot = context.under(context.snapshot().scenario().orElse(null));
        changes.accept(snapshot.scheme());
        byId = Schemes.byId(scheme());
        steady =
                SteadySolver.solve(scheme(), SteadySolver.DEFAULT_ACCURACY, SteadySolver.DEFAULT_ITERATION_LIMIT, null);
        waveSpeeds = new WaveSpeeds(context.find(SurgeSettings.WAVE_SPEED));
        List<EventText> typed = context.given(SurgeSettings.EVENT);
        List<Snapshot> stored =
                context.under(context.find(SurgeSettings.SCENARIOS).orElse("all"), Events::happenIn);
        Source source = context.get(SOURCE);
        if (source == Source.SURGE && typed.isEmpty() && stored.isEmpty()) {
            throw new Refusal(
                    context.scheme(), "it has no event to take a surge from. Add one to a scenario, or set one.");
        }
        if (source != Source.FORMULAS && !stored.isEmpty()) {
            take(
                    context.run(
                            "surge",
                            Snapshot.of(base),
                            Stream.concat(
                                            settings(context, List.of(SurgeSettings.DURATION, SurgeSettings.WAVE_SPEED))
                                                    .stream(),
                                            Stream.of(new Provenance.Setting(
                                                    SurgeSettings.SCENARIOS.name(),
                                                    context.find(SurgeSettings.SCENARIOS)
                                                            .orElse("all"))))
                                    .toList()),
                    "the surge envelope of "
                            + stored.stream()
                                    .map(each -> Elements.name(each.scenario().orElseThrow()))
                                    .collect(Collectors.joining(", ")));
        }
        if (source != Source.FORMULAS && !typed.isEmpty()) {
            take(
                    context.run(
                            "surge",
                            Snapshot.of(scheme()),
                            settings(
                                    context,
                                    List.of(SurgeSettings.EVENT, SurgeSettings.DURATION, SurgeSettings.WAVE_SPEED))),
                    "the surge envelope of "
                            + typed.stream().map(event -> "\"" + event + "\"").collect(Collectors.joining(", ")));
        }
        boolean stops = Stream.concat(
                        typed.stream().map(EventText::kind),
                        stored.stream().flatMap(each -> each.events().stream()).map(Event::getKind))
                .anyMatch(STOPPING::contains);
        if (source == Source.FORMULAS || source == Source.AUTO && !stops) {
            Run formulas = context.run("surge-formulas", Snapshot.of(scheme()), settings(context, OF_FORMULAS));
            if (formulas.outcome().isConverged()) {
                take(
                        formulas,
                        "the closed formulas (" + formulas.outcome().message().replaceFirst("\\.$", "") + ")");
            }
        }
    }

    private static List<Provenance.Setting> settings(AnalysisContext context, List<Parameter<?>> parameters) {
        return parameters.stream()
                .flatMap(parameter -> given(context, parameter))
                .toList();
    }

    private static <T> Stream<Provenance.Setting> given(AnalysisContext context, Parameter<T> parameter) {
        return context.given(parameter).stream()
                .map(value -> new Provenance.Setting(parameter.name(), parameter.print(value)));
    }

    private void take(Run run, String source) throws Refusal {
        if (!run.outcome().isConverged()) {
            throw new Refusal(new Outcome(
                    run.outcome().kind(),
                    run.outcome().elementId(),
                    run.outcome().message() + " Without the surge there is no design pressure."));
        }
        sources.add(source);
        findings.addAll(run.findings().stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .toList());
        for (Along along : run.details().along()) {
            Quantity quantity = along.values().quantity();
            if (quantity.equals(SurgeQuantities.PIPE_MAX_HEAD) || quantity.equals(SurgeQuantities.PIPE_MIN_HEAD)) {
                (quantity.equals(SurgeQuantities.PIPE_MAX_HEAD) ? highest : lowest)
                        .computeIfAbsent(along.linkId(), id -> new ArrayList<>())
                        .add(along);
            }
        }
    }

    /** The changed copy of the scheme. The other methods take its elements. */
    public Scheme scheme() {
        return snapshot.scheme();
    }

    /** The element of that copy which stands for one of any other copy. */
    @SuppressWarnings("unchecked")
    public <E extends Element> E own(E element) {
        return (E) byId.get(element.getId());
    }

    /** Its steady state. */
    public SteadyState steady() {
        return steady;
    }

    /** The highest steady head of the nodes that pipes and plain valves join to this one, which it has when the flow stops. */
    public double staticHead(Node node) {
        if (levels.isEmpty()) {
            Paths paths = new Paths(scheme());
            for (Node start : Schemes.nodes(scheme())) {
                if (!levels.containsKey(start)) {
                    Set<Node> zone = paths.distances(
                                    List.of(start), leg -> joins(leg.link()) ? 0 : Double.POSITIVE_INFINITY)
                            .keySet();
                    double level = zone.stream().mapToDouble(this::head).max().orElseThrow();
                    zone.forEach(member -> levels.put(member, level));
                }
            }
        }
        return levels.get(node);
    }

    private boolean joins(Link link) {
        return !steady.state(link).isShut()
                && (link instanceof Pipe || link instanceof Valve && steady.state(link) != LinkState.ACTIVE);
    }

    private double head(Node node) {
        return steady.head(node).orElse(node.getElevation());
    }

    /** The heads at both ends, at each bend and at each point of the envelopes. They are straight in between. */
    public List<Station> stations(Pipe pipe) {
        List<Along> highs = highest.getOrDefault(pipe.getId(), List.of());
        List<Along> lows = lowest.getOrDefault(pipe.getId(), List.of());
        Polyline elevation = Routes.axis(pipe);
        double sudden = highs.isEmpty()
                ? waveSpeeds.of(pipe) * Math.abs(steady.flow(pipe)) / Pipes.area(pipe) / scheme().getGravity()
                : 0;
        double vapour = (Schemes.vapourPressure(scheme()) - scheme().getAtmosphericPressure())
                / Schemes.liquid(scheme()).specificWeight();
        return Stream.concat(Profile.axis(pipe).stream(), highs.stream().flatMap(along -> along.points().stream()))
                .map(Chart.Point::x)
                .distinct()
                .sorted()
                .map(share -> {
                    double own = head(pipe.getFrom()) + share * (head(pipe.getTo()) - head(pipe.getFrom()));
                    double high = highs.stream()
                            .mapToDouble(along -> along.at(share))
                            .reduce(highs.isEmpty() ? staticHead(pipe.getFrom()) + sudden : own, Math::max);
                    double low =
                            lows.stream().mapToDouble(along -> along.at(share)).reduce(own - sudden, Math::min);
                    return new Station(share, elevation.at(share), high, Math.max(low, elevation.at(share) + vapour));
                })
                .toList();
    }

    /** The highest head above the axis, over the share of a pipe's length. */
    public Polyline pressureHeads(Pipe pipe) {
        List<Station> stations = stations(pipe);
        return new Polyline(
                stations.stream().mapToDouble(Station::share).toArray(),
                stations.stream()
                        .mapToDouble(station -> station.highest() - station.elevation())
                        .toArray());
    }

    /** A sentence on where the heads of these pipes come from. */
    public String source(Collection<Pipe> pipes) {
        long outside = pipes.stream()
                .filter(pipe -> !highest.containsKey(pipe.getId()))
                .count();
        String sudden = "Joukowsky's rise for a sudden stop, on the static head";
        return "The design pressure is from "
                + (outside == pipes.size()
                        ? sudden
                        : String.join(" and ", sources)
                                + (outside == 0
                                        ? ""
                                        : "; for " + outside + (outside == 1 ? " pipe" : " pipes")
                                                + " off those lines it is " + sudden))
                + ".";
    }

    /** The warnings and errors of the surge, which bear on whatever is designed from it. */
    public List<Finding> findings() {
        return Stream.concat(findings.stream(), waveSpeeds.finding().stream()).toList();
    }
}
