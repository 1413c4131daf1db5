package org.headrace.model.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * What plug-ins contribute to an extension point. Outside OSGi, as in a plain JUnit test, the plug-ins are the
 * {@code plugin.xml} files on the class path.
 */
public final class Extensions {
    /** An instance of a contributed class, and the symbolic name of its plug-in. */
    public record Contribution<T>(String plugin, T instance) {
        /** A failure of the instance, with a message that names the plug-in. */
        public RuntimeException blame(Throwable cause) {
            return new IllegalStateException("The plug-in " + plugin + " failed: " + reason(cause), cause);
        }
    }

    private static final Set<String> FAULTS = new CopyOnWriteArraySet<>();
    private static final IExtensionRegistry REGISTRY =
            Optional.ofNullable(RegistryFactory.getRegistry()).orElseGet(Extensions::ofClassPath);

    private Extensions() {}

    /** The declarations at a point. Headrace's own come first, so that no plug-in can take their place. */
    public static List<IConfigurationElement> at(String point) {
        return Stream.of(REGISTRY.getConfigurationElementsFor(point))
                .sorted(Comparator.comparing((IConfigurationElement element) ->
                                !element.getContributor().getName().startsWith("org.headrace."))
                        .thenComparing(element ->
                                !point.startsWith(element.getContributor().getName() + "."))
                        .thenComparing(element -> element.getContributor().getName()))
                .toList();
    }

    /** An instance of each declaration's {@code class}. Those that fail are left out, and noted among the {@link #faults}. */
    public static <T> List<Contribution<T>> load(String point, Class<T> type) {
        List<Contribution<T>> loaded = new ArrayList<>();
        for (IConfigurationElement element : at(point)) {
            String plugin = element.getContributor().getName();
            try {
                loaded.add(new Contribution<>(plugin, type.cast(element.createExecutableExtension("class"))));
            } catch (CoreException | RuntimeException | LinkageError e) {
                noteFault("A " + element.getName() + " of the plug-in " + plugin + " is left out: " + reason(e));
            }
        }
        return List.copyOf(loaded);
    }

    /** Keeps a sentence on a contribution that had to be left out. */
    public static void noteFault(String message) {
        FAULTS.add(message);
    }

    /** Why contributions were left out so far. */
    public static List<String> faults() {
        return List.copyOf(FAULTS);
    }

    private static String reason(Throwable cause) {
        return Objects.toString(cause.getMessage(), cause.getClass().getSimpleName());
    }

    private static IExtensionRegistry ofClassPath() {
        IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
        try {
            for (URL xml : Collections.list(Extensions.class.getClassLoader().getResources("plugin.xml"))) {
                String name = symbolicName(xml);
                try (InputStream in = xml.openStream()) {
                    if (!name.startsWith("org.eclipse.")) {
                        registry.addContribution(
                                in, ContributorFactorySimple.createContributor(name), false, name, null, null);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return registry;
    }

    private static String symbolicName(URL xml) {
        try (InputStream in = java.net
                .URI
                .create(xml.toString().replaceFirst("plugin\\.xml$", "META-INF/MANIFEST.MF"))
                .toURL()
                .openStream()) {
            return Objects.toString(
                            new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName"), xml.toString())
                    .split(";")[0]
                    .strip();
        } catch (IOException e) {
            return xml.toString();
        }
    }
}
