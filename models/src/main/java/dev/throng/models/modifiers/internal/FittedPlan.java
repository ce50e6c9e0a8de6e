package dev.throng.models.modifiers.internal;

import static dev.throng.models.modifiers.internal.Roster.length;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.World;
import dev.throng.store.FloatColumn;

/**
 * A formation of prioritized points, after Gu and Deng (2011). As many points as there are members are centred on them
 * and turned to where they are going. Whoever a wall parts from their slot follows their own route meanwhile.
 */
final class FittedPlan implements Formation.Plan {
    /** Seconds in which a member means to make up the way to its slot. */
    private static final float CATCH_UP_SECONDS = 1;

    /** How much faster than they like members walk to catch up. */
    private static final float HURRY = 1.3f;

    /** In a turn, the outermost slot swings round at this share of the formation's speed. */
    private static final float SWING = 0.5f;

    /** While some are parted from their slots, the rest keep this share of their progress, so as to block no door. */
    private static final float KEEP_MOVING = 0.6f;

    private final World world;
    private final Bodies bodies;
    private final Roster roster;
    private final SlotMatching matching;

    /** Where the front points; kept by the members, so that it outlasts a change of formation. Zero at first. */
    private final FloatColumn frontX, frontY;

    /** By slot, in the world. */
    private final float[] placeX, placeY;

    private final boolean[] parted;
    private float marchX, marchY;

    FittedPlan(World world, Roster roster) {
        this.world = world;
        this.roster = roster;
        bodies = world.bodies();
        frontX = world.floatColumn("formation_front_x", 0);
        frontY = world.floatColumn("formation_front_y", 0);
        placeX = new float[roster.slotX.length];
        placeY = new float[roster.slotX.length];
        parted = new boolean[roster.slotX.length];
        matching = new SlotMatching(roster, placeX, placeY);
    }

    @Override
    public void make() {
        findMarch();
        centreSlots();
        turn();
        moveSlotsToMembers();
        matching.update(world.step());
        boolean squeezed = false;
        for (int member = 0; member < roster.size; member++) {
            parted[member] = !slotInSight(member);
            squeezed |= parted[member];
        }
        for (int member = 0; member < roster.size; member++) {
            if (!parted[member]) {
                headForSlot(member, squeezed);
            }
        }
    }

    /** The mean of what the members want, but no faster than the slowest likes to walk. */
    private void findMarch() {
        double sumX = 0, sumY = 0;
        float slowest = Float.MAX_VALUE;
        for (int member = 0; member < roster.size; member++) {
            sumX += roster.vx[member];
            sumY += roster.vy[member];
            slowest = Math.min(slowest, bodies.speed().get(roster.rows[member]));
        }
        float speed = length((float) sumX, (float) sumY) / (float) roster.size;
        double scale = (speed > slowest ? slowest / speed : 1.0) / roster.size;
        marchX = (float) (sumX * scale);
        marchY = (float) (sumY * scale);
    }

    private void centreSlots() {
        double sumX = 0, sumY = 0, weights = 0;
        for (int slot = 0; slot < roster.size; slot++) {
            sumX += (double) weight(slot) * roster.slotX[slot];
            sumY += (double) weight(slot) * roster.slotY[slot];
            weights += weight(slot);
        }
        for (int slot = 0; slot < roster.size; slot++) {
            placeX[slot] = (float) (roster.slotX[slot] - sumX / weights);
            placeY[slot] = (float) (roster.slotY[slot] - sumY / weights);
        }
    }

    /** Never quite zero, so that there always is a centre. */
    private float weight(int slot) {
        return Math.max(roster.weight[slot], 1e-6f);
    }

    /** Swings the front towards the march, and the centred slots with it. */
    private void turn() {
        float x = 0, y = 0, reach = 0;
        for (int member = 0; member < roster.size; member++) {
            x += frontX.get(roster.rows[member]);
            y += frontY.get(roster.rows[member]);
            reach = Math.max(reach, length(placeX[member], placeY[member]));
        }
        float known = length(x, y);
        float speed = length(marchX, marchY);
        float swing = SWING * speed * (float) world.timeStep() / Math.max(reach, 1);
        float left = x * marchY - y * marchX;
        if (known < 1e-3f || (x * marchX + y * marchY > 0 && Math.abs(left) < swing * known * speed)) {
            x = marchX;
            y = marchY;
        } else {
            float turn = Math.copySign(swing, left);
            float turnedX = x - turn * y;
            y += turn * x;
            x = turnedX;
        }
        float length = length(x, y);
        boolean faces = length > 1e-6f;
        float cos = faces ? x / length : 0;
        float sin = faces ? y / length : 1;
        for (int i = 0; i < roster.size; i++) {
            frontX.set(roster.rows[i], faces ? cos : 0);
            frontY.set(roster.rows[i], faces ? sin : 0);
            float ahead = placeX[i];
            placeX[i] = ahead * cos - placeY[i] * sin;
            placeY[i] = ahead * sin + placeY[i] * cos;
        }
    }

    private void moveSlotsToMembers() {
        double sumX = 0, sumY = 0, weights = 0;
        for (int member = 0; member < roster.size; member++) {
            int held = roster.slot.get(roster.rows[member]);
            double weight = held >= 0 && held < roster.size ? weight(held) : 1;
            sumX += weight * roster.x[member];
            sumY += weight * roster.y[member];
            weights += weight;
        }
        for (int slot = 0; slot < roster.size; slot++) {
            placeX[slot] += (float) (sumX / weights);
            placeY[slot] += (float) (sumY / weights);
        }
    }

    private boolean slotInSight(int member) {
        int slot = roster.slot.get(roster.rows[member]);
        return roster.sees(member, placeX[slot] + marchX * CATCH_UP_SECONDS, placeY[slot] + marchY * CATCH_UP_SECONDS);
    }

    private void headForSlot(int member, boolean squeezed) {
        int row = roster.rows[member];
        int slot = roster.slot.get(row);
        float vx = marchX + (placeX[slot] - roster.x[member]) / CATCH_UP_SECONDS;
        float vy = marchY + (placeY[slot] - roster.y[member]) / CATCH_UP_SECONDS;
        float speed = length(vx, vy);
        float most = HURRY * bodies.speed().get(row);
        if (speed > most) {
            vx *= most / speed;
            vy *= most / speed;
        }
        float ownX = roster.vx[member];
        float ownY = roster.vy[member];
        float ownSquared = ownX * ownX + ownY * ownY;
        if (squeezed && ownSquared > 1e-6f) {
            float lacking = Math.max(0, KEEP_MOVING - (vx * ownX + vy * ownY) / ownSquared);
            vx += lacking * ownX;
            vy += lacking * ownY;
        }
        roster.vx[member] = vx;
        roster.vy[member] = vy;
    }
}
