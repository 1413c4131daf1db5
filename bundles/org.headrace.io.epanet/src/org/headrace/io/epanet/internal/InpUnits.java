package org.headrace.io.epanet.internal;

import org.headrace.hydraulics.units.Numbers;
import org.headrace.hydraulics.units.Unit;
import org.headrace.hydraulics.units.Units;
import org.headrace.model.DisplayUnits;

/** The units of a file, which follow from its unit of flow. Each method takes a value from the file to SI. */
record InpUnits(Flow flowUnit, Pressure pressureUnit, double specificGravity) {
    /** EPANET's water weighs 62.4 lb/ft³, which it rounds to this. */
    private static final double PSI_PER_FOOT = 0.4333;

    enum Flow {
        CFS(Units.CUBIC_FOOT_PER_SECOND),
        GPM(Units.GALLON_PER_MINUTE),
        MGD(Units.MILLION_GALLONS_PER_DAY),
        IMGD(Units.MILLION_IMPERIAL_GALLONS_PER_DAY),
        AFD(Units.ACRE_FOOT_PER_DAY),
        LPS(Units.LITRE_PER_SECOND),
        LPM(Units.LITRE_PER_MINUTE),
        MLD(Units.MEGALITRE_PER_DAY),
        CMH(Units.CUBIC_METRE_PER_HOUR),
        CMD(Units.CUBIC_METRE_PER_DAY),
        CMS(Units.CUBIC_METRE_PER_SECOND),
        SI(Units.LITRE_PER_SECOND);

        private final Unit unit;

        Flow(Unit unit) {
            this.unit = unit;
        }

        boolean isMetric() {
            return compareTo(LPS) >= 0;
        }

        Pressure usualPressure() {
            return isMetric() ? Pressure.METERS : Pressure.PSI;
        }
    }

    enum Pressure {
        PSI,
        KPA,
        METERS,
        BAR,
        FEET
    }

    boolean isMetric() {
        return flowUnit.isMetric();
    }

    DisplayUnits forDisplay() {
        return !isMetric() ? DisplayUnits.US : flowUnit == Flow.CMS ? DisplayUnits.SI : DisplayUnits.WATERWORKS;
    }

    double flow(double value) {
        return Numbers.tidy(flowUnit.unit.toSi(value));
    }

    double length(double value) {
        return convert(value, Units.METRE, Units.FOOT);
    }

    double diameter(double value) {
        return convert(value, Units.MILLIMETRE, Units.INCH);
    }

    double roughness(double value) {
        return convert(value, Units.MILLIMETRE, Units.MILLIFOOT);
    }

    double volume(double value) {
        return convert(value, Units.CUBIC_METRE, Units.CUBIC_FOOT);
    }

    double power(double value) {
        return convert(value, Units.KILOWATT, Units.HORSEPOWER);
    }

    double leakArea(double value) {
        return convert(value, Units.SQUARE_MILLIMETRE_PER_100_METRES, Units.SQUARE_MILLIMETRE_PER_100_FEET);
    }

    double pressureHead(double value) {
        return Numbers.tidy(value * metresIn(pressureUnit));
    }

    /** An emitter's coefficient is its flow under 1 psi or 1 m, whatever the file's unit of pressure. */
    double emitterFlow(double coefficient, double exponent) {
        return Numbers.tidy(flow(coefficient) / Math.pow(metresIn(flowUnit.usualPressure()), exponent));
    }

    private double metresIn(Pressure unit) {
        double psi = Units.FOOT.inSi() / (PSI_PER_FOOT * specificGravity);
        return switch (unit) {
            case PSI -> psi;
            case KPA -> psi * Units.PSI.fromSi(Units.KILOPASCAL.inSi());
            case BAR -> psi * Units.PSI.fromSi(Units.BAR.inSi());
            case METERS -> 1;
            case FEET -> Units.FOOT.inSi();
        };
    }

    private double convert(double value, Unit metric, Unit us) {
        Unit unit = isMetric() ? metric : us;
        return unit.inSi() == 1 ? value : Numbers.tidy(unit.toSi(value));
    }
}
