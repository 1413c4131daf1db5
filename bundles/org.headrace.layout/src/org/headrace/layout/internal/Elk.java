package org.headrace.layout.internal;

import java.awt.geom.Point2D;
import java.util.List;
import org.eclipse.elk.alg.force.options.StressMetaDataProvider;
import org.eclipse.elk.alg.force.options.StressOptions;
import org.eclipse.elk.alg.force.stress.StressLayoutProvider;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Layout by the Eclipse Layout Kernel: in layers from the source for a branched network, and by stress for a meshed one. */
public final class Elk {
    private static final double UNIT = 80;
    private static final double NODE = 20;

    private Elk() {}

    /** Neighbours lie about 1 apart. */
    public static synchronized List<Point2D> arrange(Part part, boolean layered) {
        // This registers the options with their defaults.
        LayoutMetaDataService.getInstance()
                .registerLayoutMetaDataProviders(new LayeredMetaDataProvider(), new StressMetaDataProvider());
        ElkNode graph = ElkGraphUtil.createGraph();
        List<Point2D> start = PivotScaling.arrange(part);
        for (Point2D at : start) {
            ElkNode node = ElkGraphUtil.createNode(graph);
            node.setDimensions(NODE, NODE);
            node.setLocation(at.getX() * UNIT, at.getY() * UNIT);
        }
        List<ElkNode> nodes = graph.getChildren();
        for (int i = 0; i < nodes.size(); i++) {
            for (int other : part.neighbours()[i]) {
                if (other > i) {
                    ElkGraphUtil.createSimpleEdge(nodes.get(i), nodes.get(other));
                }
            }
        }
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT)
                .setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE)
                .setProperty(LayeredOptions.SPACING_NODE_NODE, UNIT - NODE)
                .setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, UNIT - NODE)
                .setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED)
                .setProperty(StressOptions.DESIRED_EDGE_LENGTH, UNIT)
                .setProperty(StressOptions.INTERACTIVE, true)
                .setProperty(StressOptions.ITERATION_LIMIT, 300);
        try {
            (layered ? new LayeredLayoutProvider() : new StressLayoutProvider())
                    .layout(graph, new BasicProgressMonitor());
        } catch (StackOverflowError e) {
            return start;
        }
        return nodes.stream()
                .<Point2D>map(node -> new Point2D.Double(node.getX() / UNIT, node.getY() / UNIT))
                .toList();
    }
}
