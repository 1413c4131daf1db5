package org.headrace.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.headrace.analysis.Materials;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.hydraulics.units.UnitSystem;
import org.headrace.model.Chamber;
import org.headrace.model.Element;
import org.headrace.model.Junction;
import org.headrace.model.OtherLoss;
import org.headrace.model.Pipe;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.Pump;
import org.headrace.model.Scheme;
import org.headrace.model.Tank;
import org.headrace.model.Turbine;
import org.headrace.model.Valve;
import org.headrace.model.WallMaterial;
import org.headrace.model.edit.internal.Field;
import org.headrace.model.internal.meta.Labels;
import org.headrace.model.internal.meta.Property;
import org.headrace.model.query.Pipes;
import org.headrace.model.query.Routes;
import org.headrace.model.query.Schemes;
import org.headrace.model.query.Walls;
import org.headrace.model.results.ResultTable;

/** What the scheme is built of, as the model has it. */
final class Bill {
    private Bill() {}

    static ResultTable of(Scheme scheme) {
        UnitSystem units = Schemes.units(scheme);
        Materials pipes = new Materials();
        List<String> pieces = new ArrayList<>();
        for (Element element : Schemes.elements(scheme)) {
            if (element instanceof Pipe pipe
                    && pipe.getFrom() != null
                    && pipe.getTo() != null
                    && Double.isFinite(Routes.length(pipe) * Pipes.area(pipe) * (1 + pipe.getWallThickness()))) {
                String size = units.format(Pipes.equalAreaDiameter(pipe), Dimension.DIAMETER);
                boolean walled = Walls.isShell(pipe) && pipe.isSetWallThickness();
                pipes.add(
                        new Field(List.of(pipe), Property.of(Literals.PIPE__MATERIAL)).text() + ", " + size
                                + (walled ? ", wall " + units.format(pipe.getWallThickness(), Dimension.DIAMETER) : "")
                                + (pipe.isSetPressureClass()
                                        ? ", class " + units.format(pipe.getPressureClass(), Dimension.PRESSURE)
                                        : ""),
                        Double.NaN,
                        Routes.length(pipe),
                        pipe.getMaterial() == WallMaterial.ROCK ? Pipes.area(pipe) * Routes.length(pipe) : Double.NaN,
                        walled
                                ? Walls.section(pipe, pipe.getWallThickness())
                                        * Walls.density(pipe)
                                        * Routes.length(pipe)
                                : Double.NaN);
                pipe.getFittings().stream()
                        .filter(fitting -> !(fitting instanceof OtherLoss))
                        .forEach(fitting -> pieces.add(Labels.of(fitting.eClass()) + ", " + size));
            } else if (element instanceof Valve valve) {
                pieces.add("Valve, "
                        + new Field(List.of(valve), Property.of(Literals.VALVE__KIND))
                                .text()
                                .toLowerCase(Locale.ROOT) + ", "
                        + units.format(valve.getDiameter(), Dimension.DIAMETER));
            } else if (element instanceof Junction junction) {
                junction.getDevices().forEach(device -> pieces.add(Labels.of(device.eClass())));
            } else if (element instanceof Pump
                    || element instanceof Turbine
                    || element instanceof Chamber
                    || element instanceof Tank) {
                pieces.add(Labels.of(element.eClass()));
            }
        }
        pieces.stream().sorted().forEach(pipes::addOne);
        return titled(pipes.table(), "As the model has it, with bare walls");
    }

    static ResultTable titled(ResultTable table, String title) {
        return new ResultTable(table.id(), title, table.textHeadings(), table.quantities(), table.rows());
    }
}
