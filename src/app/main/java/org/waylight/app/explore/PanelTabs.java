package org.waylight.app.explore;

import java.util.List;
import java.util.Set;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Ui;

/** A row with a tab for each panel of the workspace that is shown, if there are several. */
public final class PanelTabs extends HBox {
    private final Panels panels;
    private List<Panel> shown = List.of();

    /** @param where the workspaces in which it has tabs; in others it is empty */
    public PanelTabs(Panels panels, Set<Workspace> where) {
        this.panels = panels;
        getStyleClass().add("tabs");
        Ui.follow(
                () -> offer(where.contains(panels.workspace().get()) ? panels.tabs() : List.of()),
                panels.offered,
                panels.workspace(),
                panels.current,
                panels.layers.adjusted);
    }

    private void offer(List<Panel> tabs) {
        if (!tabs.equals(shown)) {
            shown = tabs;
            getChildren().setAll(tabs.stream().map(this::tabFor).toList());
        }
        boolean showsLayer = panels.workspace().get() == Workspace.LEARN && panels.layers.adjusted.get() != null;
        for (int place = 0; place < tabs.size(); place++) {
            ((ToggleButton) getChildren().get(place))
                    .setSelected(!showsLayer && tabs.get(place).equals(panels.current.get()));
        }
        Ui.show(this, tabs.size() > 1);
    }

    private ToggleButton tabFor(Panel panel) {
        boolean holdsResults = panels.workspace().get() == Workspace.EXPLORE && panel.rank() != Panel.Rank.USUAL;
        // Learn shows the first panel of Debug in another form, and under its title.
        boolean isBorrowed = panels.workspace().get() == Workspace.LEARN && panel.rank() == Panel.Rank.FALLBACK;
        ToggleButton tab = Ui.styled(
                new ToggleButton(holdsResults ? "Results" : isBorrowed ? panel.title() : panel.label()), "panel-tab");
        tab.setId("tab-" + Ui.idOf(tab.getText().replace("?", "")));
        tab.setOnAction(event -> {
            tab.setSelected(true);
            panels.current.set(panel);
        });
        return tab;
    }
}
