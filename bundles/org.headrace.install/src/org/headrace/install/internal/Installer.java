package org.headrace.install.internal;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.engine.IEngine;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.IProvisioningPlan;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.planner.IPlanner;
import org.eclipse.equinox.p2.planner.IProfileChangeRequest;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/**
 * Installs features into the running product through p2. Everything is first copied into a local repository, so that a
 * failing connection cannot touch the product and a rebuilt product can get the same again without one.
 */
public final class Installer {
    private static final String INSTALLED = "installed.txt";

    private final IProvisioningAgent agent;
    private final Path kept;

    public Installer() throws InstallException {
        BundleContext context = FrameworkUtil.getBundle(Installer.class).getBundleContext();
        ServiceReference<IProvisioningAgent> p2 = context.getServiceReference(IProvisioningAgent.class);
        agent = p2 == null ? null : context.getService(p2);
        if (agent == null || profile() == null) {
            throw new InstallException(
                    "This copy of Headrace is not managed by p2, so nothing can be installed into it.");
        }
        kept = Path.of(System.getProperty(
                        "headrace.addons", context.getDataFile("addons").getPath()))
                .toAbsolutePath();
    }

    private IProfile profile() {
        return agent.getService(IProfileRegistry.class).getProfile(IProfileRegistry.SELF);
    }

    public boolean has(Addon addon) {
        return addon.features().stream()
                .noneMatch(id -> profile()
                        .query(QueryUtil.createIUQuery(id + ".feature.group"), null)
                        .isEmpty());
    }

    /** Installs an add-on for the next start. */
    public void install(Addon addon, IProgressMonitor monitor) throws InstallException {
        SubMonitor progress = SubMonitor.convert(monitor, "Installing " + addon.name(), 10);
        try (Sites sites = new Sites(agent)) {
            progress.subTask("Reading the sites");
            IProvisioningPlan plan = plan(addon, sites, progress.split(2));
            progress.subTask("Fetching");
            sites.mirror(
                    plan.getAdditions().query(QueryUtil.ALL_UNITS, null).toUnmodifiableSet(),
                    addon.sites(),
                    kept,
                    progress.split(6));
            progress.subTask("Installing");
            perform(new Addon(addon.name(), addon.features(), List.of(kept.toUri())), sites, progress.split(2));
        } catch (ProvisionException e) {
            throw new InstallException(addon.name() + " could not be fetched.", e.getStatus());
        }
    }

    /** Installs again, from the local repository, all that was ever installed. */
    public void restore() throws InstallException {
        try (Sites sites = new Sites(agent)) {
            if (!installed().isEmpty()) {
                perform(new Addon("What was installed before", installed(), List.of(kept.toUri())), sites, null);
            }
        }
    }

    private void perform(Addon addon, Sites sites, IProgressMonitor monitor) throws InstallException {
        IProvisioningPlan plan = plan(addon, sites, null);
        try {
            Files.write(
                    kept.resolve(INSTALLED),
                    Stream.concat(installed().stream(), addon.features().stream())
                            .distinct()
                            .toList());
        } catch (IOException e) {
            throw new InstallException(kept + " cannot be written.");
        }
        IStatus status = agent.getService(IEngine.class).perform(plan, monitor);
        if (status.matches(IStatus.CANCEL)) {
            throw new OperationCanceledException();
        }
        if (status.matches(IStatus.ERROR)) {
            throw new InstallException(addon.name() + " could not be installed.", status);
        }
    }

    private List<String> installed() throws InstallException {
        try {
            return Files.exists(kept.resolve(INSTALLED)) ? Files.readAllLines(kept.resolve(INSTALLED)) : List.of();
        } catch (IOException e) {
            throw new InstallException(kept.resolve(INSTALLED) + " cannot be read.");
        }
    }

    private IProvisioningPlan plan(Addon addon, Sites sites, IProgressMonitor monitor) throws InstallException {
        SubMonitor progress = SubMonitor.convert(monitor, addon.features().size() + 1);
        IPlanner planner = agent.getService(IPlanner.class);
        IProfileChangeRequest request = planner.createChangeRequest(profile());
        for (String id : addon.features()) {
            IInstallableUnit feature = sites.feature(id, addon.sites(), progress.split(1));
            request.add(feature);
            request.setInstallableUnitProfileProperty(feature, IProfile.PROP_PROFILE_ROOT_IU, "true");
        }
        // Only the named sites are asked, not those that they refer to.
        ProvisioningContext context = new ProvisioningContext(agent);
        context.setMetadataRepositories(addon.sites().toArray(URI[]::new));
        context.setArtifactRepositories(addon.sites().toArray(URI[]::new));
        context.setProperty(ProvisioningContext.FOLLOW_ARTIFACT_REPOSITORY_REFERENCES, "false");
        IProvisioningPlan plan = planner.getProvisioningPlan(request, context, progress.split(1));
        progress.checkCanceled();
        if (plan.getStatus().matches(IStatus.ERROR)) {
            throw new InstallException(
                    addon.name() + " does not fit this Headrace, or something that it needs is not on the site.",
                    plan.getStatus());
        }
        return plan;
    }
}
