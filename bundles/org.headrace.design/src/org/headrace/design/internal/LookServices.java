package org.headrace.design.internal;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.hydraulics.units.UnitSystem;
import org.headrace.model.Element;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Pipe;
import org.headrace.model.Subsystem;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Outlets;
import org.headrace.model.query.Routes;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Target;
import org.headrace.render.internal.Glyph;
import org.headrace.render.internal.MapStyle;

/** What the viewpoint asks about labels, colours and symbols. */
public final class LookServices {
    private static Target target(Element element) {
        return element instanceof Node ? Target.NODE : Target.LINK;
    }

    private static MapStyle colouring(Element element, EObject diagram) {
        return Looks.of(element).colouring(target(element), diagram);
    }

    /** The name, and a line for each value of the layers that are on. A stale value is left out. */
    public String caption(Element element, EObject diagram) {
        List<String> lines = new ArrayList<>(List.of(Elements.name(element)));
        if (Layer.isOn("Dimensions", diagram)) {
            dimensions(element).ifPresent(lines::add);
        }
        List<MapStyle> styles = Looks.of(element).shown(target(element), diagram);
        for (MapStyle style : styles) {
            style.labelled(element)
                    .ifPresent(column -> lines.add(
                            (styles.size() > 1 ? column.quantity().label() + " " : "") + style.valueLabel(element)));
        }
        return lines.stream().distinct().collect(Collectors.joining("\n"));
    }

    private static Optional<String> dimensions(Element element) {
        UnitSystem units = Schemes.of(element).map(Schemes::units).orElse(UnitSystem.SI);
        if (element instanceof Node node) {
            return Optional.of("z " + units.format(node.getElevation(), Dimension.LENGTH));
        }
        String length = element instanceof Pipe pipe && pipe.getFrom() != null && pipe.getTo() != null
                ? " × " + units.format(Routes.length(pipe), Dimension.LENGTH)
                : "";
        return Outlets.bore((Link) element).stream()
                .mapToObj(bore -> "Ø " + units.format(bore, Dimension.DIAMETER) + length)
                .findFirst();
    }

    public String boxCaption(Subsystem part) {
        int nodes = Schemes.nodes(part).size();
        return Elements.name(part) + "\n" + nodes + (nodes == 1 ? " node" : " nodes");
    }

    public String portCaption(Node node) {
        return Elements.name(node) + (node.eContainer() instanceof Subsystem home ? "\nin " + Elements.name(home) : "");
    }

    public boolean isStale(Element element, EObject diagram) {
        return colouring(element, diagram).isStale();
    }

    /** The place of a link's colour on the ramp, from 0 to 4; -1 if no result colours it. */
    public int shade(Link link, EObject diagram) {
        return colouring(link, diagram).shade(link).orElse(-1);
    }

    public boolean isClosed(Link link, EObject diagram) {
        return colouring(link, diagram).isClosed(link);
    }

    /** The width of a link's line in pixels. With dimensions, it is 1 up to 100 mm and one more for each doubling. */
    public int lineWidth(Link link, EObject diagram) {
        if (!Layer.isOn("Dimensions", diagram)) {
            return shade(link, diagram) < 0 ? 2 : 3;
        }
        return (int) Math.max(
                1, Math.min(7, 1 + Math.ceil(Math.log(Outlets.bore(link).orElse(0.2) / 0.1) / Math.log(2) - 1e-9)));
    }

    public boolean hasMark(Link link, EObject diagram) {
        return Glyph.Kind.of(link) != Glyph.Kind.ARROW
                || colouring(link, diagram).direction(link) != 0;
    }

    /** The path of the symbol on a link, turned along its line: a machine, a valve, or the arrow of a pipe's flow. */
    public String mark(Link link, EObject diagram) {
        MapStyle style = colouring(link, diagram);
        Glyph.Kind kind = Glyph.Kind.of(link);
        boolean arrow = kind == Glyph.Kind.ARROW;
        Color fill = arrow ? style.colour(link) : Glyph.fillOf(link, style.isClosed(link));
        return SymbolFiles.pathOf(Glyph.along(
                kind, fill, Positions.angleOf(link, diagram) + (arrow && style.direction(link) < 0 ? Math.PI : 0)));
    }
}
