package org.headrace.analysis.surge.internal.branches;

import org.headrace.analysis.surge.DeviceKind;
import org.headrace.analysis.surge.SurgeDevice;
import org.headrace.model.Element;
import org.headrace.model.Node;
import org.headrace.model.plugins.Extensions;

/** A built-in device. It is a branch already, and has dials that an outside one lacks. */
public abstract class DeviceBranch extends Branch implements SurgeDevice {
    DeviceBranch(Element element) {
        super(element, DATUM, DATUM, 0);
    }

    /** The branch of any device, at the node with this index. */
    public static Branch of(SurgeDevice device, Extensions.Contribution<DeviceKind> kind, Node node, int index) {
        Branch branch = device instanceof DeviceBranch own ? own : new OutsideDevice(device, kind, node);
        branch.from = index;
        return branch;
    }

    @Override
    public final double headAt(double q) {
        return loss(q);
    }

    @Override
    public final double slopeAt(double q) {
        return slope(q);
    }
}
