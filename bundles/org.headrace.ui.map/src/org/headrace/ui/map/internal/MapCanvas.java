package org.headrace.ui.map.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.model.Element;
import org.headrace.model.edit.internal.Position;
import org.headrace.render.internal.MapPainter;
import org.headrace.render.internal.MapScene;
import org.headrace.render.internal.MapStyle;
import org.headrace.render.internal.Viewport;
import org.headrace.ui.internal.Pictures;
import org.headrace.ui.internal.document.LiveScheme;
import org.headrace.ui.internal.document.LiveScheme.Aspect;

/** Shows the map. The picture is painted off screen and kept; selection and gestures are drawn over it. */
public final class MapCanvas extends Canvas {
    /** A map that takes longer than this to paint is only shifted and stretched until the hand rests. */
    private static final long QUICK_NANOSECONDS = 50_000_000;

    private static final int REST_MILLISECONDS = 180;

    private final LiveScheme live;
    private final Runnable repaint = this::repaint;
    private MapScene scene;
    private Viewport view;
    private boolean fitted;
    private Image picture;
    private Viewport pictured;
    private boolean outdated;
    private boolean quick = true;
    private Consumer<Overlay> gesture = overlay -> {};

    /** Starts with the given view, or with the whole scheme for null. */
    MapCanvas(Composite parent, LiveScheme live, Viewport start) {
        super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        this.live = live;
        fitted = start == null;
        view = start != null ? start : new Viewport(0, 0, 1, 1, 1);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> resized());
        addListener(SWT.Dispose, event -> {
            if (picture != null) {
                picture.dispose();
            }
        });
        live.addListener(this, this::changed);
    }

    LiveScheme live() {
        return live;
    }

    public MapScene scene() {
        if (scene == null) {
            scene = new MapScene(live.scheme());
        }
        return scene;
    }

    public Viewport view() {
        return view;
    }

    /** The place under a pixel, to no more digits than the pixel can tell. */
    Position position(int x, int y) {
        return new Position(rounded(view.worldX(x)), rounded(view.worldY(y)));
    }

    double rounded(double distance) {
        double step = Math.pow(10, Math.floor(Math.log10(2 / view.scale())));
        return Numbers.tidy(Math.rint(distance / step) * step);
    }

    void setGesture(Consumer<Overlay> painter) {
        gesture = painter;
    }

    void fit() {
        show(MapPainter.fit(scene(), live.style(), Math.max(1, getSize().x), Math.max(1, getSize().y)));
        fitted = true;
    }

    void zoom(double factor) {
        show(view.zoomed(factor, view.width() / 2.0, view.height() / 2.0));
    }

    void zoomTo(Collection<? extends Element> elements) {
        scene().bounds(elements)
                .ifPresent(area -> show(
                        area.getWidth() + area.getHeight() > 0
                                ? Viewport.fitting(area, view.width(), view.height(), 0)
                                        .zoomed(0.7, view.width() / 2.0, view.height() / 2.0)
                                : new Viewport(
                                        area.getX(), area.getY(), view.scale() * 4, view.width(), view.height())));
    }

    void show(Viewport next) {
        view = next;
        fitted = false;
        if (quick) {
            repaint();
        } else {
            getDisplay().timerExec(REST_MILLISECONDS, repaint);
            redraw();
        }
    }

    private void repaint() {
        if (!isDisposed()) {
            outdated = true;
            redraw();
        }
    }

    /** Until the user moves the view or edits, the scheme stays fitted. After that, the top left corner stays put. */
    private void resized() {
        Point size = getSize();
        if (fitted) {
            fit();
        } else if (size.x > 0 && size.y > 0) {
            show(view.resized(size.x, size.y).panned((view.width() - size.x) / 2.0, (view.height() - size.y) / 2.0));
        }
    }

    private void changed(Set<Aspect> aspects) {
        if (aspects.contains(Aspect.MODEL)) {
            scene = null;
            fitted = false;
        }
        if (aspects.contains(Aspect.RESULTS) && fitted) {
            fit();
        }
        if (aspects.contains(Aspect.SELECTION)) {
            scene().bounds(live.selection())
                    .filter(area -> !view.area(0)
                            .intersects(area.getX(), area.getY(), area.getWidth() + 1e-9, area.getHeight() + 1e-9))
                    .ifPresent(area -> show(new Viewport(
                            area.getCenterX(), area.getCenterY(), view.scale(), view.width(), view.height())));
        }
        outdated |= !aspects.equals(Set.of(Aspect.SELECTION));
        redraw();
    }

    private void paint(GC gc) {
        if (picture == null || outdated) {
            render();
        }
        gc.setBackground(new Color(255, 255, 255));
        gc.fillRectangle(getClientArea());
        double stretch = view.scale() / pictured.scale();
        if (stretch < 100) {
            gc.drawImage(
                    picture,
                    0,
                    0,
                    pictured.width(),
                    pictured.height(),
                    (int) Math.round(view.screenX(pictured.worldX(0))),
                    (int) Math.round(view.screenY(pictured.worldY(0))),
                    (int) Math.round(pictured.width() * stretch),
                    (int) Math.round(pictured.height() * stretch));
        }
        Overlay overlay = new Overlay(gc, scene(), view);
        overlay.highlight(live.selection());
        gesture.accept(overlay);
        if (scene().nodes().isEmpty()) {
            overlay.notice(
                    "Pick a node from the palette and click here to place it.\nThen pick Pipe, and drag from one node to another.");
        }
    }

    private void render() {
        MapScene shown = scene();
        MapStyle style = live.style();
        Viewport at = view;
        Map<Integer, ImageData> byZoom = new HashMap<>();
        long start = System.nanoTime();
        Image next = new Image(getDisplay(), (ImageDataProvider) zoom -> byZoom.computeIfAbsent(
                zoom, percent -> Pictures.pixels(MapPainter.image(shown, style, at, percent / 100.0))));
        quick = System.nanoTime() - start < QUICK_NANOSECONDS;
        if (picture != null) {
            picture.dispose();
        }
        picture = next;
        pictured = at;
        outdated = false;
    }
}
