package dev.throng.models.modifiers.internal;

import static dev.throng.models.modifiers.internal.Roster.length;

import dev.throng.kernel.World;
import dev.throng.store.FloatColumn;
import java.util.Arrays;

/** Menge's formation: slots are offsets from the members' centre, and are handed out anew in every step. */
final class FixedPlan implements Formation.Plan {
    private final Roster roster;
    private final FloatColumn speed;

    /** The speed that the formation gave each member in the step before. */
    private final FloatColumn lastSpeed;

    private final float[] slotDistance, slotDirectionX, slotDirectionY;
    private final boolean[] taken;

    FixedPlan(World world, Roster roster) {
        this.roster = roster;
        speed = world.bodies().speed();
        lastSpeed = world.floatColumn("formation_speed", 0);
        int slots = roster.slotX.length;
        slotDistance = new float[slots];
        slotDirectionX = new float[slots];
        slotDirectionY = new float[slots];
        taken = new boolean[slots];
        for (int slot = 0; slot < slots; slot++) {
            slotDistance[slot] = length(roster.slotX[slot], roster.slotY[slot]);
            slotDirectionX[slot] = ratio(roster.slotX[slot], slotDistance[slot]);
            slotDirectionY[slot] = ratio(roster.slotY[slot], slotDistance[slot]);
        }
    }

    @Override
    public void welcome(int row) {
        lastSpeed.set(row, speed.get(row));
    }

    @Override
    public void make() {
        double sumX = 0, sumY = 0, weights = 0;
        double wantedX = 0, wantedY = 0, speeds = 0;
        for (int member = 0; member < roster.size; member++) {
            int held = roster.slot.get(roster.rows[member]);
            double weight = held >= 0 && held < taken.length ? roster.weight[held] : 1;
            sumX += weight * roster.x[member];
            sumY += weight * roster.y[member];
            weights += weight;
            wantedX += roster.vx[member];
            wantedY += roster.vy[member];
            speeds += lastSpeed.get(roster.rows[member]);
        }
        float centreX = weights > 0 ? (float) (sumX / weights) : roster.x[0];
        float centreY = weights > 0 ? (float) (sumY / weights) : roster.y[0];
        float leadX = (float) (speeds > 1e-6 ? wantedX / speeds : wantedX);
        float leadY = (float) (speeds > 1e-6 ? wantedY / speeds : wantedY);
        Arrays.fill(taken, false);
        for (int member = 0; member < roster.size; member++) {
            float outX = roster.x[member] - centreX;
            float outY = roster.y[member] - centreY;
            int slot = takeSlot(outX, outY);
            roster.slot.set(roster.rows[member], slot);
            headAlong(member, roster.slotX[slot] + leadX - outX, roster.slotY[slot] + leadY - outY);
        }
    }

    /** The free slot that is most alike in direction and distance from the centre. */
    private int takeSlot(float outX, float outY) {
        float distance = length(outX, outY);
        float directionX = ratio(outX, distance);
        float directionY = ratio(outY, distance);
        int best = Roster.NO_SLOT;
        float least = 0;
        for (int slot = 0; slot < taken.length; slot++) {
            float dx = slotDirectionX[slot] - directionX;
            float dy = slotDirectionY[slot] - directionY;
            float further = slotDistance[slot] - distance;
            float unlikeness = dx * dx + dy * dy + further * further;
            if (!taken[slot] && (best == Roster.NO_SLOT || unlikeness < least)) {
                best = slot;
                least = unlikeness;
            }
        }
        taken[best] = true;
        return best;
    }

    private void headAlong(int member, float dx, float dy) {
        if (!roster.sees(member, roster.x[member] + dx, roster.y[member] + dy)) {
            // Menge walks into the wall here, where a corner can hold the member and with it the whole formation.
            lastSpeed.set(roster.rows[member], length(roster.vx[member], roster.vy[member]));
            return;
        }
        float distance = length(dx, dy);
        float pace = Math.min(speed.get(roster.rows[member]), distance);
        roster.vx[member] = ratio(dx, distance) * pace;
        roster.vy[member] = ratio(dy, distance) * pace;
        lastSpeed.set(roster.rows[member], pace);
    }

    private static float ratio(float part, float length) {
        return length > 0 ? part / length : 0;
    }
}
