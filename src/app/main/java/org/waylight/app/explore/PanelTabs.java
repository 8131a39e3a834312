package org.waylight.app.explore;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.Panels;
import org.waylight.app.ui.Ui;

/** A button for each panel that suits the question, and under them the open one's view. */
public final class PanelTabs extends VBox {
    private static final int COLUMNS = 3;

    private final Panels panels;
    private final Map<Panel, ToggleButton> tabs = new HashMap<>();
    private final Map<Panel, Node> views = new HashMap<>();

    public PanelTabs(Panels panels) {
        super(12);
        this.panels = panels;
        GridPane buttons = new GridPane(3, 3);
        for (int column = 0; column < COLUMNS; column++) {
            ColumnConstraints equal = new ColumnConstraints();
            equal.setPercentWidth(100.0 / COLUMNS);
            buttons.getColumnConstraints().add(equal);
        }
        panels.offered.subscribe(offered -> {
            buttons.getChildren().clear();
            for (int place = 0; place < offered.size(); place++) {
                buttons.add(tabs.computeIfAbsent(offered.get(place), this::tabFor), place % COLUMNS, place / COLUMNS);
            }
        });
        panels.current.subscribe(panel -> getChildren()
                .setAll(buttons, views.computeIfAbsent(panel, key -> key.view().get())));
    }

    private ToggleButton tabFor(Panel panel) {
        ToggleButton tab = Ui.styled(new ToggleButton(panel.title()), "panel-tab");
        tab.setId("tab-" + Ui.idOf(panel.title().replace("?", "")));
        tab.setMaxWidth(Double.MAX_VALUE);
        Ui.choosing(tab, panels.current, panel);
        return tab;
    }
}
