package org.headrace.solver.internal.gradient;

/** Which equation a branch follows at the moment. */
public enum Mode {
    /** Its law of head loss. */
    FREE,
    /** Its flow is the least allowed: a shut check valve, a closed link, a given flow. */
    AT_LEAST,
    /** Its flow is the greatest allowed: a flow control valve at work, a demand met in full. */
    AT_GREATEST,
    /** It holds the head at one of its ends, with whatever flow that takes. */
    REGULATING
}
