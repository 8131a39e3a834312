package org.waylight.app.shell;

import java.util.List;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.waylight.app.explore.PanelTabs;
import org.waylight.app.learn.LabelsView;
import org.waylight.app.learn.LessonEditor;
import org.waylight.app.panel.LayerPanel;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Lazy;

/**
 * The column that Learn has at the right of the map: its tabs and the open one's view, or else the editor of a lesson.
 */
final class RightColumn extends VBox {
    /** A presentation in a narrower window gives the column's room to the picture. */
    private static final double LEAST_PRESENTED_WIDTH = 1700;

    private final Workbench bench;
    private final VBox view = new VBox(8);
    private final PanelTabs tabs;
    private final Node scrolling = Ui.scrolling(view);
    private final Lazy<Node> labels;
    private final Lazy<Node> editor;

    RightColumn(Workbench bench, ObservableValue<Number> windowWidth) {
        this.bench = bench;
        Panels panels = bench.panels;
        labels = new Lazy<>(() -> new LabelsView(bench.learning));
        editor = new Lazy<>(() -> new LessonEditor(bench.learning.draft));
        setVgrow(view, Priority.ALWAYS);
        tabs = new PanelTabs(panels, Set.of(Workspace.LEARN));
        // A tab takes the place of a layer's controls, which a lesson may have opened.
        tabs.addEventHandler(ActionEvent.ACTION, event -> panels.layers.adjusted.set(null));
        getStyleClass().add("right-side");
        Runnable refresh = () -> refresh(windowWidth.getValue().doubleValue());
        bench.appearance.layers.subscribe(refresh);
        Ui.follow(
                refresh,
                panels.workspace(),
                panels.current,
                panels.layers.adjusted,
                bench.lessons.showsFrontPage,
                bench.lessons.lesson,
                bench.learning.draft.lesson,
                bench.appearance.presenting,
                bench.query.running,
                bench.map.shown,
                windowWidth);
    }

    private void refresh(double windowWidth) {
        Panels panels = bench.panels;
        boolean learns = panels.workspace().get() == Workspace.LEARN;
        if (learns && bench.learning.draft.lesson.get() != null && !bench.appearance.presenting.get()) {
            Ui.show(this, true);
            setVgrow(editor.get(), Priority.ALWAYS);
            hold(view, List.of());
            hold(this, List.of(editor.get()));
            return;
        }
        LayerPanel layer = learns ? panels.layers.adjusted.get() : null;
        boolean showsSteps = layer == null && panels.current.get().rank() == Panel.Rank.FALLBACK;
        boolean isLessonsOwn = showsSteps && bench.lessons.lesson.get() != null;
        boolean isCrowdedOut = isLessonsOwn && bench.appearance.presenting.get() && windowWidth < LEAST_PRESENTED_WIDTH;
        Ui.show(this, learns && !isCrowdedOut && (layer != null || !bench.lessons.showsFrontPage.get()));
        hold(this, isLessonsOwn ? List.of(scrolling) : List.of(tabs, scrolling));
        if (!isVisible()) {
            hold(view, List.of());
        } else if (layer != null) {
            view.getChildren().setAll(Ui.label(layer.title(), "strong"), panels.layers.viewOf(layer));
        } else {
            hold(
                    view,
                    List.of(
                            showsSteps && bench.learning.showsDiagram()
                                    ? labels.get()
                                    : panels.viewOf(panels.current.get())));
        }
    }

    /** Nodes that stay are not taken out and put back, which would cost them the focus. */
    private static void hold(VBox parent, List<Node> children) {
        if (!parent.getChildren().equals(children)) {
            parent.getChildren().setAll(children);
        }
    }
}
