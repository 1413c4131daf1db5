package org.headrace.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.headrace.analysis.Analyses;
import org.headrace.model.files.FileException;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new-plugin", description = "Write a Maven project with a working analysis and its test.")
final class NewPluginCommand implements Callable<Integer> {
    /** Each template, and where it goes. */
    private static final Map<String, String> FILES = Map.of(
            "project.xml",
            "pom.xml",
            "README.txt",
            "README.md",
            "ignored.txt",
            ".gitignore",
            "manifest.txt",
            "src/main/resources/META-INF/MANIFEST.MF",
            "extensions.xml",
            "src/main/resources/plugin.xml",
            "analysis.txt",
            "src/main/java/@PATH@/PressureReserve.java",
            "test.txt",
            "src/test/java/@PATH@/PressureReserveTest.java");

    /** What a plug-in compiles against, and what runs it in a plain test. */
    private static final List<String> LIBRARIES = Stream.of(
                    Stream.of(
                                    "hydraulics",
                                    "model",
                                    "analysis",
                                    "solver",
                                    "analysis.steady",
                                    "analysis.surge",
                                    "io",
                                    "testkit")
                            .map(name -> "org.headrace." + name),
                    Stream.of("emf.common", "emf.ecore", "emf.ecore.xmi", "equinox.common", "equinox.registry", "osgi")
                            .map(name -> "org.eclipse." + name))
            .flatMap(names -> names)
            .toList();

    /** Those of Java that could pass for the name of a project. */
    private static final String KEYWORDS =
            "new|default|package|class|import|final|public|private|static|native|long|short|double|float|switch|break|case|try|return";

    @Mixin
    Console console;

    @Parameters(paramLabel = "FOLDER", description = "Its name becomes the id of the analysis.")
    Path folder;

    @Option(names = "--libraries", description = "Only write lib/ anew, in a project that exists.")
    boolean onlyLibraries;

    @Override
    public Integer call() throws FileException {
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        String id = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^[^a-z]+|-$", "");
        if (!onlyLibraries
                && (id.isEmpty()
                        || id.replace("-", "").matches(KEYWORDS)
                        || Analyses.byId(id).isPresent())) {
            throw console.badUsage(
                    "\"" + name + "\" cannot name a new analysis. Choose another folder, such as pressure-reserve.");
        }
        if (onlyLibraries && !Files.isRegularFile(folder.resolve("pom.xml"))) {
            throw new FileException(folder, "It is no project of a plug-in: it has no pom.xml.");
        }
        try {
            if (!onlyLibraries) {
                writeProject(id);
            }
            writeLibraries(Files.createDirectories(folder.resolve("lib")));
        } catch (IOException e) {
            throw FileException.of(folder, "written", e);
        }
        console.err()
                .println(
                        onlyLibraries
                                ? "The libraries are written."
                                : "Written. In " + folder + ", run \"mvn package\", and then \"headrace install target/"
                                        + id + ".jar\".");
        return HeadraceCommand.DONE;
    }

    private void writeProject(String id) throws IOException {
        if (Files.exists(folder)
                && (!Files.isDirectory(folder) || folder.toFile().list().length > 0)) {
            throw new FileException(folder, "It exists and is no empty folder, so nothing was written.");
        }
        String bundle = "com.example." + id.replace("-", "");
        UnaryOperator<String> fill = text -> text.replace("@ID@", id)
                .replace("@BUNDLE@", bundle)
                .replace("@PATH@", bundle.replace('.', '/'))
                .replace(
                        "@NAME@",
                        Character.toUpperCase(id.charAt(0)) + id.substring(1).replace('-', ' '));
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Path target = folder.resolve(fill.apply(file.getValue()));
            Files.createDirectories(target.getParent());
            Files.writeString(target, fill.apply(template(file.getKey())));
        }
    }

    private static String template(String name) throws IOException {
        try (InputStream in = FrameworkUtil.getBundle(NewPluginCommand.class)
                .getEntry("template/" + name)
                .openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static void writeLibraries(Path lib) throws IOException {
        String dependency = template("dependency.xml");
        for (String name : LIBRARIES) {
            Path jar = lib.resolve(name + ".jar");
            Files.write(
                    jar,
                    Files.readAllBytes(FileLocator.getBundleFileLocation(Platform.getBundle(name))
                            .orElseThrow()
                            .toPath()));
            // On a plain class path, jars that share a package must not be signed by different keys.
            try (FileSystem zip = FileSystems.newFileSystem(jar);
                    DirectoryStream<Path> signatures =
                            Files.newDirectoryStream(zip.getPath("META-INF"), "*.{SF,RSA}")) {
                for (Path signature : signatures) {
                    Files.delete(signature);
                }
            }
        }
        Files.writeString(
                lib.resolve("pom.xml"),
                template("parent.xml")
                        .replace(
                                "@DEPENDENCIES@\n",
                                LIBRARIES.stream()
                                        .map(name -> dependency.replace("@ID@", name))
                                        .collect(Collectors.joining())));
    }
}
