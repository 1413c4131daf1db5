package org.headrace.analysis.structural.internal.anchors;

import java.util.ArrayList;
import java.util.List;
import org.headrace.model.Valve;
import org.headrace.model.ValveKind;
import org.headrace.model.query.Elements;

/**
 * A state of the string. The pieces from {@code firstFull} to before {@code endFull} are under the design pressure; -1 and
 * the number of pieces stand for what lies beyond the ends.
 */
record LoadCase(String name, int firstFull, int endFull, boolean flowing, boolean warm, Temperatures temperatures) {
    /** Changes from the temperature at which the string was closed, in K. */
    record Temperatures(double warmingFull, double coolingFull, double warmingEmpty, double coolingEmpty) {}

    /** Full and empty, and each valve shut with its far side drained; each of them warm and cold. */
    static List<LoadCase> all(CutString frame, Temperatures temperatures) {
        int count = frame.pieces.size();
        List<LoadCase> cases = new ArrayList<>();
        for (boolean warm : new boolean[] {true, false}) {
            String heat = warm ? ", warm" : ", cold";
            cases.add(new LoadCase("Full" + heat, -1, count + 1, true, warm, temperatures));
            cases.add(new LoadCase("Empty" + heat, 0, 0, false, warm, temperatures));
            for (int point = 0; point <= count; point++) {
                Valve valve = frame.valve(point);
                if (valve != null && !frame.isShutEnd(point)) {
                    boolean holdsBack = valve.getKind() == ValveKind.CHECK;
                    cases.add(new LoadCase(
                            Elements.name(valve) + " shut" + heat,
                            holdsBack ? point : -1,
                            holdsBack ? count + 1 : point,
                            false,
                            warm,
                            temperatures));
                }
            }
        }
        return cases;
    }

    boolean isFull(int piece) {
        return piece >= firstFull && piece < endFull;
    }

    double warming(int piece) {
        return isFull(piece)
                ? warm ? temperatures.warmingFull() : -temperatures.coolingFull()
                : warm ? temperatures.warmingEmpty() : -temperatures.coolingEmpty();
    }
}
