import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Runs EMF's generator for one bundle. The generator writes a whole project, so it works in a staging folder and only
 * the sources and labels are taken over. A class that exists under {@code src} replaces its generated twin.
 */
public final class GenerateModelCode {
    private GenerateModelCode() {}

    public static void main(String[] args) throws IOException {
        Path bundle = Path.of(args[0]);
        Properties settings = new Properties();
        try (Reader reader = Files.newBufferedReader(bundle.resolve("codegen.properties"))) {
            settings.load(reader);
        }
        boolean edit = "edit".equals(settings.getProperty("project"));
        Path staging = bundle.resolve("target/generated-project");
        deleteTree(staging);
        deleteTree(bundle.resolve("src-gen"));
        generate(bundle.resolve(settings.getProperty("genmodel")).normalize(), staging, edit);

        Path project = staging.resolve(bundle.getFileName());
        takeSources(project.resolve("src-gen"), bundle);
        if (edit) {
            Files.copy(
                    project.resolve("plugin.properties"),
                    bundle.resolve("plugin.properties"),
                    StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static void generate(Path genmodelFile, Path staging, boolean edit) {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(EcorePackage.eNS_URI, EcorePackage.eINSTANCE);
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        resources
                .getURIConverter()
                .getURIMap()
                .put(URI.createURI("platform:/resource/"), URI.createFileURI(staging + "/"));
        GenModel genModel = (GenModel) resources
                .getResource(URI.createFileURI(genmodelFile.toString()), true)
                .getContents()
                .get(0);
        genModel.reconcile();
        genModel.setCanGenerate(true);
        requireNoError(genModel.diagnose());

        Generator generator = new Generator();
        generator
                .getAdapterFactoryDescriptorRegistry()
                .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        generator.setInput(genModel);
        String type = edit ? GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE : GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE;
        requireNoError(generator.generate(genModel, type, new BasicMonitor()));
    }

    private static void takeSources(Path generated, Path bundle) throws IOException {
        try (Stream<Path> files = Files.walk(generated)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path name = generated.relativize(file);
                if (!Files.exists(bundle.resolve("src").resolve(name))) {
                    Path target = bundle.resolve("src-gen").resolve(name);
                    Files.createDirectories(target.getParent());
                    Files.copy(file, target);
                }
            }
        }
    }

    private static void requireNoError(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(diagnostic.toString());
        }
    }

    private static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
