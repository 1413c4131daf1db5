package org.headrace.analysis.surge.internal;

import java.util.ArrayList;
import java.util.List;
import org.headrace.analysis.Refusal;
import org.headrace.analysis.surge.DeviceKind;
import org.headrace.analysis.surge.SurgeDevice;
import org.headrace.analysis.surge.internal.branches.AirValveBranch;
import org.headrace.analysis.surge.internal.branches.ReliefBranch;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.AirValve;
import org.headrace.model.Device;
import org.headrace.model.Junction;
import org.headrace.model.ReliefValve;
import org.headrace.model.query.Schemes;

/** The air valves and relief valves of junctions. */
public final class SafetyValves implements DeviceKind {
    @Override
    public List<SurgeDevice> at(Site site) throws Refusal {
        List<SurgeDevice> valves = new ArrayList<>();
        double pressure = site.head() - site.node().getElevation();
        for (Device device : site.node() instanceof Junction junction ? junction.getDevices() : List.<Device>of()) {
            if (device instanceof AirValve ? pressure < 0 : pressure > ((ReliefValve) device).getSetHead()) {
                throw new Refusal(
                        site.node(),
                        "its " + (device instanceof AirValve ? "air" : "relief")
                                + " valve would be open already in the steady state, at a pressure head of "
                                + Schemes.units(site.scheme()).format(pressure, Dimension.HEAD) + ".");
            }
            valves.add(
                    device instanceof AirValve valve
                            ? new AirValveBranch(valve, site.scheme(), site.step())
                            : new ReliefBranch(
                                    (ReliefValve) device, site.scheme().getGravity(), site.step()));
        }
        return valves;
    }
}
