package org.headrace.solver;

/** What a link does in a solution. */
public enum LinkState {
    /** Closed by its status, its setting, a pattern or a control. */
    CLOSED,
    /** Water may pass. */
    OPEN,
    /** A valve that holds its set pressure or flow. */
    ACTIVE,
    /** Shut by the heads at its ends: a check valve or regulator, or a machine that would run backwards. */
    BLOCKED,
    /** Shut because water would enter a full tank or leave an empty one. */
    BLOCKED_BY_TANK;

    /** Whether no water can pass. */
    public boolean isShut() {
        return this != OPEN && this != ACTIVE;
    }
}
