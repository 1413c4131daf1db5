package org.headrace.ui.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.headrace.model.Scheme;
import org.headrace.model.internal.rules.Rules;
import org.headrace.model.validation.Finding;

/**
 * Validates a scheme shortly after each edit. EMF is not safe across threads and a copy would cost as much as the
 * checks, so the rules run on the display's thread, one at a time, with the user's input in between.
 */
final class LiveValidation implements Runnable {
    private static final int PAUSE_MILLISECONDS = 300;

    private final Scheme scheme;
    private final Consumer<List<Finding>> whenDone;
    private final Display display = Display.getCurrent();
    private final List<Finding> found = new ArrayList<>();
    private int nextRule;

    LiveValidation(Scheme scheme, Consumer<List<Finding>> whenDone) {
        this.scheme = scheme;
        this.whenDone = whenDone;
    }

    void restart() {
        found.clear();
        nextRule = 0;
        display.timerExec(PAUSE_MILLISECONDS, this);
    }

    void stop() {
        display.timerExec(-1, this);
    }

    @Override
    public void run() {
        found.addAll(Rules.ALL.get(nextRule++).findingsIn(scheme));
        if (nextRule < Rules.ALL.size()) {
            display.timerExec(1, this);
        } else {
            whenDone.accept(List.copyOf(found));
        }
    }
}
