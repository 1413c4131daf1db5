package org.headrace.ui.map.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.actions.ActionFactory;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.query.Schemes;
import org.headrace.render.internal.Fonts;
import org.headrace.render.internal.Viewport;
import org.headrace.ui.internal.Banner;
import org.headrace.ui.internal.Widgets;
import org.headrace.ui.internal.document.LiveScheme;
import org.headrace.ui.internal.document.SchemeEditor;

/** The built-in editor: the scheme in its own coordinates. */
public final class MapEditor extends SchemeEditor {
    private final SelectionBridge selection = new SelectionBridge();
    private MapCanvas canvas;

    @Override
    protected void createContent(Composite parent, LiveScheme live) {
        Viewport before = canvas == null ? null : canvas.view();
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(page);
        if (!Fonts.areAvailable()) {
            Widgets.paragraph(page, Fonts.ADVICE);
            return;
        }
        Composite side = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(side);
        GridDataFactory.fillDefaults().applyTo(new Label(page, SWT.SEPARATOR | SWT.VERTICAL));
        Composite main = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(main);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(main);

        new DisplayBar(main, live, () -> canvas);
        canvas = new MapCanvas(main, live, before);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        Banner banner = new Banner(main);
        Gestures gestures = new Gestures(canvas, getEditorSite().getActionBars().getStatusLineManager());
        gestures.whenIdleEscape(new Palette(side, canvas, gestures)::reset);
        new MapMenu(canvas, actions());

        getEditorSite()
                .getActionBars()
                .setGlobalActionHandler(
                        ActionFactory.SELECT_ALL.getId(),
                        Widgets.action(
                                "Select All",
                                () -> live.select(Schemes.elements(live.scheme()).stream()
                                        .filter(element -> element instanceof Node || element instanceof Link)
                                        .toList())));
        selection.follow(live, page);
        getSite().setSelectionProvider(selection);
        live.addListener(page, aspects -> banner.refresh(live));
        banner.refresh(live);
    }

    /** Null if the file could not be read. */
    public MapCanvas canvas() {
        return canvas;
    }

    @Override
    public void setFocus() {
        if (canvas != null && !canvas.isDisposed()) {
            canvas.setFocus();
        }
    }
}
