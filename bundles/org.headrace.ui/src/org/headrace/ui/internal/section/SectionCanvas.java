package org.headrace.ui.internal.section;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.hydraulics.units.Unit;
import org.headrace.hydraulics.units.UnitSystem;
import org.headrace.model.Node;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.Vertex;
import org.headrace.model.edit.internal.Edit;
import org.headrace.model.edit.internal.LongSection;
import org.headrace.model.edit.internal.NetworkEdits;
import org.headrace.model.query.Elements;
import org.headrace.model.results.Chart;
import org.headrace.render.internal.ChartPainter;
import org.headrace.ui.internal.Pictures;
import org.headrace.ui.internal.Theme;

/** A long section as a picture whose points can be dragged. */
public final class SectionCanvas extends Canvas {
    private static final int REACH = 8;

    private final IntConsumer onPick;
    private LongSection section;
    private UnitSystem units;
    private ChartPainter painter;
    private Image picture;
    private int[] marked = {};
    private int held = -1;
    private Point2D dragged;

    SectionCanvas(Composite parent, IntConsumer onPick) {
        super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        this.onPick = onPick;
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> forgetPicture());
        addListener(SWT.Dispose, event -> forgetPicture());
        addListener(SWT.MouseDown, this::press);
        addListener(SWT.MouseMove, this::move);
        addListener(SWT.MouseUp, event -> drop());
        addListener(SWT.MouseDoubleClick, this::addOrRemove);
    }

    /** Null for none. */
    void show(LongSection next, UnitSystem shownIn) {
        section = next;
        units = shownIn;
        held = -1;
        painter = section == null
                ? null
                : new ChartPainter(
                                new Chart(
                                        "",
                                        Chart.Axis.of("Chainage", Dimension.LENGTH),
                                        Chart.Axis.of("Level", Dimension.LENGTH),
                                        List.of(new Chart.Line(
                                                "Axis",
                                                Chart.Style.STRUCTURE,
                                                section.stops().stream()
                                                        .map(stop -> new Chart.Point(stop.chainage(), stop.level()))
                                                        .toList())),
                                        section.stops().stream()
                                                .filter(stop -> stop.point() instanceof Node)
                                                .map(stop -> new Chart.Mark(
                                                        Elements.name((Node) stop.point()), stop.chainage()))
                                                .toList()),
                                units)
                        .forEditing();
        forgetPicture();
    }

    void mark(int[] rows) {
        marked = rows;
        redraw();
    }

    private void forgetPicture() {
        Optional.ofNullable(picture).ifPresent(Image::dispose);
        picture = null;
    }

    /** Where a point is drawn. */
    public Point pixelOf(int row) {
        return pixel(
                section.stops().get(row).chainage(), section.stops().get(row).level());
    }

    private Point pixel(double chainage, double level) {
        Point2D at = painter.pixelAt(chainage, level);
        return new Point((int) Math.round(at.getX()), (int) Math.round(at.getY()));
    }

    private int pointAt(Event event) {
        return IntStream.range(0, section == null ? 0 : section.stops().size())
                .filter(row -> Math.hypot(pixelOf(row).x - event.x, pixelOf(row).y - event.y) <= REACH)
                .findFirst()
                .orElse(-1);
    }

    /** In SI, to a tenth of the unit shown. */
    private Optional<Point2D> valueAt(Event event) {
        Unit unit = units.unit(Dimension.LENGTH);
        return Optional.ofNullable(painter)
                .flatMap(chart -> chart.valueAt(event.x, event.y))
                .map(at -> new Point2D.Double(
                        Numbers.tidy(unit.toSi(Math.rint(at.getX() * 10) / 10)),
                        Numbers.tidy(unit.toSi(Math.rint(at.getY() * 10) / 10))));
    }

    private void press(Event event) {
        held = event.button == 1 ? pointAt(event) : -1;
        dragged = null;
        if (held >= 0) {
            onPick.accept(held);
            mark(new int[] {held});
        }
    }

    private void move(Event event) {
        if (held >= 0
                && (dragged != null || Math.hypot(pixelOf(held).x - event.x, pixelOf(held).y - event.y) > REACH)) {
            List<LongSection.Stop> stops = section.stops();
            valueAt(event)
                    .ifPresent(at -> dragged = section.slides(held)
                                    && at.getX() > stops.get(held - 1).chainage()
                                    && at.getX() < stops.get(held + 1).chainage()
                            ? at
                            : new Point2D.Double(stops.get(held).chainage(), at.getY()));
            redraw();
        }
    }

    private void drop() {
        if (held >= 0 && dragged != null) {
            Edit edit = new Edit("Move Point", section.stops().get(held).point());
            if (dragged.getX() != section.stops().get(held).chainage()) {
                section.slide(edit, held, dragged.getX());
            }
            section.setLevel(edit, held, dragged.getY());
            edit.execute();
        }
        held = -1;
        redraw();
    }

    private void addOrRemove(Event event) {
        int row = pointAt(event);
        held = -1;
        if (row < 0) {
            valueAt(event).flatMap(at -> section.insert(at.getX(), at.getY())).ifPresent(Edit::execute);
        } else if (section.stops().get(row).point() instanceof Vertex bend) {
            // A bend in plan only loses its level.
            (section.slides(row)
                            ? NetworkEdits.removeBend(bend)
                            : new Edit("Remove Level", bend).set(bend, Literals.VERTEX__ELEVATION, null))
                    .execute();
        }
    }

    private void paint(GC gc) {
        gc.setBackground(Theme.colour(0xffffff));
        gc.fillRectangle(getClientArea());
        if (section == null) {
            return;
        }
        picture = picture != null ? picture : Pictures.of(this, painter);
        gc.drawImage(picture, 0, 0);
        gc.setAntialias(SWT.ON);
        gc.setForeground(Theme.colour(0xd6208c));
        for (int row = 0; row < section.stops().size(); row++) {
            gc.setBackground(Theme.colour(Arrays.binarySearch(marked, row) >= 0 ? 0xd6208c : 0xffffff));
            gc.fillRectangle(pixelOf(row).x - 4, pixelOf(row).y - 4, 8, 8);
            gc.drawRectangle(pixelOf(row).x - 4, pixelOf(row).y - 4, 8, 8);
        }
        if (held >= 0 && dragged != null) {
            Point at = pixel(dragged.getX(), dragged.getY());
            IntStream.of(held - 1, held + 1)
                    .filter(row -> row >= 0 && row < section.stops().size())
                    .forEach(row -> gc.drawLine(pixelOf(row).x, pixelOf(row).y, at.x, at.y));
            gc.drawString(units.format(dragged.getY(), Dimension.LENGTH), at.x + 10, at.y - 20, true);
        }
    }
}
