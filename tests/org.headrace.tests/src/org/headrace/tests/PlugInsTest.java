package org.headrace.tests;

import static org.headrace.tests.Cli.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.headrace.analysis.ElementInput;
import org.headrace.analysis.Parameter;
import org.headrace.model.Junction;
import org.headrace.model.Pipe;
import org.headrace.model.files.PipenetFiles;
import org.headrace.model.results.Provenance;
import org.headrace.model.results.Run;
import org.headrace.model.results.Runs;
import org.headrace.model.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Outside rules, friction laws, surge devices and inputs, and what their faults do. */
class PlugInsTest {
    private final Net net = new Net();
    private final Junction end = net.junction("J", 0);
    private final Pipe pipe = net.elastic("P", net.reservoir("R", 100), end, 1000, 0.5, 1e-9);

    @TempDir
    Path folder;

    @Test
    void aRuleStopsAnalysesAndAFaultyOneOnlyNamesItsPlugIn() {
        pipe.setTag("asbestos");
        assertMentions(Solved.refusal("steady", net.scheme), "Pipe P: it is banned.");
        net.scheme.setTag("crash");
        assertMentions(Validator.validate(net.scheme).toString(), "org.headrace.tests failed: broken on purpose");
        assertEquals(100, net.solve().head(end), 1e-9);
        assertMentions(
                Cli.run("analyses").err(), "A rule of the plug-in org.headrace.tests is left out", "MissingRule");
    }

    @Test
    void aFrictionLawIsUsedAndBlamed() {
        pipe.setFrictionLaw("probe-linear");
        end.getDemands().get(0).setFlow(0.02);
        assertEquals(100 - 1000 * 0.02, net.solve().head(end), 1e-6);
        pipe.setDiameter(6);
        assertMentions(
                assertThrows(AssertionError.class, net::solve).getMessage(),
                "org.headrace.tests failed: its friction law");
    }

    /** A resistance equal to the pipe's impedance takes half of Joukowsky's rise away. */
    @Test
    void aSurgeDeviceIsUsedAndBlamed() {
        net.endValve(end, 0.1, 100);
        double impedance = 1000 / (Net.G * Net.area(0.5));
        ProbeExtensions.DAMPER.set(end, impedance);
        assertEquals(
                100 + impedance * 0.1 / 2,
                Solved.by("surge", net.scheme, "event=close V at 0.1 over 0", "duration=1")
                        .value(end, "maxHead"),
                1e-3);
        ProbeExtensions.DAMPER.set(end, 0.0);
        assertMentions(
                assertThrows(AssertionError.class, () -> Solved.by("surge", net.scheme, "event=close V at 0.1 over 0"))
                        .getMessage(),
                "org.headrace.tests failed: its device at Junction J");
    }

    @Test
    void anInputIsCheckedAndMakesResultsStale() {
        Run run = net.solve().run();
        end.getInputs().add(ProbeExtensions.DAMPER.holding("soft"));
        assertTrue(Runs.isStale(net.scheme, run));
        assertMentions(Solved.refusal("steady", net.scheme), "Junction J: Damper: \"soft\" is not a number");
    }

    @Test
    void theDataOfAPlugInThatIsNotInstalledSurvive() throws IOException {
        Run run = net.solve().run();
        net.scheme
                .getRuns()
                .add(new Run(
                        new Provenance("gone", "Gone", "", List.of(), 1),
                        run.outcome(),
                        run.nodeIds(),
                        run.linkIds(),
                        run.columns(),
                        List.of(),
                        List.of()));
        new ElementInput<>("com.example.gone", Pipe.class, Parameter.integer("age", "Age", 0, 200)).set(pipe, 40);
        pipe.setFrictionLaw("gone");
        Path first = folder.resolve("a.pipenet");
        PipenetFiles.save(net.scheme, first);
        Cli cli = Cli.run("convert", first, folder.resolve("b.pipenet"));
        assertMentions(cli.err(), "not installed", "com.example.gone.age", "\"gone\" is unknown");
        assertEquals(-1, Files.mismatch(first, folder.resolve("b.pipenet")));
        assertEquals(
                100,
                PipenetFiles.load(folder.resolve("b.pipenet"))
                        .scheme()
                        .getRuns()
                        .get(0)
                        .value(end, "head")
                        .orElseThrow(),
                1e-9);
    }

    @Test
    void aChartThatFailsNamesItsPlugIn(@TempDir Path folder) {
        Cli cli = Cli.run("render", Cli.PLANT, folder.resolve("a.svg"), "--analysis", "probe", "--chart", "broken");
        assertEquals(1, cli.code());
        Cli.assertMentions(cli.err(), "of the plug-in org.headrace.tests failed: broken on purpose");
    }
}
