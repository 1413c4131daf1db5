package org.headrace.io.table;

/** Keeps users' text from being run as a formula when results are opened in, or pasted into, a spreadsheet. */
public final class Spreadsheets {
    private Spreadsheets() {}

    /** Puts an apostrophe before text that a spreadsheet would evaluate. A plain number such as -5 is left alone. */
    public static String asText(String text) {
        String start = text.stripLeading();
        boolean formula =
                !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 && !start.matches("[+-]\\d*\\.?\\d+");
        return formula ? "'" + text : text;
    }

    /** Takes off the apostrophe that {@link #asText} has put. */
    public static String fromText(String text) {
        return text.startsWith("'") && text.equals(asText(text.substring(1))) ? text.substring(1) : text;
    }
}
