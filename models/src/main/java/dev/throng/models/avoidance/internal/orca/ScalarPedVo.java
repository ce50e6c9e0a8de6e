package dev.throng.models.avoidance.internal.orca;

import static dev.throng.models.internal.math.Floats.atLeast;
import static dev.throng.models.internal.math.Floats.atMost;
import static dev.throng.models.internal.math.Floats.root;
import static dev.throng.spatial.internal.neighbours.Neighbourhood.ABSENT;
import static java.lang.Math.fma;

import dev.throng.spatial.internal.neighbours.Neighbourhood;
import dev.throng.spatial.internal.walls.WallIndex;

/** The scalar twin of {@link VectorPedVo}. */
final class ScalarPedVo extends PedVoKernel {
    private final ScalarOrca orca;
    private final ScalarProgram program = new ScalarProgram();

    ScalarPedVo(PedVoModel.Columns columns) {
        super(columns, false);
        orca = new ScalarOrca(columns.orca);
    }

    @Override
    void chooseOrcaWallRange(Neighbourhood block) {
        orca.chooseWallRange(block);
    }

    @Override
    HalfPlanes makePlanes(Neighbourhood block) {
        return orca.makePlanes(block);
    }

    @Override
    void measureNeighbours(Neighbourhood block) {
        speed[0] = atLeast(
                root(fma(own.preferredX[0], own.preferredX[0], own.preferredY[0] * own.preferredY[0])), STANDING);
        aheadX[0] = own.preferredX[0] / speed[0];
        aheadY[0] = own.preferredY[0] / speed[0];
        crowding[0] = 0;
        for (int at = 0; at < block.rows; at++) {
            float along = fma(block.dx[at], aheadX[0], fma(block.dy[at], aheadY[0], -1f));
            float across = (block.dx[at] * aheadY[0] - block.dy[at] * aheadX[0]) * SIDEWAYS;
            own.exponent[at] = fma(along, along, across * across) * PEOPLE_DECAY;
        }
    }

    @Override
    void measureWall(Neighbourhood block, int row, WallIndex faces, int face) {
        float fromX = x[0] - faces.ax[face] + aheadX[0];
        float fromY = y[0] - faces.ay[face] + aheadY[0];
        float along = atMost(atLeast(fma(fromX, faces.dirX[face], fromY * faces.dirY[face]), 0), faces.length[face]);
        float gx = fma(along, -faces.dirX[face], fromX);
        float gy = fma(along, -faces.dirY[face], fromY);
        boolean behind = 1 < fma(gx, aheadX[0], gy * aheadY[0]);
        own.exponent[row] = behind ? -ABSENT : fma(gx, gx, gy * gy) * WALL_DECAY;
    }

    @Override
    void addCrowding(int rows) {
        for (int at = 0; at < rows; at++) {
            crowding[0] += own.exponent[at];
        }
    }

    @Override
    void slowDown() {
        float rootOfLimit =
                strideFactor[0] * STRIDE_ROOM / (atLeast(crowding[0], LEAST_CROWDING) * (strideBuffer[0] + 1));
        float limit = rootOfLimit * rootOfLimit;
        boolean slowed = 0 < densityAware[0] && limit < speed[0];
        wishX[0] = slowed ? aheadX[0] * limit : own.preferredX[0];
        wishY[0] = slowed ? aheadY[0] * limit : own.preferredY[0];
    }

    @Override
    boolean anyBias() {
        return bias[0] != 1;
    }

    @Override
    void solve(Neighbourhood block, HalfPlanes planes, boolean now) {
        program.solve(planes, wishX[0], wishY[0], own.maxSpeed[0]);
        block.resultX[0] = program.vx();
        block.resultY[0] = program.vy();
    }
}
