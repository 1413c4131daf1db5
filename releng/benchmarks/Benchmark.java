import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.io.epanet.internal.InpReader;
import org.headrace.model.Scheme;
import org.headrace.model.query.Schemes;
import org.headrace.solver.SteadySolver;

/** Times Headrace beside EPANET. The arguments are the script for EPANET, a folder to work in, and any .inp files. */
public final class Benchmark {
    private static final double ACCURACY = 1e-6;
    private static final long NANOSECONDS_EACH = 5_000_000_000L;

    private Benchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[1]);
        for (int i = 2; i < arguments.length; i++) {
            compare(arguments[0], folder, Path.of(arguments[i]));
        }
        double small = compare(arguments[0], folder, mesh(folder, 100));
        double large = steady(new InpReader().read(mesh(folder, 317)).scheme());
        print(
                "mesh-317.inp: Headrace %.1f ms, %.1f times the mesh of 100, in a heap of %d MB",
                large, large / small, Runtime.getRuntime().maxMemory() >> 20);
    }

    private static double compare(String script, Path folder, Path file) throws Exception {
        Scheme scheme = new InpReader().read(file).scheme();
        double own = steady(scheme);
        Process node = new ProcessBuilder("node", script, folder.toString(), file.toString(), Double.toString(ACCURACY))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (node.waitFor() != 0) {
            throw new IOException("EPANET failed on " + file);
        }
        String[] answer = lines.get(lines.size() - 1).split(" ");
        double theirs = Double.parseDouble(answer[0]);
        double difference = SteadySolver.solve(scheme, ACCURACY, 200, null)
                        .head(scheme.getNodes().get(0))
                        .orElseThrow()
                - Schemes.units(scheme).unit(Dimension.HEAD).toSi(Double.parseDouble(answer[1]));
        print(
                "%s: Headrace %.1f ms, EPANET %.1f ms, ratio %.2f; the first head differs by %.1e m",
                file.getFileName(), own, theirs, theirs / own, difference);
        return own;
    }

    /** From the model in memory: building the arrays, ordering and solving. */
    private static double steady(Scheme scheme) throws Exception {
        return milliseconds(() -> SteadySolver.solve(scheme, ACCURACY, 200, null));
    }

    /** The median of the later half of the runs. */
    private static double milliseconds(Callable<?> work) throws Exception {
        List<Long> times = new ArrayList<>();
        for (long end = System.nanoTime() + NANOSECONDS_EACH; times.size() < 4 || System.nanoTime() < end; ) {
            long start = System.nanoTime();
            work.call();
            times.add(System.nanoTime() - start);
        }
        List<Long> warm = times.stream().skip(times.size() / 2).sorted().toList();
        return warm.get(warm.size() / 2) / 1e6;
    }

    /** A square of junctions with uneven pipes and demands, fed at two opposite corners. */
    private static Path mesh(Path folder, int side) throws IOException {
        Random random = new Random(1);
        int count = side * side;
        StringBuilder junctions = new StringBuilder("[JUNCTIONS]\n");
        StringBuilder pipes =
                new StringBuilder("[PIPES]\nF1 R1 0 10 1000 130\nF2 R2 " + (count - 1) + " 10 1000 130\n");
        for (int i = 0; i < count; i++) {
            junctions.append(i + " 0 " + 1000 * random.nextDouble() / count + "\n");
            for (int next : new int[] {(i + 1) % side == 0 ? count : i + 1, i + side}) {
                if (next < count) {
                    pipes.append(i + "-" + next + " " + i + " " + next + " " + (80 + random.nextInt(40)) + " "
                            + (200 + 50 * random.nextInt(4)) + " 120\n");
                }
            }
        }
        return Files.writeString(
                folder.resolve("mesh-" + side + ".inp"),
                junctions + "[RESERVOIRS]\nR1 100\nR2 98\n" + pipes + "[OPTIONS]\nUNITS LPS\n[END]\n");
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
