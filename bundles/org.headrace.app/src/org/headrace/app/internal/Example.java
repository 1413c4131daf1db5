package org.headrace.app.internal;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import org.eclipse.core.runtime.FileLocator;
import org.headrace.analysis.Analyses;
import org.headrace.analysis.AnalysisException;
import org.headrace.analysis.Arguments;
import org.headrace.analysis.Runner;
import org.headrace.model.Scheme;
import org.headrace.model.files.PipenetFiles;
import org.headrace.model.query.Snapshot;
import org.osgi.framework.FrameworkUtil;

/** The examples that come with the product. */
enum Example {
    HIGH_HEAD_PLANT(
            "high-head-plant", "High-head plant", "Intake, tunnel, surge tank, penstock, manifold and three turbines."),
    PUMPING_MAIN("pumping-main", "Pumping main", "Three pumps with check valves, an air vessel and a rising main."),
    TOWN_NETWORK("town-network", "Town network", "A looped supply network with a water tower and a low pressure zone.");

    static final String PROJECT = "Examples";
    private static final String ANALYSIS = "steady";

    private final String file;
    final String title;
    final String summary;

    Example(String file, String title, String summary) {
        this.file = file;
        this.title = title;
        this.summary = summary;
    }

    /** A copy of the example with fresh results. */
    Scheme solved() throws IOException {
        URL entry = FrameworkUtil.getBundle(Example.class).getEntry("examples/" + file + "." + PipenetFiles.EXTENSION);
        Scheme scheme = PipenetFiles.load(new File(FileLocator.toFileURL(entry).getPath()).toPath())
                .scheme();
        try {
            scheme.getRuns()
                    .add(Runner.run(
                            Analyses.byId(ANALYSIS).orElseThrow(), Snapshot.of(scheme), Arguments.defaults(), null));
        } catch (AnalysisException e) {
            throw new IOException(e.getMessage(), e);
        }
        return scheme;
    }
}
