package org.headrace.model.internal.rules;

import java.nio.file.Path;
import java.util.Set;
import org.headrace.model.Scheme;
import org.headrace.model.Subsystem;
import org.headrace.model.files.PipenetFiles;
import org.headrace.model.internal.files.PartFiles;
import org.headrace.model.query.Schemes;
import org.headrace.model.validation.Report;
import org.headrace.model.validation.Rule;

/** The origin lies on the earth, and what names a file names one beside the scheme. */
public final class MapRule implements Rule {
    @Override
    public void check(Scheme scheme, Report report) {
        if (scheme.isSetLongitude() != scheme.isSetLatitude()
                || Math.abs(scheme.getLongitude()) > 180
                || Math.abs(scheme.getLatitude()) > 90) {
            report.warning(scheme, "its origin needs both a longitude within ±180° and a latitude within ±90°.");
        }
        scheme.getBackdrops().stream()
                .filter(backdrop -> PipenetFiles.beside(Path.of("scheme"), backdrop.getFile())
                        .isEmpty())
                .forEach(backdrop ->
                        report.warning(scheme, "a backdrop needs the plain name of a file in the scheme's folder."));
        Set<Subsystem> filed = PartFiles.of(scheme, Path.of("scheme")).keySet();
        Schemes.subsystems(scheme).stream()
                .filter(part -> part.getFile() != null && !filed.contains(part))
                .forEach(part -> report.warning(
                        part,
                        "it stays in the scheme's file, because \"" + part.getFile()
                                + "\" is taken, or is not one word of letters, digits and hyphens."));
    }
}
