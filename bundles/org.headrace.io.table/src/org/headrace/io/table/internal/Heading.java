package org.headrace.io.table.internal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.headrace.hydraulics.units.Dimension;

/** The name in a heading, and its unit if it has one: "Length (m)", "Length [m]", "Length in m" or "length_m". */
public record Heading(String name, String unit) {
    private static final java.util.regex.Pattern BRACKETED =
            java.util.regex.Pattern.compile("(.+?)\\s*[(\\[]\\s*(.*?)\\s*[)\\]]");
    private static final java.util.regex.Pattern TRAILING =
            java.util.regex.Pattern.compile("(.+?)(?:\\s+in\\s+|[\\s_,/]+)([^\\s_,]+)");

    public static Heading of(String text) {
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            return new Heading(bracketed.group(1), bracketed.group(2).equals("-") ? "" : bracketed.group(2));
        }
        Matcher trailing = TRAILING.matcher(text);
        return trailing.matches() && isUnit(trailing.group(2))
                ? new Heading(trailing.group(1), trailing.group(2))
                : new Heading(text, "");
    }

    static boolean isUnit(String symbol) {
        String plain = symbol.replace('2', '²').replace('3', '³');
        return Stream.of(Dimension.values())
                .flatMap(dimension -> dimension.units().stream())
                .anyMatch(unit -> !symbol.isEmpty() && unit.symbol().equalsIgnoreCase(plain));
    }

    public static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
