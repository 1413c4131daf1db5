package org.headrace.analysis.economic.internal.diameter;

import org.headrace.hydraulics.units.Dimension;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.hydraulics.units.Units;

/** Hours of a year at a share of the steady flow, typed as {@code 2600 h at 75 %}. */
record Duty(double hours, double share) {
    static Duty parse(String text) {
        String[] parts = text.split("(?i)\\s+at\\s+");
        if (parts.length != 2) {
            throw new IllegalArgumentException("\"" + text + "\" does not read like \"2600 h at 75 %\"");
        }
        Duty duty = new Duty(
                Numbers.parse(parts[0], Dimension.PERIOD, Units.HOUR) / 3600,
                Numbers.parse(parts[1], Dimension.FRACTION, Units.ONE));
        if (duty.hours <= 0 || duty.share <= 0 || duty.share > 3) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" needs hours above zero, and a share above zero and at most 300 %");
        }
        return duty;
    }

    @Override
    public String toString() {
        return Numbers.significant(hours, 10) + " h at " + Numbers.significant(100 * share, 10) + " %";
    }
}
