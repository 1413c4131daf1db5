package org.headrace.app.internal;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The IDE. */
public final class Application implements IApplication {
    private static final Integer FAILED = 1;

    @Override
    public Object start(IApplicationContext context) {
        // Without this, the launcher answers a non-zero exit code with a page of its own.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        Optional<String> obstacle = lockWorkspace();
        if (obstacle.isPresent()) {
            System.err.println(obstacle.get());
            return FAILED;
        }
        compactGtk();
        keepAwtOffTheScreen();
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError | UnsatisfiedLinkError e) {
            System.err.println(
                    "The display cannot be opened, so the IDE cannot start. The commands need no display; try: headrace --help");
            return FAILED;
        }
        try {
            return PlatformUI.createAndRunWorkbench(display, new HeadraceAdvisor()) == PlatformUI.RETURN_RESTART
                    ? EXIT_RESTART
                    : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    /** Headrace only paints pictures with AWT, which a Java without desktop support can do too. Sirius uses its clipboard. */
    private static void keepAwtOffTheScreen() {
        boolean able = !Platform.OS_LINUX.equals(Platform.getOS())
                || Files.exists(Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so"));
        if (!able || Platform.getBundle("org.eclipse.sirius.diagram.ui") == null) {
            System.setProperty("java.awt.headless", "true");
        }
    }

    private static void compactGtk() {
        try {
            URL style = FileLocator.toFileURL(
                    FrameworkUtil.getBundle(Application.class).getEntry("gtk.css"));
            System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", style.getPath());
        } catch (IOException e) {
            ILog.of(Application.class).warn("The style sheet for GTK cannot be unpacked.", e);
        }
    }

    private static Optional<String> lockWorkspace() {
        Location workspace = Platform.getInstanceLocation();
        String advice = " Set HEADRACE_WORKSPACE to use another folder.";
        try {
            return workspace.lock()
                    ? Optional.empty()
                    : Optional.of("Headrace is already open on the workspace "
                            + workspace.getURL().getPath() + ". Use File > Open File there." + advice);
        } catch (IOException e) {
            return Optional.of("The workspace " + workspace.getURL().getPath() + " cannot be written." + advice);
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
