package org.waylight.app.shell;

import java.util.Locale;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.waylight.app.debug.WhyPopOver;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Workspace;
import org.waylight.app.tools.Pointer;
import org.waylight.engine.map.Lazy;
import org.waylight.engine.map.Point;

/** The menu that a right-click opens on the map. */
final class MapMenu {
    private final Workbench bench;
    private final Lazy<ContextMenu> popUp = new Lazy<>(ContextMenu::new);
    private final Lazy<WhyPopOver> why;

    MapMenu(Workbench bench) {
        this.bench = bench;
        why = new Lazy<>(() -> new WhyPopOver(bench.debugger.why, bench.panels));
    }

    void show(Node map, Pointer pointer) {
        ContextMenu menu = popUp.get();
        QueryModel query = bench.query;
        Point at = pointer.poi().map(pointer.map().pois()::point).orElse(pointer.point());
        boolean isRoute = query.question.getValue().ends().hasDestination();
        boolean hasStart = query.question.getValue().ends().hasStart();
        menu.getItems()
                .setAll(
                        hasStart
                                ? item("From here", "from-here", () -> query.moveStart(at, true))
                                : item("Add a place here", "add-here", () -> bench.placeTool.addAt(pointer)));
        if (isRoute) {
            menu.getItems()
                    .addAll(
                            item("To here", "to-here", () -> query.moveEnd(at, true)),
                            item("Swap A and B", "swap-ends", bench.ends::swap));
        } else if (hasStart) {
            bench.ends.routeQuestion().ifPresent(route -> menu.getItems()
                    .add(item(
                            "To here, by the " + route.title().toLowerCase(Locale.ROOT),
                            "to-here",
                            () -> bench.ends.goTo(at))));
        }
        MenuItem ask = item(
                "Why? What the search did here", "why-here", () -> why.get().ask(map, pointer));
        ask.setDisable(query.replay.get() == null
                || (pointer.poi().isEmpty() && pointer.road().isEmpty()));
        menu.getItems().addAll(new SeparatorMenuItem(), ask);
        if (bench.panels.workspace().get() == Workspace.DEBUG) {
            pointer.junctionOrRoad().ifPresent(place -> menu.getItems()
                    .add(item(
                            "Set or remove a breakpoint here",
                            "break-here",
                            () -> bench.debugger.breakpoints.toggleAt(place))));
        }
        Point2D spot = map.localToScreen(pointer.x(), pointer.y());
        menu.show(map.getScene().getWindow(), spot.getX(), spot.getY());
    }

    private static MenuItem item(String text, String id, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setId(id);
        item.setOnAction(event -> action.run());
        return item;
    }
}
