package org.headrace.analysis.structural.internal.anchors;

import java.util.HashMap;
import java.util.Map;
import org.headrace.analysis.structural.internal.route.Piece;
import org.headrace.analysis.structural.internal.route.Vec;
import org.headrace.analysis.surge.DesignHeads;
import org.headrace.hydraulics.Circle;
import org.headrace.hydraulics.Liquid;
import org.headrace.hydraulics.Polyline;
import org.headrace.model.ExpansionJoint;
import org.headrace.model.Pipe;
import org.headrace.model.WallMaterial;
import org.headrace.model.query.Pipes;
import org.headrace.model.query.Routes;
import org.headrace.model.query.Schemes;
import org.headrace.model.query.Walls;

/** What one load case does to each piece by itself. */
final class Loading {
    /** Bundschu takes the shrinkage of concrete as a cooling. */
    private static final double SHRINKAGE = 10;

    final CutString frame;
    final LoadCase state;
    private final DesignHeads heads;
    private final Liquid liquid;
    private final double weightFactor;
    private final Map<Pipe, Polyline> pressureHeads = new HashMap<>();

    Loading(CutString frame, LoadCase state, DesignHeads heads, double weightFactor) {
        this.frame = frame;
        this.state = state;
        this.heads = heads;
        this.weightFactor = weightFactor;
        liquid = Schemes.liquid(heads.scheme());
    }

    private double pressure(Piece piece, double share) {
        return liquid.specificWeight()
                * pressureHeads
                        .computeIfAbsent(piece.pipe(), heads::pressureHeads)
                        .at(share);
    }

    double pressureBefore(int point) {
        Piece piece = frame.before(point);
        return !state.isFull(point - 1) || point == 0 && frame.isShutEnd(0)
                ? 0
                : pressure(piece, point == 0 ? piece.firstShare() : piece.lastShare());
    }

    double pressureAfter(int point) {
        Piece piece = frame.after(point);
        boolean last = point == frame.pieces.size();
        return !state.isFull(point) || last && frame.isShutEnd(point)
                ? 0
                : pressure(piece, last ? piece.lastShare() : piece.firstShare());
    }

    /** The push of the water that arrives at a point. */
    Vec thrustIn(int point) {
        return frame.arriving(point)
                .times(pressureBefore(point) * frame.before(point).area());
    }

    Vec thrustOut(int point) {
        return frame.leaving(point)
                .times(-pressureAfter(point) * frame.after(point).area());
    }

    private double flow(Piece piece) {
        return state.flowing()
                ? heads.steady().flow(piece.pipe()) * (piece.leg().forward() ? 1 : -1)
                : 0;
    }

    /** ρ·Q·v, which the bend at a point turns. */
    double momentum(int point) {
        return frame.bends(point)
                ? liquid.density()
                        * Math.pow(flow(frame.before(point)), 2)
                        / frame.before(point).area()
                : 0;
    }

    private static double section(Piece piece) {
        return Walls.section(piece.pipe(), piece.pipe().getWallThickness());
    }

    private double wallWeight(Piece piece) {
        return section(piece) * Walls.density(piece.pipe()) * liquid.gravity() * weightFactor;
    }

    /** Of pipe and water, for each metre. */
    double weight(int index) {
        return wallWeight(frame.pieces.get(index))
                + (state.isFull(index)
                        ? liquid.specificWeight() * frame.pieces.get(index).area()
                        : 0);
    }

    /** Of the wall alone, since the water's own is in its pressure. */
    Vec weightAlong(int index) {
        Piece piece = frame.pieces.get(index);
        return piece.direction().times(-piece.direction().z() * wallWeight(piece) * piece.length());
    }

    /** Equation 28. */
    Vec drag(int index) {
        Piece piece = frame.pieces.get(index);
        double flow = flow(piece);
        return piece.direction()
                .times(
                        flow == 0
                                ? 0
                                : Math.signum(flow)
                                        * liquid.specificWeight()
                                        * piece.area()
                                        * piece.length()
                                        * Pipes.friction(piece.pipe(), liquid).gradient(Math.abs(flow)));
    }

    double supportFriction(int index) {
        Piece piece = frame.pieces.get(index);
        return piece.pipe().getSaddleFriction()
                * weight(index)
                * piece.length()
                * piece.direction().horizontal();
    }

    private double packingDiameter(int point) {
        ExpansionJoint joint = (ExpansionJoint) frame.fixtures[point];
        return joint.isSetPackingDiameter()
                ? joint.getPackingDiameter()
                : frame.pipe(point).getDiameter() + 2 * frame.pipe(point).getWallThickness();
    }

    /** Equation 29. The packing is tightened against the static pressure, and stays so in the empty pipe. */
    double packingFriction(int point) {
        ExpansionJoint joint = (ExpansionJoint) frame.fixtures[point];
        Piece piece = frame.after(point);
        double head = heads.staticHead(piece.leg().start())
                - Routes.axis(piece.pipe()).at(piece.firstShare());
        return Math.PI
                * joint.getFriction()
                * packingDiameter(point)
                * joint.getPackingLength()
                * liquid.specificWeight()
                * Math.max(0, head);
    }

    /** Equation 30, on the pipe before the joint or on that after it. */
    double stuffingBox(int point, boolean before) {
        return (Circle.area(packingDiameter(point)) - (before ? frame.before(point) : frame.after(point)).area())
                * (before ? pressureBefore(point) : pressureAfter(point));
    }

    /** The growth of a piece under a unit pull: l/(E·f). */
    double flexibility(int index) {
        Piece piece = frame.pieces.get(index);
        return piece.length() / (Walls.modulus(piece.pipe()) * section(piece));
    }

    /** How much a free piece would grow by temperature, shrinkage or lateral contraction: equations 21 and 24. */
    double growth(int index, Force cause) {
        Piece piece = frame.pieces.get(index);
        Pipe pipe = piece.pipe();
        return switch (cause) {
            case TEMPERATURE -> Walls.expansion(pipe) * state.warming(index) * piece.length();
            case SHRINKAGE ->
                pipe.getMaterial() == WallMaterial.CONCRETE ? -SHRINKAGE * Walls.expansion(pipe) * piece.length() : 0;
            default ->
                pipe.getMaterial() == WallMaterial.WOOD
                        ? 0
                        : -Walls.poisson(pipe)
                                * piece.area()
                                * (pressureAfter(index) + pressureBefore(index + 1))
                                * flexibility(index);
        };
    }
}
