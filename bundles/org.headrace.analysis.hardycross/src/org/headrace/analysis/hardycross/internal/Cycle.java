package org.headrace.analysis.hardycross.internal;

/**
 * A loop.
 *
 * @param signs 1 where it runs with a branch, -1 against it
 */
record Cycle(int[] branches, int[] signs) {}
