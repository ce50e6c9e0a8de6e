package dev.throng.models.avoidance.internal;

import com.carrotsearch.hppc.IntArrayList;
import dev.throng.kernel.Access;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.World;
import dev.throng.models.avoidance.AvoidanceRule;
import dev.throng.models.avoidance.Vicinity;
import dev.throng.models.internal.AgentProperty;
import dev.throng.spatial.internal.neighbours.Neighbourhood;
import dev.throng.store.FloatColumn;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows a staged block to an {@link AvoidanceRule} lane by lane, without the rows that are absent for the lane. */
public final class RuleKernel implements BlockKernel {
    private static final int VX = 0;
    private static final int VY = 1;
    private static final int RADIUS = 2;

    private final AvoidanceRule rule;
    private final FloatColumn range;
    private @Nullable Lane view;

    private RuleKernel(AvoidanceRule rule, FloatColumn range) {
        this.rule = rule;
        this.range = range;
    }

    public static void install(World world, double range, int neighbours, Access access, AvoidanceRule rule) {
        Bodies bodies = world.bodies();
        FloatColumn ranges = column(world, AgentProperty.RANGE, range);
        FloatColumn limits = column(world, AgentProperty.NEIGHBOURS, neighbours);
        var needs = new Avoidance.Needs(ranges, limits, List.of(bodies.vx(), bodies.vy(), bodies.radius()));
        Avoidance.install(world, needs, access, () -> new RuleKernel(rule, ranges));
    }

    @Override
    public void chooseWallRange(Neighbourhood block) {
        for (int lane = 0; lane < block.lanes; lane++) {
            block.wallRange[lane] = lane < block.size ? range.get(block.first + lane) : 0;
        }
    }

    @Override
    public void chooseVelocities(Neighbourhood block) {
        if (view == null || view.block != block) {
            view = new Lane(block);
        }
        for (int lane = 0; lane < block.size; lane++) {
            view.show(lane);
            rule.chooseVelocity(block.first + lane, view);
        }
    }

    private static FloatColumn column(World world, AgentProperty property, double value) {
        return world.floatColumn(
                property.name(), (float) property.parameter().accept(value).mean());
    }

    private static final class Lane implements Vicinity {
        private final Neighbourhood block;
        private final IntArrayList neighbours = new IntArrayList(Neighbourhood.MOST_NEIGHBOURS);
        private final IntArrayList walls = new IntArrayList(Neighbourhood.MOST_NEIGHBOURS);
        private int lane;

        Lane(Neighbourhood block) {
            this.block = block;
        }

        void show(int shown) {
            lane = shown;
            listPresent(block.distanceSquared, block.rows, neighbours);
            listPresent(block.wallDistance, block.wallRows, walls);
            take(0, 0);
        }

        private void listPresent(float[] distances, int rows, IntArrayList places) {
            places.elementsCount = 0;
            for (int at = lane; at < rows * block.lanes; at += block.lanes) {
                if (distances[at] < Neighbourhood.ABSENT) {
                    places.add(at);
                }
            }
        }

        private static int at(IntArrayList places, int index) {
            return places.get(Objects.checkIndex(index, places.size()));
        }

        @Override
        public int neighbours() {
            return neighbours.size();
        }

        @Override
        public float dx(int neighbour) {
            return block.dx[at(neighbours, neighbour)];
        }

        @Override
        public float dy(int neighbour) {
            return block.dy[at(neighbours, neighbour)];
        }

        @Override
        public float vx(int neighbour) {
            return block.values[VX][at(neighbours, neighbour)];
        }

        @Override
        public float vy(int neighbour) {
            return block.values[VY][at(neighbours, neighbour)];
        }

        @Override
        public float radius(int neighbour) {
            return block.values[RADIUS][at(neighbours, neighbour)];
        }

        @Override
        public int walls() {
            return walls.size();
        }

        @Override
        public float wallDistance(int wall) {
            return block.wallDistance[at(walls, wall)];
        }

        @Override
        public float wallNormalX(int wall) {
            return block.wallNormalX[at(walls, wall)];
        }

        @Override
        public float wallNormalY(int wall) {
            return block.wallNormalY[at(walls, wall)];
        }

        @Override
        public void take(float vx, float vy) {
            block.resultX[lane] = vx;
            block.resultY[lane] = vy;
        }
    }
}
