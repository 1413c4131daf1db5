package org.headrace.io.epanet.internal;

import org.headrace.hydraulics.Circle;
import org.headrace.hydraulics.Liquid;
import org.headrace.model.Junction;
import org.headrace.model.Node;
import org.headrace.model.Outlet;
import org.headrace.model.OutletKind;
import org.headrace.model.Reservoir;
import org.headrace.model.Tank;
import org.headrace.model.query.Outlets;
import org.headrace.model.query.Schemes;

/** Writes the nodes. */
record NodeWriter(Export out) {
    void write() {
        for (Node node : Schemes.nodes(out.scheme)) {
            String id = out.nodes.of(node);
            String comment = Export.comment(node.getDescription());
            if (node instanceof Reservoir reservoir) {
                out.row(
                        Section.RESERVOIRS,
                        id,
                        out.length(reservoir.getHead()),
                        out.patterns.of(reservoir.getHeadPattern()),
                        comment);
            } else if (node instanceof Tank tank) {
                out.row(
                        Section.TANKS,
                        id,
                        out.length(tank.getElevation()),
                        out.length(tank.getInitialLevel()),
                        out.length(tank.getMinimumLevel()),
                        out.length(tank.getMaximumLevel()),
                        out.length(tank.getDiameter() > 0 ? tank.getDiameter() : 1),
                        tank.getMinimumVolume() / out.units.volume(1),
                        tank.getVolumeCurve() == null && tank.isOverflows()
                                ? "*"
                                : out.curves.of(tank.getVolumeCurve()),
                        tank.isOverflows() ? "YES" : null,
                        comment);
            } else {
                out.row(Section.JUNCTIONS, id, out.length(node.getElevation()), comment);
                if (node instanceof Junction junction) {
                    outflows(id, junction);
                } else if (node instanceof Outlet outlet) {
                    opening(id, outlet);
                } else {
                    out.note(
                            "Surge tanks and air vessels became junctions, which is what they are in a steady state.",
                            node);
                }
            }
            out.place(Section.COORDINATES, id, node.getX(), node.getY());
            if (node.getTag() != null) {
                out.row(Section.TAGS, "NODE", id, Ids.legal(node.getTag(), ""));
            }
        }
    }

    private void outflows(String id, Junction junction) {
        junction.getDemands()
                .forEach(demand -> out.row(
                        Section.DEMANDS,
                        id,
                        out.flow(demand.getFlow()),
                        out.patterns.of(demand.getPattern()),
                        Export.comment(demand.getCategory())));
        if (junction.getEmitterFlow() > 0) {
            out.row(
                    Section.EMITTERS,
                    id,
                    junction.getEmitterFlow() / out.units.emitterFlow(1, out.scheme.getEmitterExponent()));
        }
    }

    private void opening(String id, Outlet outlet) {
        boolean jet = outlet.getKind() == OutletKind.JET;
        double diameter = jet
                ? new Outlets(out.scheme).diameter(outlet).orElse(1)
                : outlet.getReaches().get(0).getDiameter();
        double zeta = Math.pow(outlet.getDischargeCoefficient(), -2);
        if (!jet) {
            Liquid own = Schemes.liquid(out.scheme);
            double flow = out.state()
                    .map(state -> state.outflow(outlet))
                    .filter(known -> known > 0)
                    .orElse(Circle.area(diameter));
            zeta = Outlets.diffuser(outlet, own).at(flow).head() / own.velocityHead(flow / Circle.area(diameter));
        }
        String beyond = out.nodes.fresh(id + "-out");
        out.row(Section.RESERVOIRS, beyond, out.length(jet ? outlet.getElevation() : outlet.getWaterLevel()));
        out.place(Section.COORDINATES, beyond, outlet.getX() + 1, outlet.getY());
        new LinkWriter(out).stub(id, beyond, diameter, zeta, true);
        out.note("Outlets became a junction, a check valve with their loss, and a reservoir.", outlet);
    }
}
