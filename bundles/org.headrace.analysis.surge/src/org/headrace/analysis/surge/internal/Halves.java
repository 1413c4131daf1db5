package org.headrace.analysis.surge.internal;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;

/** Does the two halves of a piece of work, on two threads if asked. A step takes microseconds, so the threads spin rather than sleep. */
final class Halves implements AutoCloseable {
    private static final int SPINS_BEFORE_YIELDING = 2000;

    private final boolean parallel;
    /** Counts up: 1 offered, 2 taken, 3 done, and so on in threes. */
    private final AtomicLong phase = new AtomicLong();

    private IntConsumer work;
    private RuntimeException failure;
    private volatile boolean closed;

    Halves(boolean parallel) {
        this.parallel = parallel;
        if (parallel) {
            Thread helper = new Thread(this::help, "Surge");
            helper.setDaemon(true);
            helper.start();
        }
    }

    /** If the helper has no core just now, the caller does both halves. */
    void run(IntConsumer halves) {
        if (!parallel) {
            halves.accept(0);
            halves.accept(1);
            return;
        }
        work = halves;
        long offered = phase.incrementAndGet();
        halves.accept(0);
        take(offered);
        for (int spins = 0; phase.get() != offered + 2; spins++) {
            pause(spins);
        }
        if (failure != null) {
            throw failure;
        }
    }

    private boolean take(long offered) {
        if (offered % 3 != 1 || !phase.compareAndSet(offered, offered + 1)) {
            return false;
        }
        try {
            work.accept(1);
        } catch (RuntimeException e) {
            failure = e;
        } finally {
            phase.set(offered + 2);
        }
        return true;
    }

    private void help() {
        for (int spins = 0; !closed; spins = take(phase.get()) ? 0 : Math.min(spins + 1, SPINS_BEFORE_YIELDING)) {
            pause(spins);
        }
    }

    private static void pause(int spins) {
        if (spins < SPINS_BEFORE_YIELDING) {
            Thread.onSpinWait();
        } else {
            Thread.yield();
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
