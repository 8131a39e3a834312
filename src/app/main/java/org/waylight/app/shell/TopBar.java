package org.waylight.app.shell;

import java.util.List;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.waylight.app.explore.SearchBox;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Segments;
import org.waylight.app.ui.Ui;
import org.waylight.app.ui.WindowWidths;
import org.waylight.formats.io.Words;

/** The bar across the top: the menus, the switch of workspaces in the middle, and search, maps and export. */
final class TopBar extends Region {
    private static final double GAP = 10;

    /** The room that the controls on the right need, for which the switch leaves the middle of a narrow window. */
    private static final double LEAST_RIGHT = 380;

    private final HBox left;
    private final Region middle;
    private final HBox right;

    TopBar(Workbench bench, Menus menus) {
        Label brand = Ui.label("Waylight", "brand");
        widthProperty().subscribe(width -> Ui.show(brand, width.doubleValue() >= WindowWidths.NARROW));
        MenuBar bar = menus.bar();
        if (SystemMenuBar.exists()) {
            sceneProperty().subscribe((none, scene) -> SystemMenuBar.adopt(bar, scene));
        }
        left = new HBox(6, brand, bar);
        middle = Segments.of(
                "workspace",
                List.of(Workspace.values()),
                where -> Ui.capitalised(Words.of(where)),
                where -> switch (where) {
                    case EXPLORE -> Icon.EXPLORE;
                    case LEARN -> Icon.LEARN;
                    case DEBUG -> Icon.DEBUG;
                },
                bench.panels.workspace(),
                bench.panels::switchTo);
        right = new HBox(
                8, new SearchBox(bench.places, bench.ends), menus.files.mapButton(), menus.files.exportButton());
        left.setAlignment(Pos.CENTER_LEFT);
        right.setAlignment(Pos.CENTER_RIGHT);
        getChildren().addAll(left, middle, right);
        getStyleClass().add("top-bar");
    }

    /** The switch stands in the middle of the window whatever the map is called, unless the menus reach that far. */
    @Override
    protected void layoutChildren() {
        double first = snappedLeftInset();
        double last = getWidth() - snappedRightInset();
        double height = getHeight() - snappedBottomInset();
        double menus = snapSizeX(left.prefWidth(-1));
        double width = snapSizeX(middle.prefWidth(-1));
        double x = snapPositionX(
                Math.max(first + menus + GAP, Math.min((getWidth() - width) / 2, last - LEAST_RIGHT - width)));
        left.resizeRelocate(first, 0, menus, height);
        layoutInArea(middle, x, 0, width, height, 0, Insets.EMPTY, true, false, HPos.CENTER, VPos.CENTER);
        right.resizeRelocate(x + width + GAP, 0, last - x - width - GAP, height);
    }
}
