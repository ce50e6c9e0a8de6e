package dev.throng.io.internal.run;

/**
 * Wall time per agent-step without the first quarter of the agent-steps. The run's length is not known in advance, so
 * running totals are kept at evenly spaced steps, and thinned whenever the room for them is full.
 */
final class StepCost {
    private static final int MARKS = 4096;

    private final long[] agentStepsAtMark = new long[MARKS];
    private final long[] nanosAtMark = new long[MARKS];
    private int marks = 1;
    private long stepsPerMark = 1;
    private long steps;
    private long agentSteps;
    private long nanos;

    void add(int agents, long stepNanos) {
        agentSteps += agents;
        nanos += stepNanos;
        if (++steps % stepsPerMark != 0) {
            return;
        }
        if (marks == MARKS) {
            marks = MARKS / 2;
            stepsPerMark *= 2;
            for (int i = 0; i < marks; i++) {
                agentStepsAtMark[i] = agentStepsAtMark[2 * i];
                nanosAtMark[i] = nanosAtMark[2 * i];
            }
        }
        agentStepsAtMark[marks] = agentSteps;
        nanosAtMark[marks++] = nanos;
    }

    /** 0 if no agent has taken a step. */
    double nanosPerAgentStep() {
        int warm = 0;
        while (warm + 1 < marks && agentStepsAtMark[warm + 1] <= agentSteps / 4) {
            warm++;
        }
        return agentSteps == 0 ? 0 : (double) (nanos - nanosAtMark[warm]) / (agentSteps - agentStepsAtMark[warm]);
    }
}
