package dev.throng.models.avoidance.internal.forces;

import static dev.throng.models.avoidance.internal.forces.Approaches.NEVER;
import static dev.throng.models.internal.math.Floats.atLeast;
import static dev.throng.models.internal.math.Floats.atMost;
import static dev.throng.models.internal.math.Floats.root;
import static java.lang.Math.fma;

import dev.throng.models.avoidance.internal.RightOfWay;
import dev.throng.spatial.internal.neighbours.Neighbourhood;
import dev.throng.spatial.internal.walls.WallIndex;

/** Zanlungo's force: all repulsions are measured at the time of the agent's next encounter, and divided by it. */
class ZanlungoKernel extends ForceKernel {
    /** An encounter later than this many seconds is none. */
    static final float LATEST = 1e6f;

    /** At its closest approach a neighbour neither nears nor recedes; this keeps rounding from deciding, in m²/s. */
    static final float RECEDING = 1e-4f;

    /** The force grows with relative speed, so agents on one point are taken to have some, or they would never part. */
    static final float COINCIDENT_SQUARED = 4e-6f, PARTING_SPEED = 0.1f;

    final ZanlungoModel model;
    final Approaches people = Approaches.of(own), walls = Approaches.of(own);
    final float[] x = own.perLane(), y = own.perLane(), mass = own.perLane();

    /** The earliest touch of a neighbour, and the earliest closest approach or touch of a wall. */
    final float[] collision = own.perLane(), passing = own.perLane();

    /** The time of the encounter, and one over that time and the mass; both zero if there is none. */
    final float[] time = own.perLane(), urgency = own.perLane();

    private final float[] priority = own.perLane();

    ZanlungoKernel(ZanlungoModel model) {
        super(model.forces, Float.POSITIVE_INFINITY);
        this.model = model;
    }

    @Override
    final void addForces(Neighbourhood block) {
        own.load(model.mass, block, mass);
        own.load(model.priority, block, priority);
        people.aim(block, own.vx, own.vy, own.radius);
        boolean ranked = own.meetsOtherRanks(block, priority);
        if (ranked) {
            insistOnRank(block);
        }
        people.findTimes(block.rows, block.dx, block.dy);
        findEarliestNeighbour(block);
        WallIndex faces = model.surroundings.walls();
        if (block.wallRows > 0) {
            own.load(model.forces.bodies.x(), block, x);
            own.load(model.forces.bodies.y(), block, y);
            walls.reserve(own.weight.length);
            for (int row = 0; row < block.wallRows; row++) {
                aimAtWall(block, row, faces, block.wallFace[row]);
            }
            walls.findTimes(block.wallRows, own.pushX, own.pushY);
        }
        chooseTime(block.wallRows);
        measureNeighbours(block);
        if (ranked) {
            giveWay(block);
        }
        own.push(block.rows, own.pushX, own.pushY);
        for (int row = 0; row < block.wallRows; row++) {
            measureWall(block, row, faces, block.wallFace[row]);
        }
        own.push(block.wallRows, own.pushX, own.pushY);
    }

    /** The higher in rank is expected to do what it prefers. */
    private void insistOnRank(Neighbourhood block) {
        float[][] other = block.values;
        for (int at = 0; at < block.rows * own.lanes; at++) {
            int lane = at % own.lanes;
            float deference = RightOfWay.deference(block, at, priority[lane]);
            float share = root(Math.abs(deference));
            if (deference > 0) {
                people.vx[at] -= share * (other[RightOfWay.PREFERRED_X][at] - other[RightOfWay.VX][at]);
                people.vy[at] -= share * (other[RightOfWay.PREFERRED_Y][at] - other[RightOfWay.VY][at]);
            } else if (deference < 0) {
                people.vx[at] += share * (own.preferredX[lane] - own.vx[lane]);
                people.vy[at] += share * (own.preferredY[lane] - own.vy[lane]);
            }
        }
    }

    /** The lower in rank takes the greater part of the force, and steps aside if it is in the other's way. */
    private void giveWay(Neighbourhood block) {
        for (int at = 0; at < block.rows * own.lanes; at++) {
            int lane = at % own.lanes;
            float deference = RightOfWay.deference(block, at, priority[lane]);
            float share = root(Math.abs(deference));
            own.weight[at] *= deference > 0 ? 1 + share : 1 - share;
            float ahead = block.values[RightOfWay.PREFERRED_X][at] * own.pushX[at]
                    + block.values[RightOfWay.PREFERRED_Y][at] * own.pushY[at];
            if (deference > 0 && (ahead > 0 || RightOfWay.wantsToStand(block, at))) {
                RightOfWay.turnAside(block, at, own.vx[lane], own.vy[lane], share, own.pushX, own.pushY);
            }
        }
    }

    void findEarliestNeighbour(Neighbourhood block) {
        collision[0] = NEVER;
        passing[0] = NEVER;
        for (int at = 0; at < block.rows; at++) {
            float wx = people.vx[at];
            float wy = people.vy[at];
            float closest = fma(wx, block.dx[at], wy * block.dy[at]) / fma(wx, wx, wy * wy);
            collision[0] = atMost(collision[0], people.time[at]);
            passing[0] = 0 < closest && closest < passing[0] ? closest : passing[0];
        }
    }

    /** The body first touches a wall where its rim reaches the wall's line, or else at the end nearest to that place. */
    void aimAtWall(Neighbourhood block, int row, WallIndex faces, int face) {
        float dirX = faces.dirX[face];
        float dirY = faces.dirY[face];
        float fromX = x[0] - faces.ax[face];
        float fromY = y[0] - faces.ay[face];
        float side = fma(fromX, dirY, fromY * -dirX);
        float along = fma(fromX, dirX, fromY * dirY);
        float closing = fma(own.vx[0], -dirY, own.vy[0] * dirX);
        float sliding = fma(own.vx[0], dirX, own.vy[0] * dirY);
        float gap = side - own.radius[0];
        float wait = 0 < gap && SHORTEST < closing ? gap / closing : 0;
        float ahead = atMost(atLeast(fma(sliding, wait, along), 0), faces.length[face]) - along;
        own.pushX[row] = ahead;
        own.pushY[row] = side;
        walls.vx[row] = sliding;
        walls.vy[row] = closing;
        walls.room[row] = fma(ahead, ahead, gap * (side + own.radius[0]));
    }

    void chooseTime(int wallRows) {
        float earliest = passing[0];
        for (int at = 0; at < wallRows; at++) {
            earliest = atMost(earliest, walls.time[at]);
        }
        earliest = atLeast(collision[0] < LATEST ? collision[0] : earliest, timeStep);
        time[0] = earliest < LATEST ? earliest : 0;
        urgency[0] = earliest < LATEST ? 1 / (earliest * mass[0]) : 0;
    }

    void measureNeighbours(Neighbourhood block) {
        for (int at = 0; at < block.rows; at++) {
            float gx = fma(people.vx[at], time[0], -block.dx[at]);
            float gy = fma(people.vy[at], time[0], -block.dy[at]);
            float ux = own.vx[0] - block.values[RightOfWay.VX][at];
            float uy = own.vy[0] - block.values[RightOfWay.VY][at];
            float apart = atLeast(root(fma(gx, gx, gy * gy)), SHORTEST);
            float speed = block.distanceSquared[at] < COINCIDENT_SQUARED ? PARTING_SPEED : root(fma(ux, ux, uy * uy));
            float weight = speed * (urgency[0] * model.agentScale);
            float scale = 1 / apart;
            own.weight[at] = RECEDING < fma(gx, ux, gy * uy) ? 0 : weight;
            own.exponent[at] = (own.radius[0] + block.values[RightOfWay.RADIUS][at] - apart) * model.decay;
            own.pushX[at] = gx * scale;
            own.pushY[at] = gy * scale;
        }
    }

    void measureWall(Neighbourhood block, int row, WallIndex faces, int face) {
        float fromX = fma(own.vx[0], time[0], x[0] - faces.ax[face]);
        float fromY = fma(own.vy[0], time[0], y[0] - faces.ay[face]);
        float along = fma(fromX, faces.dirX[face], fromY * faces.dirY[face]);
        along = atMost(atLeast(along, 0), faces.length[face]);
        float gx = fma(along, -faces.dirX[face], fromX);
        float gy = fma(along, -faces.dirY[face], fromY);
        float apart = atLeast(root(fma(gx, gx, gy * gy)), SHORTEST);
        float scale = 1 / apart;
        own.weight[row] = root(fma(own.vx[0], own.vx[0], own.vy[0] * own.vy[0])) * (urgency[0] * model.wallScale);
        own.exponent[row] = (own.radius[0] - apart) * model.decay;
        own.pushX[row] = gx * scale;
        own.pushY[row] = gy * scale;
    }
}
