package org.headrace.hydraulics;

import java.util.List;
import java.util.stream.Stream;
import org.headrace.hydraulics.units.Numbers;

/**
 * A loss coefficient, and how far it can be trusted.
 *
 * @param doubts one phrase for each input that lies outside the range of its table or formula
 */
public record Zeta(double value, List<String> doubts) {
    /** Copies the doubts. */
    public Zeta {
        doubts = List.copyOf(doubts);
    }

    /** One without doubts. */
    public static Zeta of(double value) {
        return new Zeta(value, List.of());
    }

    /** The same loss on another velocity head. */
    public Zeta times(double factor) {
        return new Zeta(value * factor, doubts);
    }

    /** This with a doubt added if an input lies outside its range. */
    public Zeta within(String input, double actual, double least, double greatest) {
        boolean inside = actual >= least - 1e-9 * Math.abs(least) && actual <= greatest + 1e-9 * Math.abs(greatest);
        return inside
                ? this
                : doubting(input + " of " + Numbers.readable(actual) + " lies outside the known range of "
                        + Numbers.readable(least) + " to " + Numbers.readable(greatest));
    }

    /** This with one more doubt. */
    public Zeta doubting(String doubt) {
        return new Zeta(value, Stream.concat(doubts.stream(), Stream.of(doubt)).toList());
    }
}
