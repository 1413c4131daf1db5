package org.headrace.hydraulics.internal;

import org.headrace.hydraulics.Polyline;
import org.headrace.hydraulics.PumpCurve;

/** A pump curve of straight pieces. */
public record TabulatedPumpCurve(Polyline line, double leastFlow, double greatestFlow) implements PumpCurve {
    @Override
    public double head(double flow) {
        return line.at(flow);
    }

    @Override
    public double slope(double flow) {
        return line.slope(flow);
    }
}
