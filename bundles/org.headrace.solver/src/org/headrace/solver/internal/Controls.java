package org.headrace.solver.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.headrace.model.Control;
import org.headrace.model.ControlTrigger;

/** The controls at time 0. Those on clocks and water levels act before the solution; those on pressures after it. */
record Controls(SchemeNetwork model) {
    private static final double SECONDS_IN_A_DAY = 86400;
    private static final double HEAD_TOLERANCE = 1e-9;

    /** A new operation for a link, and the last control that had a say in it. */
    record Order(Control control, int link, Operation operation) {}

    List<Order> beforeSolving() {
        return orders(control -> !watchesPressure(control)
                && holds(control, node -> model.network.fixedHead()[node]));
    }

    List<Order> afterSolving(IntToDoubleFunction head) {
        return orders(control -> watchesPressure(control) && holds(control, head));
    }

    private List<Order> orders(Predicate<Control> fires) {
        Map<Integer, Order> byLink = new LinkedHashMap<>();
        for (Control control : model.scheme.getControls()) {
            if (control.isEnabled() && fires.test(control)) {
                int link = model.indexOf(control.getLink());
                Operation before = byLink.containsKey(link) ? byLink.get(link).operation() : model.operations[link];
                byLink.put(link, new Order(control, link, before.after(control)));
            }
        }
        return byLink.values().stream()
                .filter(order -> !order.operation().equals(model.operations[order.link()]))
                .toList();
    }

    private boolean watchesPressure(Control control) {
        boolean watchesNode =
                control.getTrigger() == ControlTrigger.BELOW || control.getTrigger() == ControlTrigger.ABOVE;
        return watchesNode && !model.network.isFixed(model.indexOf(control.getNode()));
    }

    private boolean holds(Control control, IntToDoubleFunction head) {
        return switch (control.getTrigger()) {
            case TIME -> control.getTime() == 0;
            case CLOCK_TIME -> (control.getTime() - model.scheme.getStartClockTime()) % SECONDS_IN_A_DAY == 0;
            case BELOW -> aboveThreshold(control, head) <= HEAD_TOLERANCE;
            case ABOVE -> aboveThreshold(control, head) >= -HEAD_TOLERANCE;
        };
    }

    private double aboveThreshold(Control control, IntToDoubleFunction head) {
        return head.applyAsDouble(model.indexOf(control.getNode()))
                - control.getNode().getElevation()
                - control.getThreshold();
    }
}
