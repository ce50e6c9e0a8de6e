package dev.throng.kernel;

/** The parts of a step, in the order in which they run. */
public enum Stage {
    /** Commands are carried out, and agents added. */
    ADMIT,
    /** Rows are sorted by place. */
    INDEX,
    /** Events, perception and behaviour choose each agent's goal. */
    DECIDE,
    /** The preferred velocity is set. */
    STEER,
    /** Modifiers change the preferred velocity. */
    ADAPT,
    /** The pedestrian model finds the actual velocity. */
    AVOID,
    /** Agents move, and their height and heading follow. */
    MOVE,
    /** Measures and recordings. The clock already shows the step's end; those who leave are still present. */
    OBSERVE
}
