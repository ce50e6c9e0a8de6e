package dev.throng.models.modifiers.internal;

import java.util.Arrays;

/**
 * Matches n members to the first n slots. Members keep their slots, except that two swap where that lessens the sum of
 * their squared ways, which also untangles ways that cross.
 */
final class SlotMatching {
    /** Each member is compared with this many others a step, in turn, so that a step's work is linear. */
    private static final int PARTNERS_PER_STEP = 4;

    /** In square metres; keeps two from swapping back and forth. */
    private static final float WORTH_A_SWAP = 0.01f;

    private final Roster roster;
    private final float[] placeX, placeY;
    private final int[] slotOf;
    private final boolean[] taken;

    SlotMatching(Roster roster, float[] placeX, float[] placeY) {
        this.roster = roster;
        this.placeX = placeX;
        this.placeY = placeY;
        slotOf = new int[placeX.length];
        taken = new boolean[placeX.length];
    }

    void update(long step) {
        int size = roster.size;
        Arrays.fill(taken, false);
        for (int member = 0; member < size; member++) {
            int held = roster.slot.get(roster.rows[member]);
            boolean keeps = held >= 0 && held < size && !taken[held];
            slotOf[member] = keeps ? held : Roster.NO_SLOT;
            if (keeps) {
                taken[held] = true;
            }
        }
        for (int slot = 0; slot < size; slot++) {
            if (!taken[slot]) {
                slotOf[nearestWithoutSlot(slot)] = slot;
            }
        }
        for (int round = 0; size > 1 && round < PARTNERS_PER_STEP; round++) {
            swapWherePaying(1 + (int) ((step * PARTNERS_PER_STEP + round) % (size / 2)));
        }
        for (int member = 0; member < size; member++) {
            roster.slot.set(roster.rows[member], slotOf[member]);
        }
    }

    private int nearestWithoutSlot(int slot) {
        int nearest = -1;
        for (int member = 0; member < roster.size; member++) {
            if (slotOf[member] == Roster.NO_SLOT && (nearest < 0 || cost(member, slot) < cost(nearest, slot))) {
                nearest = member;
            }
        }
        return nearest;
    }

    private void swapWherePaying(int apart) {
        for (int one = 0; one < roster.size; one++) {
            int other = one + apart < roster.size ? one + apart : one + apart - roster.size;
            int mine = slotOf[one];
            int theirs = slotOf[other];
            if (cost(one, theirs) + cost(other, mine) + WORTH_A_SWAP < cost(one, mine) + cost(other, theirs)) {
                slotOf[one] = theirs;
                slotOf[other] = mine;
            }
        }
    }

    private float cost(int member, int slot) {
        float dx = placeX[slot] - roster.x[member];
        float dy = placeY[slot] - roster.y[member];
        return dx * dx + dy * dy;
    }
}
