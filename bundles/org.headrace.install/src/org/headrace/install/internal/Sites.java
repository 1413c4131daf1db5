package org.headrace.install.internal;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRequest;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;

/** The repositories of one installation. Closing makes p2 forget those that it did not know before. */
final class Sites implements AutoCloseable {
    private final IMetadataRepositoryManager metadata;
    private final IArtifactRepositoryManager artifacts;
    private final List<URI> strangers = new ArrayList<>();

    Sites(IProvisioningAgent agent) {
        metadata = agent.getService(IMetadataRepositoryManager.class);
        artifacts = agent.getService(IArtifactRepositoryManager.class);
    }

    private URI noted(URI site) {
        if (!metadata.contains(site)) {
            strangers.add(site);
        }
        return site;
    }

    /** The newest version of a feature on any of the sites. */
    IInstallableUnit feature(String id, List<URI> sites, IProgressMonitor monitor) throws InstallException {
        Set<IInstallableUnit> found = new HashSet<>();
        for (URI site : sites) {
            try {
                found.addAll(metadata.loadRepository(noted(site), monitor)
                        .query(QueryUtil.createIUQuery(id + ".feature.group"), null)
                        .toUnmodifiableSet());
            } catch (ProvisionException e) {
                throw new InstallException(
                        site
                                + " cannot be reached, or is no update site. Check the connection, or name a mirror or a folder to install from.",
                        e.getStatus());
            }
        }
        return found.stream()
                .max(Comparator.comparing(IInstallableUnit::getVersion))
                .orElseThrow(() -> new InstallException("The feature " + id + " is not on "
                        + sites.stream().map(URI::toString).collect(Collectors.joining(" or ")) + "."));
    }

    /** Copies units and their files into a local repository, which is made if need be. p2 tests each checksum. */
    void mirror(Set<IInstallableUnit> units, List<URI> sites, Path folder, IProgressMonitor monitor)
            throws ProvisionException, InstallException {
        URI copy = noted(folder.toUri());
        boolean isNew = !Files.exists(folder.resolve("content.xml"));
        IArtifactRepository files = Files.exists(folder.resolve("artifacts.xml"))
                ? artifacts.loadRepository(copy, null)
                : artifacts.createRepository(
                        copy, "Add-ons", IArtifactRepositoryManager.TYPE_SIMPLE_REPOSITORY, Map.of());
        List<IArtifactKey> missing = units.stream()
                .flatMap(unit -> unit.getArtifacts().stream())
                .filter(key -> !files.contains(key))
                .collect(Collectors.toCollection(ArrayList::new));
        SubMonitor progress = SubMonitor.convert(monitor, sites.size());
        for (URI site : sites) {
            IArtifactRepository source = artifacts.loadRepository(site, null);
            IArtifactRequest[] requests = missing.stream()
                    .filter(source::contains)
                    .map(key -> artifacts.createMirrorRequest(key, files, null, null))
                    .toArray(IArtifactRequest[]::new);
            IStatus status = source.getArtifacts(requests, progress.split(1));
            progress.checkCanceled();
            if (status.matches(IStatus.ERROR)) {
                throw new InstallException("Some files could not be fetched whole from " + site + ".", status);
            }
            missing.removeIf(files::contains);
        }
        if (!missing.isEmpty()) {
            throw new InstallException("The file of " + missing.get(0).getId() + " is listed but not there.");
        }
        (isNew
                        ? metadata.createRepository(
                                copy, "Add-ons", IMetadataRepositoryManager.TYPE_SIMPLE_REPOSITORY, Map.of())
                        : metadata.loadRepository(copy, null))
                // With the fragments that a plan has attached to them, they would mislead the next plan.
                .addInstallableUnits(
                        units.stream().map(IInstallableUnit::unresolved).toList());
    }

    @Override
    public void close() {
        strangers.forEach(metadata::removeRepository);
        strangers.forEach(artifacts::removeRepository);
    }
}
