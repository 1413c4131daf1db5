package org.headrace.solver.internal;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.headrace.model.Element;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Reservoir;
import org.headrace.model.Scheme;
import org.headrace.model.Tank;
import org.headrace.model.query.Curves;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Schemes;
import org.headrace.solver.internal.Outflows.Outflow;
import org.headrace.solver.internal.gradient.Branch;
import org.headrace.solver.internal.gradient.Network;

/**
 * A scheme at time 0 as the solver's arrays, and the way back. The scheme's nodes and links come first; each outflow
 * that depends on pressure adds one branch and one fixed node after them.
 */
public final class SchemeNetwork {
    final Scheme scheme;
    final List<Node> nodes;
    final List<Link> links;
    final Outflows outflows;
    final LinkBranches linkBranches;
    final Operation[] operations;
    final Network network;
    private final Map<Element, Integer> indices = new IdentityHashMap<>();

    public SchemeNetwork(Scheme scheme) {
        this.scheme = scheme;
        nodes = Schemes.nodes(scheme);
        links = Schemes.links(scheme);
        outflows = new Outflows(scheme, nodes, links);
        linkBranches = new LinkBranches(Schemes.liquid(scheme), scheme.isLowFlowLimit());
        List<Outflow> extra = outflows.dependingOnPressure();
        int nodeCount = nodes.size() + extra.size();
        int branchCount = links.size() + extra.size();
        network = new Network(
                new double[nodeCount],
                new double[nodeCount],
                new int[branchCount],
                new int[branchCount],
                new Branch[branchCount]);
        for (int i = 0; i < nodes.size(); i++) {
            indices.put(nodes.get(i), i);
            network.fixedHead()[i] = fixedHead(nodes.get(i));
            network.demand()[i] = outflows.givenDemand(nodes.get(i));
        }
        operations = new Operation[links.size()];
        for (int k = 0; k < links.size(); k++) {
            Link link = links.get(k);
            indices.put(link, k);
            operations[k] = Operation.initial(scheme, link);
            connect(k, indexOf(link.getFrom()), indexOf(link.getTo()), linkBranches.of(link, operations[k]));
        }
        for (int i = 0; i < extra.size(); i++) {
            Outflow outflow = extra.get(i);
            network.fixedHead()[nodes.size() + i] = outflow.againstHead();
            connect(links.size() + i, indexOf(outflow.node()), nodes.size() + i, outflow.branch());
        }
    }

    private void connect(int k, int from, int to, Branch branch) {
        network.from()[k] = from;
        network.to()[k] = to;
        network.branches()[k] = branch;
    }

    private double fixedHead(Node node) {
        if (node instanceof Reservoir reservoir) {
            return reservoir.getHead() * Curves.factor(scheme, reservoir.getHeadPattern(), 0);
        }
        return node instanceof Tank tank ? tank.getElevation() + tank.getInitialLevel() : Double.NaN;
    }

    int indexOf(Element nodeOrLink) {
        Integer index = indices.get(nodeOrLink);
        if (index == null) {
            throw new IllegalArgumentException(
                    Elements.describe(nodeOrLink) + " is not part of the scheme that was solved");
        }
        return index;
    }

    /** The link of a branch, or the node of an outflow. */
    Element elementOf(int branch) {
        return branch < links.size() ? links.get(branch) : nodes.get(network.from()[branch]);
    }
}
