package org.headrace.analysis.surge.internal.events;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headrace.analysis.Refusal;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.model.Element;
import org.headrace.model.EventKind;
import org.headrace.model.Scheme;
import org.headrace.model.query.Events;
import org.headrace.model.query.Schemes;

/** An event as it is typed: {@code close V1 at 1 over 4 [to 20%] [via 1:50%, 2:30%]}. */
public record EventText(
        String text,
        EventKind kind,
        String name,
        double start,
        double duration,
        OptionalDouble target,
        List<Manoeuvre.Stage> stages) {
    private static final java.util.regex.Pattern FORM = java.util.regex.Pattern.compile(
            "(?i)(\\w+)\\s+(.+)\\s+at\\s+(.+?)(?:\\s+over\\s+(.+?))?(?:\\s+to\\s+(.+?))?(?:\\s+via\\s+(.+))?");

    /** Throws an {@link IllegalArgumentException} with a message for the user. */
    public static EventText parse(String text) {
        Matcher parts = FORM.matcher(text);
        EventKind kind = parts.matches() ? EventKind.getByName(parts.group(1).toUpperCase(Locale.ROOT)) : null;
        if (kind == null) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" does not read like \"close V1 at 1 over 4\"; the verbs are "
                            + EventKind.VALUES.stream()
                                    .map(each -> each.getName().toLowerCase(Locale.ROOT))
                                    .collect(Collectors.joining(", ")));
        }
        Dimension dimension = Events.dimension(kind);
        double duration = parts.group(4) == null ? 0 : time(parts.group(4));
        List<Manoeuvre.Stage> stages = new ArrayList<>();
        for (String stage :
                parts.group(6) == null ? new String[0] : parts.group(6).split("\\s*[,;]\\s*")) {
            String[] pair = stage.split(":");
            double share = pair.length == 2 ? time(pair[0]) / duration : Double.NaN;
            if (!(share > (stages.isEmpty() ? 0 : stages.get(stages.size() - 1).share()) && share < 1)) {
                throw new IllegalArgumentException(
                        "the stage \"" + stage
                                + "\" must read TIME:VALUE, with times that rise from the start of the event and end before it does");
            }
            stages.add(new Manoeuvre.Stage(share, Numbers.parse(pair[1], dimension, dimension.si()), false));
        }
        return new EventText(
                text,
                kind,
                parts.group(2).strip().replaceAll("^\"(.*)\"$", "$1"),
                time(parts.group(3)),
                duration,
                parts.group(5) == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(Numbers.parse(parts.group(5), dimension, dimension.si())),
                stages);
    }

    private static double time(String text) {
        double seconds = Numbers.parse(text, Dimension.TIME, Dimension.TIME.si());
        if (seconds < 0) {
            throw new IllegalArgumentException("the time " + text + " is negative");
        }
        return seconds;
    }

    /** Finds the element. Where a node and a link share the name, the event picks the one that it fits, and then the link. */
    public Manoeuvre in(Scheme scheme) throws Refusal {
        Element element = Stream.<Element>concat(Schemes.links(scheme).stream(), Schemes.nodes(scheme).stream())
                .filter(each -> name.equals(each.getName()))
                .min(Comparator.comparing(each -> !Events.fits(kind, each)))
                .orElseThrow(() ->
                        new Refusal(scheme, "it has no node or link \"" + name + "\" for the event \"" + text + "\"."));
        Optional<String> fault = Stream.concat(
                        Stream.of(target), stages.stream().map(stage -> OptionalDouble.of(stage.value())))
                .flatMap(value -> Events.fault(kind, element, value).stream())
                .findFirst();
        if (fault.isPresent()) {
            throw new Refusal(element, "\"" + text + "\" cannot happen: " + fault.get());
        }
        return new Manoeuvre(kind, element, start, duration, target, stages);
    }

    @Override
    public String toString() {
        return text;
    }
}
