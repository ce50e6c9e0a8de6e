package dev.throng.models.stadium.internal;

import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.Parameter;
import java.util.List;

/** What a scenario says of its stadium. Lengths are metres. */
record Dimensions(Arguments arguments) {
    static final Parameter<Integer> SEATS = Parameter.integer("seats", "How many it seats; rows are added to suit.")
            .atLeast(1)
            .atMost(500_000)
            .orElse(60_000);
    static final Parameter<Integer> GATES = Parameter.integer(
                    "gates", "How many gates; there are as many stair towers, and twice as many sectors.")
            .atLeast(3)
            .atMost(200)
            .orElse(20);
    static final Parameter<List<Integer>> SHUT_GATES = Parameter.integer(
                    "shut_gates", "Gates that stay shut, counted anticlockwise from 1 in the east; 0 is none.")
            .atLeast(0)
            .list()
            .orElse(List.of());
    static final Parameter<Double> PITCH_LENGTH = metres("pitch_length", "The pitch from west to east", 5, 500, 105);
    static final Parameter<Double> PITCH_WIDTH = metres("pitch_width", "The pitch from south to north", 5, 500, 68);
    static final Parameter<Double> SEAT_WIDTH = metres("seat_width", "The width of a seat", 0.3, 2, 0.5);
    static final Parameter<Double> ROW_DEPTH = metres("row_depth", "From one row to the next", 0.6, 2, 0.8);
    static final Parameter<Double> AISLE_WIDTH = metres("aisle_width", "The width of a stepped aisle", 0.6, 20, 1.2);
    static final Parameter<Double> VOMITORY_WIDTH =
            metres("vomitory_width", "The width of a vomitory, and of the gangway to it", 0.6, 20, 2);
    static final Parameter<Double> CONCOURSE_WIDTH = metres("concourse_width", "The width of a concourse", 2, 50, 9);
    static final Parameter<Double> STAIR_WIDTH = metres("stair_width", "The width of a tower's flights", 0.6, 20, 4);
    static final Parameter<Double> GATE_WIDTH = metres("gate_width", "The width of a gate", 0.6, 40, 5);

    static final List<Parameter<?>> ALL = List.of(
            SEATS,
            GATES,
            SHUT_GATES,
            PITCH_LENGTH,
            PITCH_WIDTH,
            SEAT_WIDTH,
            ROW_DEPTH,
            AISLE_WIDTH,
            VOMITORY_WIDTH,
            CONCOURSE_WIDTH,
            STAIR_WIDTH,
            GATE_WIDTH);

    <V> V get(Parameter<V> parameter) {
        return arguments.get(parameter);
    }

    private static Parameter<Double> metres(String name, String summary, double least, double most, double usual) {
        return Parameter.number(name, summary + ", in metres.")
                .atLeast(least)
                .atMost(most)
                .orElse(usual);
    }
}
