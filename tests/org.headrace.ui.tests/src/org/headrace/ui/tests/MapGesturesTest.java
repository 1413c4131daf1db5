package org.headrace.ui.tests;

import static org.headrace.ui.tests.User.ask;
import static org.headrace.ui.tests.User.await;
import static org.headrace.ui.tests.User.click;
import static org.headrace.ui.tests.User.drag;
import static org.headrace.ui.tests.User.press;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.headrace.model.Junction;
import org.headrace.model.Link;
import org.headrace.model.Pipe;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.Scheme;
import org.headrace.model.Valve;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every gesture of the map, on the town example. Each is undone again. */
class MapGesturesTest extends WorkbenchCase {
    private Scheme original;
    private Junction mill;
    private Junction market;
    private Pipe between;

    @BeforeEach
    void open() {
        openExample("town-network");
        original = ask(() -> EcoreUtil.copy(live().scheme()));
        mill = named(Junction.class, "Mill");
        market = named(Junction.class, "Market");
        between = named(Pipe.class, "P6");
    }

    private void undo(int steps) {
        for (int i = 0; i < steps; i++) {
            press("ctrl+z");
        }
        await("the scheme as it was", () -> EcoreUtil.equals(original, live().scheme()) && !editor().isDirty());
    }

    @Test
    void move() {
        drag(place(mill), place(600, 760));
        await("the move", () -> Math.hypot(mill.getX() - 600, mill.getY() - 760) < 6);
        undo(1);
    }

    @Test
    void bendMoveTheBendAndRemoveIt() {
        click(along(between, 0.4));
        drag(along(between, 0.55), place(680, 500));
        await("a bend", () -> between.getVertices().size() == 1);
        drag(place(680, 500), place(720, 450));
        await("the bend to move", () -> Math.abs(between.getVertices().get(0).getX() - 720) < 4);
        User.doubleClick(place(720, 450));
        await("no bend", () -> between.getVertices().isEmpty());
        undo(3);
    }

    @Test
    void reconnect() {
        Junction station = named(Junction.class, "Station");
        click(along(between, 0.4));
        double pixels = Math.hypot(place(mill).x - place(market).x, place(mill).y - place(market).y);
        drag(along(between, 1 - 20 / pixels), place(station));
        await("the new end", () -> between.getTo() == station);
        undo(1);
    }

    @Test
    void splitFromTheContextMenu() {
        User.openMenu(along(between, 0.5));
        press("s");
        await("a new junction", () -> between.getTo() != market);
        assertEquals(63, between.getTo().getElevation(), 0.1);
        undo(1);
    }

    @Test
    void drawWithBendsAfterACancelledAttempt() {
        pickTool("Valve");
        click(place(market));
        click(place(380, 200));
        press("Escape");
        click(place(mill));
        click(place(680, 500));
        click(place(market));
        Valve valve = named(Valve.class, "V1");
        assertEquals(
                List.of(mill, market, 1),
                List.of(valve.getFrom(), valve.getTo(), valve.getVertices().size()));
        undo(1);
    }

    @Test
    void marqueeAndDelete() {
        drag(place(420, 760), place(650, 250));
        await("the selection", () -> Set.copyOf(live().selection()).equals(Set.of(mill, market, between)));
        press("Delete");
        await(
                "the deletion",
                () -> live().scheme().getLinks().size() == original.getLinks().size() - 6);
        undo(1);
    }

    @Test
    void zoomAboutThePointerAndPan() {
        Point before = place(market);
        double scale = ask(() -> editor().canvas().view().scale());
        click(before, 4);
        await("the zoom", () -> editor().canvas().view().scale() > 1.2 * scale);
        assertTrue(Math.hypot(place(market).x - before.x, place(market).y - before.y) <= 1.5);
        Point zoomed = place(market);
        drag(pixel(100, 400), pixel(160, 370), 2);
        assertEquals(new Point(zoomed.x + 60, zoomed.y - 30), place(market));
        press("Home");
        assertEquals(before, place(market));
    }

    @Test
    void selectionIsSharedAndTooltipsTellResults() {
        runFirstAnalysis();
        click(along(between, 0.4));
        User.find(
                Tree.class,
                "the pipe in the outline",
                tree -> tree.getSelectionCount() == 1 && tree.getSelection()[0].getData() == between);
        Table results = User.find(
                Table.class,
                "the pipe in the results",
                table -> table.getSelectionCount() == 1
                        && table.getSelection()[0].getText().equals("P6"));
        User.point(along(between, 0.5));
        await(
                "the tooltip",
                () -> String.valueOf(editor().canvas().getToolTipText()).contains("Flow: "));
        click(ask(() -> results.toDisplay(40, results.getSize().y / 2)));
        press("Home");
        Link first = named(Pipe.class, "P1");
        await("the first pipe", () -> live().selection().equals(List.of(first)));
        Text name = User.field(Literals.ELEMENT__NAME);
        assertEquals("P1", ask(name::getText));
    }

    @Test
    void theResultsTableFollowsFromALinkToANode() {
        runFirstAnalysis();
        click(along(between, 0.4));
        click(place(mill));
        User.find(
                Table.class,
                "the node in the results",
                table -> table.getSelectionCount() == 1
                        && table.getSelection()[0].getText().equals("Mill"));
    }
}
