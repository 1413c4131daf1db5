package org.headrace.analysis.surge.internal.branches;

import java.util.List;
import java.util.function.Supplier;
import org.headrace.analysis.surge.DeviceKind;
import org.headrace.analysis.surge.SurgeDevice;
import org.headrace.hydraulics.units.UnitSystem;
import org.headrace.model.Node;
import org.headrace.model.plugins.Extensions;
import org.headrace.model.query.Elements;
import org.headrace.model.validation.Finding;

/** A device of a plug-in, whose faults are laid at its door. */
final class OutsideDevice extends Branch {
    private final SurgeDevice device;
    private final Extensions.Contribution<DeviceKind> kind;

    OutsideDevice(SurgeDevice device, Extensions.Contribution<DeviceKind> kind, Node node) {
        super(node, DATUM, DATUM, 0);
        this.device = device;
        this.kind = kind;
    }

    private <T> T ask(Supplier<T> question) {
        try {
            T answer = question.get();
            if (answer instanceof Double number && number.isNaN()) {
                throw new ArithmeticException("its device at " + Elements.describe(element) + " gave no number");
            }
            return answer;
        } catch (RuntimeException | LinkageError e) {
            throw kind.blame(e);
        }
    }

    @Override
    void prepare(double time) {
        least = ask(device::leastFlow);
        greatest = ask(device::greatestFlow);
    }

    @Override
    double loss(double q) {
        return ask(() -> device.headAt(q));
    }

    @Override
    double slope(double q) {
        return Math.max(NO_RESISTANCE, ask(() -> device.slopeAt(q)));
    }

    @Override
    void commit(double time, double drop) {
        ask(() -> {
            device.advance(time, flow, drop);
            return device;
        });
    }

    @Override
    public List<Finding> findings(UnitSystem units) {
        return ask(() -> List.copyOf(device.findings(units)));
    }
}
