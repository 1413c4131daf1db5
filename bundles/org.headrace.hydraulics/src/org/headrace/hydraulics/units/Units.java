package org.headrace.hydraulics.units;

/** The units that Headrace knows, by their exact definitions. */
public final class Units {
    public static final Unit ONE = new Unit("", 1);
    public static final Unit PERCENT = new Unit("%", 0.01);

    public static final Unit METRE = new Unit("m", 1);
    public static final Unit MILLIMETRE = new Unit("mm", 1e-3);
    public static final Unit CENTIMETRE = new Unit("cm", 1e-2);
    public static final Unit KILOMETRE = new Unit("km", 1e3);
    public static final Unit FOOT = new Unit("ft", 0.3048);
    public static final Unit MILLIFOOT = new Unit("mft", 0.3048e-3);
    public static final Unit INCH = new Unit("in", 0.0254);

    public static final Unit SECOND = new Unit("s", 1);
    public static final Unit MINUTE = new Unit("min", 60);
    public static final Unit HOUR = new Unit("h", 3600);
    public static final Unit DAY = new Unit("d", 86400);

    public static final Unit CUBIC_METRE = new Unit("m³", 1);
    public static final Unit LITRE = new Unit("l", 1e-3);
    public static final Unit CUBIC_FOOT = new Unit("ft³", 0.028316846592);
    public static final Unit US_GALLON = new Unit("gal", 3.785411784e-3);

    public static final Unit CUBIC_METRE_PER_SECOND = new Unit("m³/s", 1);
    public static final Unit CUBIC_METRE_PER_HOUR = new Unit("m³/h", 1.0 / 3600);
    public static final Unit CUBIC_METRE_PER_DAY = new Unit("m³/d", 1.0 / 86400);
    public static final Unit LITRE_PER_SECOND = new Unit("l/s", 1e-3);
    public static final Unit LITRE_PER_MINUTE = new Unit("l/min", 1e-3 / 60);
    public static final Unit MEGALITRE_PER_DAY = new Unit("Ml/d", 1e3 / 86400);
    public static final Unit CUBIC_FOOT_PER_SECOND = new Unit("cfs", CUBIC_FOOT.inSi());
    public static final Unit GALLON_PER_MINUTE = new Unit("gpm", US_GALLON.inSi() / 60);
    public static final Unit MILLION_GALLONS_PER_DAY = new Unit("mgd", US_GALLON.inSi() * 1e6 / 86400);
    public static final Unit MILLION_IMPERIAL_GALLONS_PER_DAY = new Unit("imgd", 4546.09 / 86400);
    public static final Unit ACRE_FOOT_PER_DAY = new Unit("afd", 43560 * CUBIC_FOOT.inSi() / 86400);

    public static final Unit METRE_PER_SECOND = new Unit("m/s", 1);
    public static final Unit FOOT_PER_SECOND = new Unit("ft/s", 0.3048);
    public static final Unit METRE_PER_SECOND_SQUARED = new Unit("m/s²", 1);
    public static final Unit FOOT_PER_SECOND_SQUARED = new Unit("ft/s²", 0.3048);

    public static final Unit PASCAL = new Unit("Pa", 1);
    public static final Unit KILOPASCAL = new Unit("kPa", 1e3);
    public static final Unit MEGAPASCAL = new Unit("MPa", 1e6);
    public static final Unit BAR = new Unit("bar", 1e5);
    public static final Unit PSI = new Unit("psi", 6894.757293168361);

    public static final Unit WATT = new Unit("W", 1);
    public static final Unit KILOWATT = new Unit("kW", 1e3);
    public static final Unit MEGAWATT = new Unit("MW", 1e6);
    public static final Unit HORSEPOWER = new Unit("hp", 745.6998715822702);

    public static final Unit SQUARE_METRE_PER_SECOND = new Unit("m²/s", 1);
    public static final Unit SQUARE_MILLIMETRE_PER_SECOND = new Unit("mm²/s", 1e-6);
    public static final Unit KILOGRAM_PER_CUBIC_METRE = new Unit("kg/m³", 1);
    public static final Unit POUND_PER_CUBIC_FOOT = new Unit("lb/ft³", 0.45359237 / CUBIC_FOOT.inSi());

    public static final Unit METRE_PER_METRE = new Unit("m/m", 1);
    public static final Unit METRE_PER_KILOMETRE = new Unit("m/km", 1e-3);
    public static final Unit FOOT_PER_THOUSAND_FEET = new Unit("ft/kft", 1e-3);

    public static final Unit SQUARE_METRE_PER_METRE = new Unit("m²/m", 1);
    public static final Unit SQUARE_MILLIMETRE_PER_100_METRES = new Unit("mm²/100m", 1e-8);
    public static final Unit SQUARE_MILLIMETRE_PER_100_FEET = new Unit("mm²/100ft", 1e-8 / 0.3048);

    public static final Unit SQUARE_METRE = new Unit("m²", 1);
    public static final Unit SQUARE_FOOT = new Unit("ft²", 0.09290304);
    public static final Unit RADIAN = new Unit("rad", 1);
    public static final Unit DEGREE = new Unit("°", Math.PI / 180);
    public static final Unit CELSIUS = new Unit("°C", 1);
    public static final Unit PER_SECOND = new Unit("1/s", 1);
    public static final Unit PER_MINUTE = new Unit("rpm", 1.0 / 60);
    public static final Unit KILOGRAM_SQUARE_METRE = new Unit("kg·m²", 1);
    public static final Unit JOULE = new Unit("J", 1);
    public static final Unit KILOWATT_HOUR = new Unit("kWh", 3.6e6);

    public static final Unit GIGAPASCAL = new Unit("GPa", 1e9);
    public static final Unit NEWTON = new Unit("N", 1);
    public static final Unit KILONEWTON = new Unit("kN", 1e3);
    public static final Unit KIP = new Unit("kip", 4448.2216152605);
    public static final Unit KILOGRAM = new Unit("kg", 1);
    public static final Unit TONNE = new Unit("t", 1e3);

    public static final Unit SQUARE_CENTIMETRE_PER_METRE = new Unit("cm²/m", 1e-4);
    public static final Unit SQUARE_INCH_PER_FOOT = new Unit("in²/ft", 0.0254 * 0.0254 / 0.3048);

    private Units() {}
}
