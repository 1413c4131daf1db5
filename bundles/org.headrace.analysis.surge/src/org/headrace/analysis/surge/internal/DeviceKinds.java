package org.headrace.analysis.surge.internal;

import java.util.ArrayList;
import java.util.List;
import org.headrace.analysis.ElementInput;
import org.headrace.analysis.surge.DeviceKind;
import org.headrace.model.plugins.Extensions;

/** The installed kinds of surge device. */
final class DeviceKinds {
    static final List<Extensions.Contribution<DeviceKind>> ALL =
            Extensions.load("org.headrace.analysis.surge.devices", DeviceKind.class);

    private DeviceKinds() {}

    static List<ElementInput<?>> inputs() {
        List<ElementInput<?>> inputs = new ArrayList<>();
        for (Extensions.Contribution<DeviceKind> kind : ALL) {
            try {
                inputs.addAll(List.copyOf(kind.instance().inputs()));
            } catch (RuntimeException | LinkageError e) {
                Extensions.noteFault(kind.blame(e).getMessage() + ".");
            }
        }
        return inputs;
    }
}
