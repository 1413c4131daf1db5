package org.headrace.io.table.internal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headrace.hydraulics.units.Dimension;

/** The name in a heading, and its unit if it has one: "Length (m)", "Length [m]", "Length in m" or "length_m". */
public record Heading(String name, String unit) {
    private static final Pattern BRACKETED = Pattern.compile("(.+?)\\s*[(\\[]\\s*(.*?)\\s*[)\\]]");
    private static final Pattern TRAILING = Pattern.compile("(.+?)(?:\\s+in\\s+|[\\s_,/]+)([^\\s_,]+)");

    /** Levels are given as "m a.s.l." or "mAOD"; the datum changes no number. */
    private static final Pattern ABOVE_DATUM = Pattern.compile(
            "(?iu)(m|ft)\\s*(?:a\\.?\\s?(?:m\\.?)?s\\.?\\s?l\\.?|MSL|AOD|AHD|NAP|NGF|NAVD\\s?88|ü\\.?\\s?M\\.?|(?:ü\\.?\\s?)?NH?N)");

    public static Heading of(String text) {
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            String unit = symbol(bracketed.group(2));
            Matcher level = ABOVE_DATUM.matcher(unit);
            return new Heading(bracketed.group(1), level.matches() ? level.group(1) : unit.equals("-") ? "" : unit);
        }
        Matcher trailing = TRAILING.matcher(text);
        return trailing.matches() && isUnit(symbol(trailing.group(2)))
                ? new Heading(trailing.group(1), symbol(trailing.group(2)))
                : new Heading(text, "");
    }

    /** The names of database fields cannot hold a slash. */
    private static String symbol(String written) {
        return switch (written.toLowerCase(Locale.ROOT)) {
            case "lps" -> "l/s";
            case "lpm" -> "l/min";
            case "cms", "m3s" -> "m³/s";
            case "cmh", "m3h" -> "m³/h";
            case "cmd", "m3d" -> "m³/d";
            default -> written;
        };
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
