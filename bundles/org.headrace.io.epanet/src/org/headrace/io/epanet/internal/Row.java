package org.headrace.io.epanet.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a section, cut into words.
 *
 * @param comment what follows the semicolon; null if nothing does
 */
record Row(int line, String text, List<String> words, String comment) {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"?|[^\\s\u00a0]+");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    static Row parse(int line, String text) {
        int semicolon = text.indexOf(';');
        List<String> words = new ArrayList<>();
        Matcher matcher = WORD.matcher(semicolon < 0 ? text : text.substring(0, semicolon));
        while (matcher.find()) {
            words.add(matcher.group(1) != null ? matcher.group(1) : matcher.group());
        }
        String comment = semicolon < 0 ? "" : text.substring(semicolon + 1).strip();
        return new Row(line, text, words, comment.isEmpty() ? null : comment);
    }

    boolean has(int index) {
        return index < words.size();
    }

    int last() {
        return words.size() - 1;
    }

    String name() {
        return words.get(0);
    }

    String word(int index, String what) {
        if (!has(index)) {
            throw new BadRow("the " + what + " is missing");
        }
        return words.get(index);
    }

    /** Keywords match in any letter case and by their first letters, as in EPANET. */
    boolean is(int index, String keyword) {
        return has(index) && words.get(index).regionMatches(true, 0, keyword, 0, keyword.length());
    }

    boolean isNumber(int index) {
        return has(index)
                && NUMBER.matcher(words.get(index)).matches()
                && Double.isFinite(Double.parseDouble(words.get(index)));
    }

    double number(int index, String what) {
        String word = word(index, what);
        if (!isNumber(index)) {
            throw new BadRow("the " + what + " \"" + word + "\" is not a number"
                    + (word.matches("[+-]?\\d*,\\d+") ? "; this format needs a decimal point" : ""));
        }
        return Double.parseDouble(word);
    }

    double numberOr(int index, String what, double absent) {
        return has(index) ? number(index, what) : absent;
    }

    double positive(int index, String what) {
        double value = number(index, what);
        if (value <= 0) {
            throw new BadRow("the " + what + " must be above zero, but is " + words.get(index));
        }
        return value;
    }

    double notNegative(int index, String what) {
        double value = number(index, what);
        if (value < 0) {
            throw new BadRow("the " + what + " must be zero or more, but is " + words.get(index));
        }
        return value;
    }

    /** The position of the word among the keywords. */
    int choice(int index, String what, String... keywords) {
        String word = word(index, what);
        for (int i = 0; i < keywords.length; i++) {
            if (is(index, keywords[i])) {
                return i;
            }
        }
        throw new BadRow("the " + what + " \"" + word + "\" is unknown; use " + String.join(", ", keywords));
    }

    <E extends Enum<E>> E choice(int index, String what, E[] constants) {
        return constants[
                choice(index, what, List.of(constants).stream().map(Enum::name).toArray(String[]::new))];
    }
}
