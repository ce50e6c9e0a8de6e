package dev.throng.models.people.internal;

import dev.throng.Agents;
import dev.throng.Group;
import dev.throng.Scenario;
import dev.throng.Simulation;
import java.util.Map;

/** What the tests of placement share. */
final class Crowds {
    private Crowds() {}

    static Simulation start(Scenario scenario, Group... groups) {
        Simulation.Builder builder = Simulation.builder(scenario).threads(1);
        for (Group group : groups) {
            builder.with(group);
        }
        return builder.build();
    }

    static Simulation start(Group... groups) {
        return start(Scenario.empty(), groups);
    }

    static Group group(Map<String, Object> keys) {
        return Group.TYPE.create(keys);
    }

    /** The narrowest gap between two bodies, of which one has at least this id; negative if they overlap. */
    static double narrowestGap(Agents agents, int fromId) {
        int count = agents.count();
        double[][] bodies = new double[count][];
        for (int row = 0; row < count; row++) {
            int id = agents.idAt(row);
            bodies[row] = new double[] {agents.x(id), agents.y(id), agents.radius(id), id};
        }
        double narrowest = Double.POSITIVE_INFINITY;
        for (double[] a : bodies) {
            for (double[] b : bodies) {
                if (a[3] >= fromId && b[3] < a[3]) {
                    double dx = a[0] - b[0];
                    double dy = a[1] - b[1];
                    narrowest = Math.min(narrowest, Math.sqrt(dx * dx + dy * dy) - a[2] - b[2]);
                }
            }
        }
        return narrowest;
    }
}
