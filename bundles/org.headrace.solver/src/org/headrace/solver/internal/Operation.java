package org.headrace.solver.internal;

import org.headrace.model.Control;
import org.headrace.model.Link;
import org.headrace.model.LinkStatus;
import org.headrace.model.Pump;
import org.headrace.model.Scheme;
import org.headrace.model.Valve;
import org.headrace.model.internal.meta.ContextualQuantities;
import org.headrace.model.query.Curves;

/**
 * How a link is being run: the part of its state that patterns and controls can change.
 *
 * @param setting a pump's speed, a turbine's flow or opening, or a valve's setting
 */
public record Operation(boolean closed, boolean heldOpen, double setting) {
    /** The operation at time 0, before any control acts. */
    static Operation initial(Scheme scheme, Link link) {
        if (link instanceof Pump pump && pump.getSpeedPattern() != null) {
            return new Operation(false, false, Curves.factor(scheme, pump.getSpeedPattern(), 0));
        }
        double setting = ContextualQuantities.settingOf(link)
                .map(attribute -> (Double) link.eGet(attribute))
                .orElse(0.0);
        return new Operation(
                link.getStatus() == LinkStatus.CLOSED, link instanceof Valve valve && valve.isHeldOpen(), setting);
    }

    Operation after(Control control) {
        Link link = control.getLink();
        return switch (control.getAction()) {
            case CLOSE -> shut();
            case OPEN -> new Operation(false, link instanceof Valve, link instanceof Pump ? 1 : setting);
            case SET -> new Operation(false, false, control.getSetting());
        };
    }

    Operation shut() {
        return new Operation(true, heldOpen, setting);
    }
}
