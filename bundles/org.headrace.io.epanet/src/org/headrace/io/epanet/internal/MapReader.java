package org.headrace.io.epanet.internal;

import java.util.HashSet;
import java.util.Set;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.hydraulics.units.Units;
import org.headrace.layout.Placement;
import org.headrace.model.Element;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.PipenetFactory;
import org.headrace.model.Scheme;
import org.headrace.model.Vertex;

/** Reads coordinates, vertices and tags. As in EPANET, a faulty row here never stops the network from being solved. */
final class MapReader {
    private final InpFile file;
    private final Set<Node> placed = new HashSet<>();
    private Row firstSkipped;
    private int skipped;
    private double scale;

    MapReader(InpFile file) {
        this.file = file;
    }

    void read(Scheme scheme, InpUnits units, Names<Node> nodes, Names<Link> links) {
        scale = metresPerMapUnit(file, units);
        for (Row row : file.rows(Section.COORDINATES)) {
            Node node = nodes.find(row.name());
            if (isUsable(row, node)) {
                node.setX(coordinate(row, 1));
                node.setY(coordinate(row, 2));
                placed.add(node);
            }
        }
        for (Row row : file.rows(Section.VERTICES)) {
            Link link = links.find(row.name());
            if (isUsable(row, link)) {
                Vertex vertex = PipenetFactory.eINSTANCE.createVertex();
                vertex.setX(coordinate(row, 1));
                vertex.setY(coordinate(row, 2));
                link.getVertices().add(vertex);
            }
        }
        for (Row row : file.rows(Section.TAGS)) {
            Element element = row.has(2)
                    ? (row.is(0, "NODE") ? nodes : links).find(row.words().get(1))
                    : null;
            if (element != null) {
                element.setTag(row.words().get(2));
            } else {
                skip(row);
            }
        }
        if (skipped > 0) {
            file.note(
                    firstSkipped,
                    "This row" + (skipped > 1 ? " and " + (skipped - 1) + " more" : "")
                            + " of coordinates, vertices or tags could not be used: the element does not exist, or a value is missing or no number.");
        }
        int unplaced = scheme.getNodes().size() - placed.size();
        if (unplaced > 0 && file.errors.isEmpty()) {
            Placement.complete(scheme, placed);
            file.note(
                    null,
                    unplaced + (unplaced == 1 ? " node has" : " nodes have")
                            + " no coordinates, so the map shows made-up places. Pipe lengths are as given.");
        }
    }

    /** Without a stated unit, the map is taken to be in the unit of the file's lengths. */
    static double metresPerMapUnit(InpFile file, InpUnits units) {
        for (Row row : file.rows(Section.BACKDROP)) {
            if (row.is(0, "UNIT") && !row.is(1, "NONE")) {
                return row.is(1, "FEET") ? Units.FOOT.inSi() : 1;
            }
        }
        return units.length(1);
    }

    private double coordinate(Row row, int index) {
        return Numbers.tidy(scale * row.number(index, "coordinate"));
    }

    private boolean isUsable(Row row, Element element) {
        boolean usable = element != null && row.isNumber(1) && row.isNumber(2);
        if (!usable) {
            skip(row);
        }
        return usable;
    }

    private void skip(Row row) {
        if (skipped++ == 0) {
            firstSkipped = row;
        }
    }
}
