package dev.throng.models.behaviour.internal;

import dev.throng.models.behaviour.Condition;
import dev.throng.models.behaviour.Context;
import java.util.List;

/**
 * And, or and not in one. Each part is asked only about the agents that are still undecided.
 *
 * @param decisive the answer of a part that settles the matter
 * @param settled the result when a part gives that answer; if none does, the result is the opposite
 */
record Junction(List<Condition> parts, boolean decisive, boolean settled) implements Condition {
    Junction {
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("'of' needs at least one condition");
        }
    }

    static Condition all(List<Condition> parts) {
        return new Junction(parts, false, false);
    }

    static Condition any(List<Condition> parts) {
        return new Junction(parts, true, true);
    }

    static Condition not(Condition part) {
        return new Junction(List.of(part), true, false);
    }

    @Override
    public Test bind(Context context) {
        Test[] tests = parts.stream().map(part -> part.bind(context)).toArray(Test[]::new);
        return new Test() {
            @Override
            public long holds(int first, long rows) {
                long undecided = rows;
                for (int i = 0; i < tests.length && undecided != 0; i++) {
                    long holding = tests[i].holds(first, undecided);
                    undecided &= decisive ? ~holding : holding;
                }
                return settled ? rows & ~undecided : undecided;
            }

            @Override
            public void enter(int row) {
                for (Test test : tests) {
                    test.enter(row);
                }
            }
        };
    }
}
