package dev.throng.models.avoidance.internal.orca;

import dev.throng.kernel.Bodies;
import dev.throng.models.avoidance.internal.BlockKernel;
import dev.throng.spatial.internal.neighbours.Neighbourhood;

/**
 * The scalar twin of {@link VectorOrca}. A wall's half-plane is the paper's, for an optimization velocity of zero: the
 * agent may not reach the wall's nearest point within the horizon. Standing still thus always satisfies all walls.
 */
final class ScalarOrca implements BlockKernel {
    /** A relative velocity nearer than the root of this to the obstacle's centre has no direction out of it. */
    static final float NO_DIRECTION = 1e-12f;

    private final OrcaColumns columns;
    private final Bodies bodies;
    private final HalfPlanes planes = new HalfPlanes(1);
    private final ScalarProgram program = new ScalarProgram();

    ScalarOrca(OrcaColumns columns) {
        this.columns = columns;
        bodies = columns.bodies;
    }

    @Override
    public void chooseWallRange(Neighbourhood block) {
        int row = block.first;
        block.wallRange[0] = Math.fma(
                bodies.maxSpeed().get(row), wallHorizon(row), bodies.radius().get(row));
    }

    @Override
    public void chooseVelocities(Neighbourhood block) {
        int row = block.first;
        program.solve(
                makePlanes(block),
                bodies.preferredVx().get(row),
                bodies.preferredVy().get(row),
                bodies.maxSpeed().get(row));
        block.resultX[0] = program.vx();
        block.resultY[0] = program.vy();
    }

    HalfPlanes makePlanes(Neighbourhood block) {
        int row = block.first;
        planes.resize(block.wallRows, block.rows);
        for (int wall = 0; wall < block.wallRows; wall++) {
            float offset = (bodies.radius().get(row) - block.wallDistance[wall]) / wallHorizon(row);
            planes.values[3 * wall] = block.wallNormalX[wall];
            planes.values[3 * wall + 1] = block.wallNormalY[wall];
            planes.values[3 * wall + 2] = offset < 0 ? offset : 0;
        }
        for (int neighbour = 0; neighbour < block.rows; neighbour++) {
            addNeighbour(block, neighbour, 3 * (block.wallRows + neighbour));
        }
        return planes;
    }

    private float wallHorizon(int row) {
        float horizon = columns.wallHorizon.get(row);
        return horizon < columns.timeStep ? columns.timeStep : horizon;
    }

    /** The velocity obstacle is a cone cut off by a circle; w is the relative velocity seen from that circle's centre. */
    private void addNeighbour(Neighbourhood block, int neighbour, int at) {
        int row = block.first;
        float ownVx = bodies.vx().get(row);
        float ownVy = bodies.vy().get(row);
        float px = block.dx[neighbour];
        float py = block.dy[neighbour];
        float distance2 = block.distanceSquared[neighbour];
        float r = bodies.radius().get(row) + block.values[OrcaColumns.RADIUS][neighbour];
        float r2 = r * r;
        boolean overlap = distance2 <= r2;
        float minusRate = overlap ? -1 / columns.timeStep : -1 / columns.horizon.get(row);
        float wx = Math.fma(px, minusRate, ownVx - block.values[OrcaColumns.VX][neighbour]);
        float wy = Math.fma(py, minusRate, ownVy - block.values[OrcaColumns.VY][neighbour]);
        float w2 = Math.fma(wx, wx, wy * wy);
        float towards = Math.fma(wx, px, wy * py);
        float nx;
        float ny;
        if (overlap || (towards < 0 && r2 * w2 < towards * towards)) {
            if (w2 < NO_DIRECTION) {
                planes.values[at] = planes.values[at + 1] = planes.values[at + 2] = 0;
                return;
            }
            // The products with zero keep the sign of a zero as the vector kernel has it.
            float root = (float) Math.sqrt(w2);
            nx = Math.fma(wx, root, px * 0) * (1 / w2);
            ny = Math.fma(wy, root, py * 0) * (1 / w2);
        } else {
            float root = (float) Math.sqrt(distance2 - r2);
            float leg = px * wy <= py * wx ? -root : root;
            nx = Math.fma(-py, leg, px * -r) * (1 / distance2);
            ny = Math.fma(px, leg, py * -r) * (1 / distance2);
        }
        float push = r * minusRate * -0.5f;
        planes.values[at] = nx;
        planes.values[at + 1] = ny;
        planes.values[at + 2] =
                Math.fma(nx, Math.fma(wx, -0.5f, ownVx), Math.fma(ny, Math.fma(wy, -0.5f, ownVy), push));
    }
}
