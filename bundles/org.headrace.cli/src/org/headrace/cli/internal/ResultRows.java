package org.headrace.cli.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.model.Element;
import org.headrace.model.Scheme;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Column;
import org.headrace.model.results.Frame;
import org.headrace.model.results.Quantity;
import org.headrace.model.results.Run;
import org.headrace.model.results.Target;

/** The values of a run under the names that the user gave, in the order of the model. */
record ResultRows(Scheme scheme, Run run) {
    record Row(double time, Quantity quantity, String name, double value) {}

    static String kind(Target target) {
        return target.name().toLowerCase(Locale.ROOT);
    }

    /** The shortest text that reads back as the same number. */
    static String exact(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value).replace('E', 'e');
    }

    List<? extends Element> elements(Target target) {
        return switch (target) {
            case NODE -> Schemes.nodes(scheme);
            case LINK -> Schemes.links(scheme);
            case NETWORK -> List.of(scheme);
        };
    }

    Stream<Row> values() {
        double time = run.frame().map(Frame::time).orElse(0.0);
        return Stream.of(Target.values()).flatMap(target -> {
            List<Column> columns = run.columns(target);
            return elements(target).stream()
                    .flatMap(element -> columns.stream()
                            .flatMap(column -> run.value(element, column).stream()
                                    .mapToObj(
                                            value -> new Row(time, column.quantity(), Elements.name(element), value))));
        });
    }

    /** The histories in the order of time. A run that has none is one state, at time 0. */
    Stream<Row> overTime() {
        if (run.series().isEmpty()) {
            return run.details().frames().isEmpty()
                    ? values()
                    : IntStream.range(0, run.details().frames().size())
                            .boxed()
                            .flatMap(i -> new ResultRows(scheme, run.at(i)).values());
        }
        Map<String, Element> byId = Schemes.byId(scheme);
        return run.series().stream()
                .flatMap(series -> IntStream.range(0, series.size())
                        .mapToObj(i -> new Row(
                                series.time(i),
                                series.quantity(),
                                Elements.name(byId.get(series.elementId())),
                                series.value(i))))
                .sorted(Comparator.comparingDouble(Row::time));
    }
}
