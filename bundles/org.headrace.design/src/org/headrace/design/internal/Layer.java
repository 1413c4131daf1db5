package org.headrace.design.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.headrace.model.Scheme;
import org.headrace.render.internal.Labelling;
import org.headrace.render.internal.MapStyle.Choice;

/** The layers of results. Their names are those in the viewpoint. A later one's colours cover an earlier one's. */
enum Layer {
    STEADY("Steady", List.of("steady"), List.of("pressureHead", "velocity", "flow")),
    SURGE("Surge", List.of("surge"), List.of("maxHead", "minHead")),
    DESIGN("Design", List.of("economic-diameter", "sizing", "wall", "anchors"), List.of()),
    CHOSEN("Chosen", List.of(), List.of());

    private final String id;
    private final List<String> analyses;
    /** Empty for the first of each run. */
    private final List<String> quantities;

    Layer(String id, List<String> analyses, List<String> quantities) {
        this.id = id;
        this.analyses = analyses;
        this.quantities = quantities;
    }

    static boolean isOn(String id, EObject diagram) {
        return Views.many(diagram, "activatedLayers").stream().anyMatch(layer -> id.equals(Views.get(layer, "name")));
    }

    static List<Layer> onIn(EObject diagram) {
        return Stream.of(values()).filter(layer -> isOn(layer.id, diagram)).toList();
    }

    /** One choice for each value to show. Runs are of the scenario on show, so that a label never mixes two. */
    List<Choice> choices(Scheme scheme, Choice chosen) {
        if (this == CHOSEN) {
            return chosen.run() == null
                    ? List.of()
                    : List.of(new Choice(chosen.run(), chosen.nodeQuantity(), chosen.linkQuantity(), Labelling.VALUES));
        }
        String scenario = chosen.run() == null ? "" : chosen.run().provenance().scenarioId();
        return scheme.getRuns().stream()
                .filter(run -> analyses.contains(run.provenance().analysisId())
                        && run.provenance().scenarioId().equals(scenario))
                .flatMap(run -> quantities.isEmpty()
                        ? Stream.of(Choice.of(run))
                        : quantities.stream().map(quantity -> new Choice(run, quantity, quantity, Labelling.VALUES)))
                .toList();
    }
}
