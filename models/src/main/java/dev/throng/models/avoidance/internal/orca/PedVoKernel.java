package dev.throng.models.avoidance.internal.orca;

import static dev.throng.models.internal.math.Floats.atMost;
import static dev.throng.models.internal.math.Floats.root;

import dev.throng.models.avoidance.internal.BlockKernel;
import dev.throng.models.avoidance.internal.RightOfWay;
import dev.throng.models.avoidance.internal.Walkers;
import dev.throng.spatial.internal.neighbours.Neighbourhood;
import dev.throng.spatial.internal.walls.WallIndex;

/**
 * PedVO as changes to ORCA's problem: a slower preferred velocity, half-planes shifted by priority, and a velocity space
 * stretched by the turning bias. Most agents need only the first, so the other two run lane by lane in both twins.
 */
abstract class PedVoKernel implements BlockKernel {
    /** The widths of the bell curves that measure density, in metres, and how much narrower the first is sideways. */
    private static final float PEOPLE_WIDTH = 1.5f, WALL_WIDTH = 0.75f;

    static final float SIDEWAYS = 2.5f;
    static final float PEOPLE_DECAY = -1 / (2 * PEOPLE_WIDTH * PEOPLE_WIDTH);
    static final float WALL_DECAY = -1 / (2 * WALL_WIDTH * WALL_WIDTH);

    /** Twice the free metres ahead when the bell curves add up to 1, for a body 0.48 m wide. */
    static final float STRIDE_ROOM = (float) (2 * 0.48 * PEOPLE_WIDTH * Math.sqrt(2 * Math.PI));

    static final float LEAST_CROWDING = 1e-3f;

    /** In m/s; a slower wish has no direction. */
    static final float STANDING = 1e-6f;

    /** Walls further from the body add less than 1e-4 to the sum. */
    private static final float WALL_REACH = 4.3f;

    /** The most by which somebody of higher rank is expected to change velocity, in m/s. */
    private static final float MOST_INSISTENCE = 0.1f;

    final PedVoModel.Columns columns;
    final Walkers own;
    final float[] x, y, strideFactor, strideBuffer, densityAware, bias;

    /** The preferred direction and speed, the sum of the bell curves, and the preferred velocity that it leaves. */
    final float[] aheadX, aheadY, speed, crowding, wishX, wishY;

    private final float[] priority, shownVx, shownVy;

    PedVoKernel(PedVoModel.Columns columns, boolean vectorized) {
        this.columns = columns;
        own = Walkers.of(columns.orca.bodies, vectorized);
        x = own.perLane();
        y = own.perLane();
        strideFactor = own.perLane();
        strideBuffer = own.perLane();
        densityAware = own.perLane();
        bias = own.perLane();
        aheadX = own.perLane();
        aheadY = own.perLane();
        speed = own.perLane();
        crowding = own.perLane();
        wishX = own.perLane();
        wishY = own.perLane();
        priority = own.perLane();
        shownVx = own.perNeighbour();
        shownVy = own.perNeighbour();
    }

    abstract void chooseOrcaWallRange(Neighbourhood block);

    abstract HalfPlanes makePlanes(Neighbourhood block);

    /** Fills the preferred direction and speed, clears the crowding, and leaves the neighbours' exponents. */
    abstract void measureNeighbours(Neighbourhood block);

    /** Leaves the exponent of a wall, as seen from one metre ahead. */
    abstract void measureWall(Neighbourhood block, int row, WallIndex faces, int face);

    abstract void addCrowding(int rows);

    abstract void slowDown();

    abstract boolean anyBias();

    /** Fills the block's results; those that take long may be put off unless they are wanted {@code now}. */
    abstract void solve(Neighbourhood block, HalfPlanes planes, boolean now);

    @Override
    public final void chooseWallRange(Neighbourhood block) {
        own.chooseWallRange(block, columns.range, WALL_REACH);
        float[] densityRange = crowding;
        System.arraycopy(block.wallRange, 0, densityRange, 0, own.lanes);
        chooseOrcaWallRange(block);
        own.load(columns.densityAware, block, densityAware);
        for (int lane = 0; lane < own.lanes; lane++) {
            block.wallRange[lane] = Math.max(block.wallRange[lane], densityRange[lane] * densityAware[lane]);
        }
    }

    @Override
    public final void chooseVelocities(Neighbourhood block) {
        own.load(block);
        own.load(columns.priority, block, priority);
        own.load(columns.turningBias, block, bias);
        adaptToDensity(block);
        HalfPlanes planes = own.meetsOtherRanks(block, priority) ? makeRankedPlanes(block) : makePlanes(block);
        if (anyBias()) {
            solveStretched(block, planes);
        } else {
            solve(block, planes, false);
        }
    }

    private void adaptToDensity(Neighbourhood block) {
        own.load(columns.strideFactor, block, strideFactor);
        own.load(columns.strideBuffer, block, strideBuffer);
        own.load(columns.densityAware, block, densityAware);
        measureNeighbours(block);
        own.exp(own.exponent, block.rows);
        addCrowding(block.rows);
        if (block.wallRows > 0) {
            own.load(columns.orca.bodies.x(), block, x);
            own.load(columns.orca.bodies.y(), block, y);
            for (int row = 0; row < block.wallRows; row++) {
                measureWall(block, row, columns.surroundings.walls(), block.wallFace[row]);
            }
            own.exp(own.exponent, block.wallRows);
            addCrowding(block.wallRows);
        }
        slowDown();
    }

    /** ORCA is shown copies of the velocities, since the search may reuse the staged ones for the next block. */
    private HalfPlanes makeRankedPlanes(Neighbourhood block) {
        float[] vxs = block.values[RightOfWay.VX];
        float[] vys = block.values[RightOfWay.VY];
        System.arraycopy(vxs, 0, shownVx, 0, block.rows * own.lanes);
        System.arraycopy(vys, 0, shownVy, 0, block.rows * own.lanes);
        block.values[RightOfWay.VX] = shownVx;
        block.values[RightOfWay.VY] = shownVy;
        insistOnRank(block);
        HalfPlanes planes = makePlanes(block);
        block.values[RightOfWay.VX] = vxs;
        block.values[RightOfWay.VY] = vys;
        shareByRank(block, planes);
        return planes;
    }

    /**
     * The higher in rank is expected to move towards its preferred velocity. Only the relative velocity shapes a
     * half-plane, so either change is made to the neighbour's; the agent's own is also kept, in the pushes.
     */
    private void insistOnRank(Neighbourhood block) {
        float[][] other = block.values;
        for (int at = 0; at < block.rows * own.lanes; at++) {
            int lane = at % own.lanes;
            float deference = RightOfWay.deference(block, at, priority[lane]);
            if (deference == 0) {
                continue;
            }
            boolean yields = deference > 0;
            float changeX = yields
                    ? other[RightOfWay.PREFERRED_X][at] - other[RightOfWay.VX][at]
                    : own.preferredX[lane] - own.vx[lane];
            float changeY = yields
                    ? other[RightOfWay.PREFERRED_Y][at] - other[RightOfWay.VY][at]
                    : own.preferredY[lane] - own.vy[lane];
            float share = atMost(Math.abs(deference), MOST_INSISTENCE / root(changeX * changeX + changeY * changeY));
            other[RightOfWay.VX][at] += (yields ? share : -share) * changeX;
            other[RightOfWay.VY][at] += (yields ? share : -share) * changeY;
            own.pushX[at] = yields ? 0 : share * changeX;
            own.pushY[at] = yields ? 0 : share * changeY;
        }
    }

    /** ORCA gave each agent half of the change that avoids a collision; the lower in rank now takes more. */
    private void shareByRank(Neighbourhood block, HalfPlanes planes) {
        int lanes = own.lanes;
        for (int at = 0; at < block.rows * lanes; at++) {
            int lane = at % lanes;
            float deference = RightOfWay.deference(block, at, priority[lane]);
            if (deference == 0) {
                continue;
            }
            int line = 3 * (block.wallRows * lanes + at - lane) + lane;
            float nx = planes.values[line];
            float ny = planes.values[line + lanes];
            float half = planes.values[line + 2 * lanes] - (nx * own.vx[lane] + ny * own.vy[lane]);
            float radii = own.radius[lane] + block.values[RightOfWay.RADIUS][at];
            boolean roomToSpare =
                    radii * radii < block.distanceSquared[at] && half * (nx * block.dx[at] + ny * block.dy[at]) > 0;
            planes.values[line + 2 * lanes] +=
                    nx * own.pushX[at] + ny * own.pushY[at] + (roomToSpare ? 0 : deference * half);
        }
    }

    /** Solves in a space where sideways velocities count less, by the bias. */
    private void solveStretched(Neighbourhood block, HalfPlanes planes) {
        int lanes = own.lanes;
        float[] lines = planes.values;
        for (int lane = 0; lane < block.size; lane++) {
            for (int line = lane; isBiased(lane) && line < 3 * lanes * planes.rows; line += 3 * lanes) {
                float length = stretch(lane, lines, line, lines, line + lanes);
                if (length > 0) {
                    lines[line] /= length;
                    lines[line + lanes] /= length;
                    lines[line + 2 * lanes] /= length;
                }
            }
        }
        solve(block, planes, true);
        for (int lane = 0; lane < block.size; lane++) {
            float length = isBiased(lane) ? stretch(lane, block.resultX, lane, block.resultY, lane) : 0;
            if (own.maxSpeed[lane] < length) {
                block.resultX[lane] *= own.maxSpeed[lane] / length;
                block.resultY[lane] *= own.maxSpeed[lane] / length;
            }
        }
    }

    private boolean isBiased(int lane) {
        return bias[lane] != 1 && STANDING < speed[lane];
    }

    /** Multiplies a vector's part across the preferred direction by the bias, and returns its new length. */
    private float stretch(int lane, float[] xs, int atX, float[] ys, int atY) {
        float added = (aheadX[lane] * ys[atY] - aheadY[lane] * xs[atX]) * (bias[lane] - 1);
        xs[atX] -= added * aheadY[lane];
        ys[atY] += added * aheadX[lane];
        return root(xs[atX] * xs[atX] + ys[atY] * ys[atY]);
    }
}
