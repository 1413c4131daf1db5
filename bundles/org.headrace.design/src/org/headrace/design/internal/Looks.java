package org.headrace.design.internal;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.headrace.model.Element;
import org.headrace.model.Scheme;
import org.headrace.model.Subsystem;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Target;
import org.headrace.model.validation.Finding;
import org.headrace.model.validation.Severity;
import org.headrace.render.internal.MapStyle;
import org.headrace.render.internal.MapStyle.Choice;
import org.headrace.ui.internal.document.LiveScheme;

/** The results and findings of a scheme, sorted for its diagrams. One lives until the next change. */
final class Looks {
    private static final Map<MapStyle, Looks> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private final Map<Layer, List<MapStyle>> styles = new EnumMap<>(Layer.class);
    private final Map<String, List<Finding>> findings;
    private final MapStyle plain;

    private Looks(Scheme scheme, Choice chosen, List<Finding> found) {
        findings = found.stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .collect(Collectors.groupingBy(Finding::elementId));
        plain = new MapStyle(scheme, Choice.of(null), List.of());
        for (Layer layer : Layer.values()) {
            styles.put(
                    layer,
                    layer.choices(scheme, chosen).stream()
                            .map(choice -> new MapStyle(scheme, choice, List.of()))
                            .toList());
        }
    }

    static Looks of(Element element) {
        Scheme scheme = Schemes.of(element).orElseGet(() -> Schemes.create(""));
        return LiveScheme.of(scheme)
                .map(live ->
                        KNOWN.computeIfAbsent(live.style(), key -> new Looks(scheme, live.choice(), live.findings())))
                .orElseGet(() -> new Looks(scheme, Choice.of(null), List.of()));
    }

    /** The styles of the layers that are on and have a quantity for nodes, or for links. */
    List<MapStyle> shown(Target target, EObject diagram) {
        return Layer.onIn(diagram).stream()
                .flatMap(layer -> styles.get(layer).stream())
                .filter(style -> style.scale(target).isPresent())
                .toList();
    }

    /** The style that gives the colours: the first of the uppermost layer. */
    MapStyle colouring(Target target, EObject diagram) {
        return Layer.onIn(diagram).stream()
                .flatMap(layer -> styles.get(layer).stream()
                        .filter(style -> style.scale(target).isPresent())
                        .limit(1))
                .reduce((lower, upper) -> upper)
                .orElse(plain);
    }

    /** The warnings and errors of an element; for a subsystem, also those of all that is in it. */
    List<Finding> findings(Element element) {
        Stream<? extends Element> inside = element instanceof Subsystem part
                ? Stream.concat(Schemes.nodes(part).stream(), Schemes.links(part).stream())
                : Stream.empty();
        return Stream.concat(Stream.of(element), inside)
                .flatMap(each -> findings.getOrDefault(each.getId(), List.of()).stream())
                .toList();
    }
}
