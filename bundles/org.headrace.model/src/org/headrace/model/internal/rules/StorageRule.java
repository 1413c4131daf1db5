package org.headrace.model.internal.rules;

import java.util.stream.IntStream;
import org.headrace.model.AirVessel;
import org.headrace.model.Node;
import org.headrace.model.Reservoir;
import org.headrace.model.Scheme;
import org.headrace.model.SurgeTank;
import org.headrace.model.Tank;
import org.headrace.model.query.Curves;
import org.headrace.model.query.Schemes;
import org.headrace.model.validation.Report;
import org.headrace.model.validation.Rule;

/** The levels and volumes of reservoirs, tanks and vessels lie in the right order. */
public final class StorageRule implements Rule {
    @Override
    public void check(Scheme scheme, Report report) {
        for (Node node : Schemes.nodes(scheme)) {
            if (node instanceof Tank tank
                    && (tank.getInitialLevel() < tank.getMinimumLevel()
                            || tank.getInitialLevel() > tank.getMaximumLevel())) {
                report.error(
                        tank,
                        "its initial depth of " + report.length(tank.getInitialLevel())
                                + " must lie between the least (" + report.length(tank.getMinimumLevel())
                                + ") and the greatest (" + report.length(tank.getMaximumLevel()) + ").");
            } else if (node instanceof Tank tank
                    && report.exists(tank.getVolumeCurve())
                    && !tank.getVolumeCurve().getPoints().isEmpty()
                    && !(Curves.covers(tank.getVolumeCurve(), tank.getMinimumLevel())
                            && Curves.covers(tank.getVolumeCurve(), tank.getMaximumLevel()))) {
                report.error(tank, "its volume curve does not reach from its least depth to its greatest.");
            } else if (node instanceof Reservoir reservoir && reservoir.getHead() < reservoir.getElevation()) {
                report.warning(
                        reservoir,
                        "its water level of " + report.length(reservoir.getHead()) + " lies below the pipe's mouth at "
                                + report.length(reservoir.getElevation()) + ".");
            } else if (node instanceof SurgeTank tank && tank.getCrestLevel() <= tank.getElevation()) {
                report.error(
                        tank,
                        "its crest level of " + report.length(tank.getCrestLevel()) + " must lie above its foot at "
                                + report.length(tank.getElevation()) + ".");
            } else if (node instanceof SurgeTank tank
                    && tank.isSetFeedLevel()
                    && (tank.getFeedLevel() <= tank.getElevation() || tank.getFeedLevel() > tank.getCrestLevel())) {
                report.error(tank, "its one-way level must lie between its foot and its crest.");
            } else if (node instanceof SurgeTank tank
                    && report.exists(tank.getVolumeCurve())
                    && IntStream.range(1, tank.getVolumeCurve().getPoints().size())
                            .anyMatch(i ->
                                    tank.getVolumeCurve().getPoints().get(i).getY()
                                            == tank.getVolumeCurve()
                                                    .getPoints()
                                                    .get(i - 1)
                                                    .getY())) {
                report.error(tank, "its volume must grow with every step of its curve.");
            } else if (node instanceof AirVessel vessel && vessel.getAirVolume() > vessel.getVolume()) {
                report.error(vessel, "its air volume is greater than the vessel.");
            }
        }
    }
}
