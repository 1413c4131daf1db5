package org.headrace.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.headrace.model.Element;
import org.headrace.model.Pipe;
import org.headrace.model.Scenario;
import org.headrace.model.Scheme;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Schemes;
import org.headrace.model.query.Snapshot;
import org.headrace.model.results.Provenance;
import org.headrace.model.results.Run;
import org.headrace.model.validation.Finding;
import org.headrace.model.validation.Validator;

/** What an analysis is given. */
public final class AnalysisContext {
    private final Snapshot snapshot;
    private final Arguments arguments;
    private final List<Run> prerequisites;
    private final IProgressMonitor monitor;
    private Map<String, List<Element>> byName;
    private boolean sawScenarios;

    AnalysisContext(Snapshot snapshot, Arguments arguments, List<Run> prerequisites, IProgressMonitor monitor) {
        this.snapshot = snapshot;
        this.arguments = arguments;
        this.prerequisites = prerequisites;
        this.monitor = monitor;
    }

    /** A private copy of the scheme with the scenario applied. It must not be changed. */
    public Scheme scheme() {
        return snapshot.scheme();
    }

    /** The copy with its scenario and events. */
    public Snapshot snapshot() {
        return snapshot;
    }

    /** A new copy under another scenario, or under none for null, which the caller may change. The run then goes out of date with any scenario. */
    public Snapshot under(Scenario scenario) {
        sawScenarios = true;
        return snapshot.under(scenario);
    }

    /**
     * Valid copies under the scenarios that a user has named.
     *
     * @param names between commas, or "all" for those that pass the test
     * @throws Refusal if one does not exist or has an error
     */
    public List<Snapshot> under(String names, Predicate<Scenario> inAll) throws Refusal {
        sawScenarios = true;
        List<Scenario> chosen = new ArrayList<>();
        if (names.equalsIgnoreCase("all")) {
            chosen.addAll(scheme().getScenarios().stream().filter(inAll).toList());
        } else {
            for (String name :
                    named(Scenario.class, names).isPresent() ? new String[] {names} : names.split("\\s*,\\s*")) {
                chosen.add(require(Scenario.class, name));
            }
        }
        List<Snapshot> copies = chosen.stream().map(snapshot::under).toList();
        for (Snapshot copy : copies) {
            Optional<Finding> error = Validator.validate(copy.scheme()).stream()
                    .filter(Finding::isError)
                    .findFirst();
            if (error.isPresent()) {
                throw new Refusal(
                        copy.scenario().orElseThrow(),
                        "it has an error. " + error.get().message());
            }
        }
        return copies;
    }

    /** The element that a parameter names. */
    public <E extends Element> E require(Class<E> kind, String name) throws Refusal {
        return named(kind, name)
                .orElseThrow(() -> new Refusal(
                        scheme(),
                        "it has no "
                                + kind.getSimpleName()
                                        .replaceAll("(?<=.)(?=\\p{Lu})", " ")
                                        .toLowerCase(Locale.ROOT) + " \"" + name + "\"."));
    }

    long fingerprint() {
        return sawScenarios ? snapshot.fingerprintOfAllScenarios() : snapshot.fingerprint();
    }

    /** The value of a parameter: as given, or else its default. */
    public <T> T get(Parameter<T> parameter) {
        return arguments.get(parameter);
    }

    /** The values given for a repeatable parameter, or for one that has no default. */
    public <T> List<T> given(Parameter<T> parameter) {
        return arguments.given(parameter);
    }

    /** The value that was given, if one was. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        return given(parameter).stream().findFirst();
    }

    /** Runs another analysis on any snapshot, with settings as {@code --set} takes them. Cancelling reaches it. */
    public Run run(String analysisId, Snapshot on, List<Provenance.Setting> settings) throws Refusal {
        AnalysisDescriptor other = Analyses.byId(analysisId)
                .orElseThrow(() ->
                        new Refusal(scheme(), "the analysis \"" + analysisId + "\" is needed, and is not installed."));
        try {
            return Runner.run(other, on, Arguments.of(other.parameters(), settings), new NullProgressMonitor() {
                @Override
                public boolean isCanceled() {
                    return monitor.isCanceled();
                }
            });
        } catch (AnalysisException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    /** The pipes that a parameter names between commas, each by its name or its tag. */
    public List<Pipe> pipes(String names) throws Refusal {
        Set<Pipe> found = new LinkedHashSet<>();
        for (String name : named(Pipe.class, names).isPresent() ? new String[] {names} : names.split("\\s*,\\s*")) {
            List<Pipe> tagged = named(Pipe.class, name).isPresent()
                    ? List.of()
                    : Schemes.pipes(scheme()).stream()
                            .filter(pipe -> name.equals(pipe.getTag()))
                            .toList();
            found.addAll(tagged.isEmpty() ? List.of(require(Pipe.class, name)) : tagged);
        }
        return List.copyOf(found);
    }

    /** The converged run of one of the {@link Analysis#prerequisites}. */
    public Run prerequisite(String analysisId) {
        return prerequisites.stream()
                .filter(run -> run.provenance().analysisId().equals(analysisId))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("\"" + analysisId + "\" is not declared as a prerequisite"));
    }

    /** The node or link that a parameter names, if there is one. */
    public <E extends Element> Optional<E> named(Class<E> kind, String name) {
        if (byName == null) {
            byName = Schemes.elements(scheme()).stream().collect(Collectors.groupingBy(Elements::name));
        }
        return byName.getOrDefault(name, List.of()).stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }

    /** Where to report progress. */
    public IProgressMonitor monitor() {
        return monitor;
    }

    /** Throws if the user has cancelled. Call it several times a second. */
    public void checkCancelled() {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
    }
}
