package org.headrace.hydraulics.internal;

import org.headrace.hydraulics.PumpCurve;

/** H = shutOffHead − dutyDrop·(Q/dutyFlow)^power. */
public record FittedPumpCurve(double shutOffHead, double dutyDrop, double dutyFlow, double power, double greatestFlow)
        implements PumpCurve {
    @Override
    public double head(double flow) {
        return shutOffHead - dutyDrop * Math.pow(flow / dutyFlow, power);
    }

    @Override
    public double slope(double flow) {
        return -power * dutyDrop * Math.pow(flow / dutyFlow, power - 1) / dutyFlow;
    }

    @Override
    public double leastFlow() {
        return 0;
    }
}
