package org.headrace.model.results;

import java.util.List;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.hydraulics.units.UnitSystem;

/**
 * The declaration of a result. Legends, table columns, tooltips and help are made from it.
 *
 * @param id the name in CSV and JSON, such as {@code pressureHead}
 * @param label the name that people read
 * @param help one sentence on what it means
 * @param states for a quantity that is one of a few states, their names in the order of their values 0, 1, ...; maps
 *     draw a link in a state named "closed" as closed
 * @param directed whether the sign of a link's value is a direction, positive from its first node to its second; maps
 *     draw arrows for the first such quantity, and colour by its size
 */
public record Quantity(
        Target target,
        String id,
        String label,
        Dimension dimension,
        String help,
        List<String> states,
        boolean directed) {
    /** Copies the states. */
    public Quantity {
        states = List.copyOf(states);
    }

    /** A number for each node. */
    public static Quantity ofNodes(String id, String label, Dimension dimension, String help) {
        return new Quantity(Target.NODE, id, label, dimension, help, List.of(), false);
    }

    /** A number for each link. */
    public static Quantity ofLinks(String id, String label, Dimension dimension, String help) {
        return new Quantity(Target.LINK, id, label, dimension, help, List.of(), false);
    }

    /** A number for the whole scheme. */
    public static Quantity ofNetwork(String id, String label, Dimension dimension, String help) {
        return new Quantity(Target.NETWORK, id, label, dimension, help, List.of(), false);
    }

    /** This quantity with values that stand for the named states. */
    public Quantity withStates(String... names) {
        return new Quantity(target, id, label, dimension, help, List.of(names), directed);
    }

    /** This quantity with a sign that is a direction. */
    public Quantity withDirection() {
        return new Quantity(target, id, label, dimension, help, states, true);
    }

    /** The label and the unit, as above a column or a legend. */
    public String heading(UnitSystem units) {
        String symbol = units.unit(dimension).symbol();
        return symbol.isEmpty() ? label : label + " (" + symbol + ")";
    }

    /** A value with its unit, or the name of its state. */
    public String format(double value, UnitSystem units) {
        return states.isEmpty() ? units.format(value, dimension) : formatBare(value, units);
    }

    /** A value without its unit, or the name of its state. */
    public String formatBare(double value, UnitSystem units) {
        return value >= 0 && value < states.size() ? states.get((int) value) : units.formatNumber(value, dimension);
    }
}
