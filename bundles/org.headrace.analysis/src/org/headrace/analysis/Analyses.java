package org.headrace.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;

/** The installed analyses. */
public final class Analyses {
    private static final List<AnalysisDescriptor> ALL = read();

    private Analyses() {}

    /** Every analysis, ordered by the rank that it declares, and then by id. */
    public static List<AnalysisDescriptor> all() {
        return ALL;
    }

    /** The analysis with this id. */
    public static Optional<AnalysisDescriptor> byId(String id) {
        return ALL.stream().filter(analysis -> analysis.id().equals(id)).findFirst();
    }

    private static List<AnalysisDescriptor> read() {
        List<AnalysisDescriptor> found = new ArrayList<>();
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.headrace.analysis.analyses")) {
            AnalysisDescriptor analysis = new AnalysisDescriptor(element);
            boolean complete = Stream.of("id", "name", "description", "class")
                    .allMatch(name -> element.getAttribute(name) != null);
            if (complete && found.stream().noneMatch(other -> other.id().equals(analysis.id()))) {
                found.add(analysis);
            } else {
                ILog.of(Analyses.class)
                        .error("An analysis of the plug-in " + analysis.contributor() + " is left out: "
                                + (complete
                                        ? "the id \"" + analysis.id() + "\" is taken."
                                        : "it needs an id, a name, a description and a class."));
            }
        }
        found.sort(Comparator.comparing(AnalysisDescriptor::rank).thenComparing(AnalysisDescriptor::id));
        return List.copyOf(found);
    }
}
