package dev.throng.models.avoidance.internal.forces;

import static dev.throng.models.avoidance.internal.forces.Approaches.NEVER;
import static dev.throng.models.internal.math.Floats.atLeast;
import static dev.throng.models.internal.math.Floats.root;
import static java.lang.Math.fma;

import dev.throng.models.avoidance.internal.RightOfWay;
import dev.throng.spatial.internal.neighbours.Neighbourhood;

/** Karamouzas's model: the drive and the walls give a desired velocity, and collisions foreseen at it are evaded. */
class KaramouzasKernel extends ForceKernel {
    /** The least distance to a wall or a collision that the formulas see, in metres. */
    static final float CLOSEST = 0.01f;

    /** Each collision weighs this much of the one before. */
    static final float DISCOUNT = 0.8f;

    final KaramouzasModel model;
    final Approaches approaches = Approaches.of(own);
    final float[] headingX = own.perLane(), headingY = own.perLane();
    final float[] anticipation = own.perLane(), maxAccel = own.perLane();

    /** For each neighbour, what it multiplies the weights of later collisions by. */
    final float[] discount = own.perNeighbour();

    private final float[] personalSpace = own.perLane();

    KaramouzasKernel(KaramouzasModel model) {
        super(model.forces, model.wallDistance);
        this.model = model;
    }

    @Override
    final void addForces(Neighbourhood block) {
        own.load(model.heading.x, block, headingX);
        own.load(model.heading.y, block, headingY);
        own.load(model.personalSpace, block, personalSpace);
        own.load(model.anticipation, block, anticipation);
        own.load(model.maxAccel, block, maxAccel);
        if (block.wallRows > 0) {
            measureWalls(block);
            own.log(own.exponent, block.wallRows);
            steepen(block.wallRows);
            own.push(block.wallRows, block.wallNormalX, block.wallNormalY);
        }
        own.accelerate(block, timeStep, speedLimit);
        System.arraycopy(block.resultX, 0, own.vx, 0, own.lanes);
        System.arraycopy(block.resultY, 0, own.vy, 0, own.lanes);
        approaches.aim(block, own.vx, own.vy, personalSpace);
        approaches.findTimes(block.rows, block.dx, block.dy);
        dropUnforeseen(block.rows);
        measureEvasions(block);
        sumEvasions(block.rows);
        limitEvasion();
    }

    void measureWalls(Neighbourhood block) {
        for (int at = 0; at < block.wallRows; at++) {
            float gap = block.wallDistance[at] - own.radius[0];
            own.weight[at] = atLeast(model.wallDistance - gap, 0);
            own.exponent[at] = atLeast(gap, CLOSEST);
        }
    }

    void steepen(int rows) {
        for (int at = 0; at < rows; at++) {
            own.exponent[at] *= -model.wallSteepness;
        }
    }

    /** Intruders are felt all round, and while there is one nothing else is. */
    void dropUnforeseen(int rows) {
        float[] times = approaches.time;
        float horizon = anticipation[0];
        for (int at = 0; at < rows; at++) {
            horizon = times[at] == 0 ? 0 : horizon;
        }
        for (int at = 0; at < rows; at++) {
            boolean inView = fma(own.awayX[at], headingX[0], own.awayY[at] * headingY[0]) <= model.viewLimit;
            times[at] = times[at] == 0 || (inView && times[at] < horizon) ? times[at] : NEVER;
        }
    }

    void measureEvasions(Neighbourhood block) {
        float speed = root(fma(own.vx[0], own.vx[0], own.vy[0] * own.vy[0]));
        for (int at = 0; at < block.rows; at++) {
            boolean foreseen = approaches.time[at] < NEVER;
            float time = foreseen ? approaches.time[at] : 0;
            float x = fma(approaches.vx[at], time, -block.dx[at]);
            float y = fma(approaches.vy[at], time, -block.dy[at]);
            float apart = atLeast(root(fma(x, x, y * y)), SHORTEST);
            float gap = atLeast(apart - (own.radius[0] + block.values[RightOfWay.RADIUS][at]), 0);
            float way = atLeast(fma(speed, time, gap), CLOSEST);
            float rise = way < model.near ? model.near : way < model.middle ? 1 : model.far - way;
            float run = way < model.near ? way : way < model.middle ? 1 : model.far - model.middle;
            boolean counts = foreseen && way < model.far;
            float scale = counts ? rise * model.agentForce / (run * apart) : 0;
            own.pushX[at] = x * scale;
            own.pushY[at] = y * scale;
            discount[at] = counts ? DISCOUNT : 1;
        }
    }

    /** Ranks the collisions by counting the earlier ones, which needs no sorting. Intruders all weigh 1. */
    void sumEvasions(int rows) {
        float[] times = approaches.time;
        own.ax[0] = 0;
        own.ay[0] = 0;
        for (int at = 0; at < rows; at++) {
            float rank = 0;
            float weight = 1;
            for (int other = 0; other < rows; other++) {
                if (other < at ? times[other] <= times[at] : times[other] < times[at]) {
                    rank += 1;
                    weight *= discount[other];
                }
            }
            weight = times[at] == 0 ? 1 : rank < model.collidingCount ? weight : 0;
            own.ax[0] = fma(weight, own.pushX[at], own.ax[0]);
            own.ay[0] = fma(weight, own.pushY[at], own.ay[0]);
        }
    }

    void limitEvasion() {
        float length = root(fma(own.ax[0], own.ax[0], own.ay[0] * own.ay[0]));
        float scale = maxAccel[0] < length ? maxAccel[0] / length : 1;
        own.ax[0] *= scale;
        own.ay[0] *= scale;
    }
}
