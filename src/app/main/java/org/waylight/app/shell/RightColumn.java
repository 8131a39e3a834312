package org.waylight.app.shell;

import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.waylight.app.explore.PanelTabs;
import org.waylight.app.panel.LayerPanel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Ui;

/** The column that Learn has at the right of the map: its tabs, and the open one's view. */
final class RightColumn extends VBox {
    RightColumn(Panels panels, ObservableValue<Boolean> showsFrontPage) {
        VBox view = new VBox(8);
        setVgrow(view, Priority.ALWAYS);
        PanelTabs tabs = new PanelTabs(panels, Set.of(Workspace.LEARN));
        // A tab takes the place of a layer's controls, which a lesson may have opened.
        tabs.addEventHandler(ActionEvent.ACTION, event -> panels.layers.adjusted.set(null));
        getChildren().addAll(tabs, Ui.scrolling(view));
        getStyleClass().add("right-side");
        Ui.follow(
                () -> {
                    Workspace where = panels.workspace().get();
                    LayerPanel layer = where == Workspace.LEARN ? panels.layers.adjusted.get() : null;
                    Ui.show(this, where == Workspace.LEARN && (layer != null || !showsFrontPage.getValue()));
                    if (!isVisible()) {
                        view.getChildren().clear();
                    } else if (layer == null) {
                        view.getChildren().setAll(panels.viewOf(panels.current.get()));
                    } else {
                        view.getChildren().setAll(Ui.label(layer.title(), "strong"), panels.layers.viewOf(layer));
                    }
                },
                panels.workspace(),
                panels.current,
                panels.layers.adjusted,
                showsFrontPage);
    }
}
