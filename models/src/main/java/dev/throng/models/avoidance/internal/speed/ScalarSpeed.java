package dev.throng.models.avoidance.internal.speed;

import static dev.throng.models.avoidance.internal.speed.SpeedColumns.IMPATIENCE;
import static dev.throng.models.avoidance.internal.speed.SpeedColumns.RADIUS;
import static dev.throng.models.avoidance.internal.speed.SpeedColumns.RANK;
import static dev.throng.models.avoidance.internal.speed.SpeedColumns.WISH_X;
import static dev.throng.models.avoidance.internal.speed.SpeedColumns.WISH_Y;

import dev.throng.kernel.Bodies;
import dev.throng.models.avoidance.internal.BlockKernel;
import dev.throng.spatial.internal.neighbours.Neighbourhood;

/** The collision-free speed model, one agent at a time. */
final class ScalarSpeed implements BlockKernel {
    static final float ASIDE_SPEED = 0.5f;
    static final float SKIN = 0.01f;
    static final float OVERLAPPING = -0.002f;
    static final float LEAD_GAIN = 4;
    static final float KEEP_RIGHT = 0.03f;
    static final float PASSING_MARGIN = 0.15f;

    private final SpeedColumns columns;
    private final SpeedSettings settings;
    private final Bodies bodies;
    private final float[] towardsX = new float[Neighbourhood.MOST_NEIGHBOURS];
    private final float[] towardsY = new float[towardsX.length];
    private final float[] gap = new float[towardsX.length];
    private final float[] heed = new float[towardsX.length];
    private final float[] reach = new float[towardsX.length];
    private int count;
    private int lane;
    private int row;
    private float pushX, pushY, vx, vy;

    ScalarSpeed(SpeedColumns columns) {
        this.columns = columns;
        settings = columns.settings;
        bodies = columns.bodies;
    }

    static float share(float value) {
        return value < 0 ? 0 : 1 < value ? 1 : value;
    }

    @Override
    public void chooseWallRange(Neighbourhood block) {
        for (int i = 0; i < block.size; i++) {
            float braking = bodies.maxSpeed().get(block.first + i) / columns.wallClosingRate;
            block.wallRange[i] = bodies.radius().get(block.first + i) + Math.max(braking, settings.wallRange());
        }
    }

    @Override
    public void chooseVelocities(Neighbourhood block) {
        for (lane = 0; lane < block.size; lane++) {
            row = block.first + lane;
            meetNeighbours(block);
            turn(block);
            slideAlongWalls(block);
            keepTimeGap();
            slideAlongNeighbours();
            slideAlongWalls(block);
            stopShort();
            block.resultX[lane] = vx;
            block.resultY[lane] = vy;
        }
    }

    private void meetNeighbours(Neighbourhood block) {
        float ex = columns.wishX.get(row);
        float ey = columns.wishY.get(row);
        boolean stands = ex == 0 && ey == 0;
        float impatience = columns.impatience.get(row);
        float radius = bodies.radius().get(row);
        float rank = columns.rank.get(row);
        float range = columns.range.get(row);
        float aside = 0;
        float urged = 0;
        pushX = pushY = 0;
        count = 0;
        for (int at = lane; at < block.rows * block.lanes; at += block.lanes) {
            if (block.distanceSquared[at] == Neighbourhood.ABSENT) {
                continue;
            }
            float distance = (float) Math.sqrt(block.distanceSquared[at]);
            float ux = block.dx[at] / distance;
            float uy = block.dy[at] / distance;
            float touching = radius + block.values[RADIUS][at];
            float otherX = block.values[WISH_X][at];
            float otherY = block.values[WISH_Y][at];
            float ahead = ex * ux + ey * uy;
            float leaving = otherX * ux + otherY * uy;
            float opposed = share(-(ex * otherX + ey * otherY));
            float tie = 2 * opposed + 0.03f;
            float lead = ahead + leaving + (rank < block.values[RANK][at] ? tie : -tie);
            float yielding = share(0.5f + LEAD_GAIN * lead);
            if (stands) {
                yielding = block.values[IMPATIENCE][at] * share(-2 * leaving);
            } else if (otherX == 0 && otherY == 0) {
                yielding *= 1 - impatience;
            }
            float near = share(1 - (distance - touching) / settings.repulsionRange());
            float push = yielding * near * near;
            urged = Math.max(urged, push);
            pushX -= push * ux;
            pushY -= push * uy;

            float rx = ex - otherX;
            float ry = ey - otherY;
            float r2 = rx * rx + ry * ry + 1e-6f;
            float cross = rx * block.dy[at] - ry * block.dx[at];
            float width = touching + PASSING_MARGIN;
            float threat = share(1 - cross * cross / (r2 * width * width))
                    * share(ahead - leaving)
                    * share(ahead)
                    * (1 - distance / range);
            aside += cross + KEEP_RIGHT * r2 < 0 ? threat : -threat;

            towardsX[count] = ux;
            towardsY[count] = uy;
            gap[count] = distance - touching;
            heed[count] = Math.max(yielding, opposed * (1 - impatience));
            reach[count] = distance / (touching + settings.sideMargin());
            count++;
        }
        columns.urged.set(row, 0.9f * urged);
        pushX = pushX * settings.repulsion() - ey * aside * settings.sidestep();
        pushY = pushY * settings.repulsion() + ex * aside * settings.sidestep();
    }

    private void turn(Neighbourhood block) {
        float ex = columns.wishX.get(row);
        float ey = columns.wishY.get(row);
        float aside = 0;
        for (int at = lane; at < block.wallRows * block.lanes; at += block.lanes) {
            float near = share(1 - (block.wallDistance[at] - bodies.radius().get(row)) / settings.wallRange());
            aside += near * near * (ex * block.wallNormalY[at] - ey * block.wallNormalX[at]);
        }
        float x = columns.deflectionX.get(row);
        float y = columns.deflectionY.get(row);
        x += (pushX - ey * aside - x) * columns.turning;
        y += (pushY + ex * aside - y) * columns.turning;
        if (Math.abs(x) + Math.abs(y) < ScalarWishes.NEGLIGIBLE) {
            x = y = 0;
        }
        columns.deflectionX.set(row, x);
        columns.deflectionY.set(row, y);
        x += ex;
        y += ey;
        float length = Math.max(0.5f, (float) Math.sqrt(x * x + y * y));
        x /= length;
        y /= length;
        float px = bodies.preferredVx().get(row);
        float py = bodies.preferredVy().get(row);
        float wanted = px * ex + py * ey;
        float speed = ASIDE_SPEED + (wanted - ASIDE_SPEED) * share(x * ex + y * ey);
        speed = Math.min(speed, bodies.maxSpeed().get(row));
        vx = x * speed;
        vy = y * speed;
    }

    private void keepTimeGap() {
        float speed = (float) Math.sqrt(vx * vx + vy * vy) + 1e-9f;
        float x = vx / speed;
        float y = vy / speed;
        float pace = 1 / speed;
        float timeGap = columns.timeGap.get(row);
        for (int i = 0; i < count; i++) {
            float beside = (x * towardsY[i] - y * towardsX[i]) * reach[i];
            float inTheWay = share(1 - beside * beside) * share(2 * (x * towardsX[i] + y * towardsY[i])) * heed[i];
            pace = Math.max(pace, timeGap * inTheWay / Math.max(gap[i], 1e-3f));
        }
        vx = x / pace;
        vy = y / pace;
    }

    private void slideAlongNeighbours() {
        for (int i = count - 1; i >= 0; i--) {
            float allowed = Math.max(-ASIDE_SPEED, (gap[i] - SKIN) * columns.closingRate);
            float excess = Math.max(0, vx * towardsX[i] + vy * towardsY[i] - allowed);
            vx -= excess * towardsX[i];
            vy -= excess * towardsY[i];
        }
    }

    private void slideAlongWalls(Neighbourhood block) {
        for (int at = lane; at < block.wallRows * block.lanes; at += block.lanes) {
            float allowed = (block.wallDistance[at] - bodies.radius().get(row)) * columns.wallClosingRate;
            allowed = Math.max(-ASIDE_SPEED, allowed);
            float excess = Math.max(0, -(vx * block.wallNormalX[at] + vy * block.wallNormalY[at]) - allowed);
            vx += excess * block.wallNormalX[at];
            vy += excess * block.wallNormalY[at];
        }
    }

    private void stopShort() {
        float scale = Math.min(1, bodies.maxSpeed().get(row) / ((float) Math.sqrt(vx * vx + vy * vy) + 1e-9f));
        for (int i = 0; i < count; i++) {
            float closing = vx * towardsX[i] + vy * towardsY[i];
            float allowed = Math.max(0, gap[i]) * columns.safeClosingRate;
            if (OVERLAPPING < gap[i] && allowed < closing * scale) {
                scale = allowed / closing;
            }
        }
        vx *= scale;
        vy *= scale;
    }
}
