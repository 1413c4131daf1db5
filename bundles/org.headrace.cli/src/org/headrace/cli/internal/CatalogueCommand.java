package org.headrace.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.hydraulics.units.UnitSystem;
import org.headrace.model.Material;
import org.headrace.model.Scheme;
import org.headrace.model.files.FileException;
import org.headrace.model.query.Catalogues;
import org.headrace.model.query.Schemes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "catalogue", description = "List the wall materials or the pipe sizes to pick from.")
final class CatalogueCommand implements Callable<Integer> {
    enum Kind {
        MATERIALS,
        SIZES
    }

    @Mixin
    Console console;

    @Parameters(index = "0", paramLabel = "materials|sizes", description = "Which catalogue.")
    Kind kind;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "A model whose own entries are listed too.")
    Path file;

    @Override
    public Integer call() throws FileException {
        Scheme scheme = file == null ? Schemes.create("") : console.read(file);
        UnitSystem units = Schemes.units(scheme);
        TextTable table = new TextTable(1);
        if (kind == Kind.SIZES) {
            table.add(List.of("Size", "Inner diameter"));
            Catalogues.sizes(scheme)
                    .forEach(size -> table.add(List.of(
                            Objects.toString(size.getName(), ""),
                            units.format(size.getDiameter(), Dimension.DIAMETER))));
        } else {
            table.add(List.of("Material", "k", "Manning n", "Kutter m", "Hazen-Williams C"));
            for (Material wall : Catalogues.materials(scheme)) {
                table.add(List.of(
                        Objects.toString(wall.getName(), ""),
                        wall.isSetRoughness() ? units.format(wall.getRoughness(), Dimension.ROUGHNESS) : "",
                        wall.isSetManningN() ? Numbers.readable(wall.getManningN()) : "",
                        wall.isSetKutterM() ? Numbers.readable(wall.getKutterM()) : "",
                        wall.isSetHazenWilliamsC() ? Numbers.readable(wall.getHazenWilliamsC()) : ""));
            }
        }
        table.print(console.out());
        return HeadraceCommand.DONE;
    }
}
