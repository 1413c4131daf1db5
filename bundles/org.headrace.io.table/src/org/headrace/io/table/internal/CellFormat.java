package org.headrace.io.table.internal;

import java.time.LocalDate;
import java.util.Locale;
import org.headrace.hydraulics.units.Numbers;

/** The number formats of a workbook under which a cell shows something else than it stores (ECMA-376, 18.8.30 and 18.8.31). */
enum CellFormat {
    PLAIN,
    PERCENT,
    DATE,
    TIME;

    static CellFormat builtIn(int id) {
        return switch (id) {
            case 9, 10 -> PERCENT;
            case 14, 15, 16, 17, 22 -> DATE;
            case 18, 19, 20, 21, 45, 46, 47 -> TIME;
            default -> PLAIN;
        };
    }

    /** What is quoted, escaped, padding or in brackets is no placeholder. */
    static CellFormat ofCode(String code) {
        String bare = code.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]", "");
        if (bare.contains("%")) {
            return PERCENT;
        }
        return bare.matches(".*[hs].*") && !bare.matches(".*[dy].*") ? TIME : bare.matches(".*[dmy].*") ? DATE : PLAIN;
    }

    /** A stored number as the user means it. Dates and times count days from the workbook's first. */
    String show(String stored, LocalDate dayZero) {
        if (this == PLAIN || !stored.matches("-?\\d+(\\.\\d+)?([eE]-?\\d\\d?)?")) {
            return stored;
        }
        double value = Double.parseDouble(stored);
        return switch (this) {
            case PERCENT -> Numbers.significant(100 * value, 14) + " %";
            case TIME -> Numbers.significant(24 * value, 14) + " h";
            default -> dayZero.plusDays((int) value).toString();
        };
    }
}
