package dev.throng.models.avoidance.internal.forces;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.fromArray;

import dev.throng.models.avoidance.internal.Walkers;
import dev.throng.spatial.internal.neighbours.Neighbourhood;

/** {@link EllipseContact} on vectors. The gaps of absent neighbours are huge or NaN. */
final class VectorEllipseContact extends EllipseContact {
    VectorEllipseContact(Walkers own) {
        super(own);
    }

    @Override
    void start(Neighbourhood block) {
        var a = fromArray(F, length2, 0);
        var b = fromArray(F, width2, 0);
        var ownX = fromArray(F, headingX, 0);
        var ownY = fromArray(F, headingY, 0);
        for (int at = 0; at < block.rows * W; at += W) {
            var ox = fromArray(F, block.values[HEADING_X], at);
            var oy = fromArray(F, block.values[HEADING_Y], at);
            var otherA = fromArray(F, block.values[LENGTH2], at);
            var otherB = fromArray(F, block.values[WIDTH2], at);
            var nx = fromArray(F, own.awayX, at);
            var ny = fromArray(F, own.awayY, at);
            var ownCosine = nx.fma(ownX, ny.mul(ownY));
            var otherCosine = nx.fma(ox, ny.mul(oy));
            var mutual = ox.fma(ownX, oy.mul(ownY));
            var ownAcross = ownCosine.mul(ownCosine).fma(b.sub(a), a);
            var otherAcross = otherCosine.mul(otherCosine).fma(otherB.sub(otherA), otherA);
            ownAcross.intoArray(p, at);
            otherAcross.intoArray(q, at);
            mutual.mul(mutual)
                    .fma(b.sub(a).mul(otherA.sub(otherB)), a.fma(otherA, b.mul(otherB)))
                    .intoArray(m, at);
            otherA.mul(otherB).intoArray(detB, at);
            a.add(b)
                    .sub(ownAcross)
                    .div(otherA.add(otherB).sub(otherAcross))
                    .sqrt()
                    .intoArray(u, at);
        }
    }

    @Override
    void improve(int rows) {
        var detA = fromArray(F, length2, 0).mul(fromArray(F, width2, 0));
        for (int at = 0; at < rows * W; at += W) {
            var x = fromArray(F, u, at);
            var ownAcross = fromArray(F, p, at);
            var otherAcross = fromArray(F, q, at);
            var mixed = fromArray(F, m, at);
            var otherDet = fromArray(F, detB, at);
            var x2 = x.mul(x);
            var middle = mixed.add(otherDet)
                    .mul(ownAcross)
                    .sub(mixed.add(detA).mul(otherAcross))
                    .mul(x2);
            var width = otherAcross.fma(x, ownAcross);
            var cubic = otherDet.mul(x2).mul(x);
            var rising = cubic.mul(width.add(ownAcross));
            var falling = detA.mul(otherAcross.fma(x, width));
            var excess = rising.sub(falling).add(middle);
            var slope = width.mul(cubic.add(detA)).mul(4f);
            var least = rising.add(falling).add(middle.abs());
            slope = slope.blend(least, slope.lt(least));
            x.mul(slope.sub(excess)).div(slope.add(excess)).intoArray(u, at);
        }
    }

    @Override
    void finish(int rows) {
        var detA = fromArray(F, length2, 0).mul(fromArray(F, width2, 0));
        for (int at = 0; at < rows * W; at += W) {
            var x = fromArray(F, u, at);
            var contact2 = x.add(1f)
                    .mul(fromArray(F, detB, at).fma(x, fromArray(F, m, at)).fma(x, detA))
                    .div(x.mul(fromArray(F, q, at).fma(x, fromArray(F, p, at))));
            fromArray(F, own.distance, at).sub(contact2.sqrt()).intoArray(gap, at);
        }
    }
}
