package dev.throng.models.navigation.internal;

import dev.throng.kernel.World;
import dev.throng.spatial.internal.route.Route;
import dev.throng.store.Column;
import dev.throng.store.FloatColumn;
import dev.throng.store.IntColumn;

/** The columns in which each agent's route and present heading are kept, so that most steps never touch the mesh. */
final class Plans {
    /** In {@link #route}. */
    static final int NO_ROUTE = -1;

    /** In {@link #need}: the agent has the route it needs, or has no goal. */
    static final int NOTHING = 0;

    /** In {@link #need}: it wants a route, and follows any that it has until then. */
    static final int ROUTE = 1;

    /** In {@link #need}: there is no way, and it waits until something changes. */
    static final int CHANGE = 2;

    /** In {@link #plannedCell}: the plan is void, and so is the cursor. */
    static final int VOID = Integer.MIN_VALUE;

    /** A slot of the {@link RouteTable}. */
    final IntColumn route;

    final IntColumn need;

    /** The agent's place on its route, as of the cell in {@link #plannedCell}. */
    final IntColumn cursor;

    final IntColumn plannedCell;

    /** The plan holds until the agent has made the crossing of this cursor. */
    final IntColumn lastCursor;

    /** The point to head for, and the distance at which to pass it: positive with it on the left, 0 to stop on it. */
    final FloatColumn aimX, aimY, turn;

    /** The share of its speed at which the agent walks here; 0 to wait. */
    final FloatColumn pace;

    /** The plan's unit direction. */
    final FloatColumn headingX, headingY;

    /** The position, along and across the heading, at which the plan ends and on which it is centred. */
    final FloatColumn endAlong, midAcross;

    /** From 0 to 1: how much others have held the agent up lately. */
    final FloatColumn crowding;

    private Plans(World world) {
        route = world.intColumn("route", NO_ROUTE);
        need = world.intColumn("route_need", ROUTE);
        cursor = world.intColumn("route_cursor", Route.NO_WAY);
        plannedCell = world.intColumn("plan_cell", VOID);
        lastCursor = world.intColumn("plan_last_cursor", Route.NO_WAY);
        aimX = world.floatColumn("plan_aim_x", 0);
        aimY = world.floatColumn("plan_aim_y", 0);
        turn = world.floatColumn("plan_turn", 0);
        pace = world.floatColumn("plan_pace", 0);
        headingX = world.floatColumn("plan_heading_x", 0);
        headingY = world.floatColumn("plan_heading_y", 0);
        endAlong = world.floatColumn("plan_end_along", 0);
        midAcross = world.floatColumn("plan_mid_across", 0);
        crowding = world.floatColumn("crowding", 0);
    }

    static Plans of(World world) {
        return world.service(Plans.class, Plans::new);
    }

    Column[] all() {
        return new Column[] {
            route,
            need,
            cursor,
            plannedCell,
            lastCursor,
            aimX,
            aimY,
            turn,
            pace,
            headingX,
            headingY,
            endAlong,
            midAcross,
            crowding
        };
    }

    /** Has the agent find its place on its route again. */
    void discard(int row) {
        plannedCell.set(row, VOID);
    }

    void follow(int row, int slot, int furtherNeed) {
        route.set(row, slot);
        need.set(row, furtherNeed);
        discard(row);
    }
}
