package org.waylight.app.debug;

import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Lazy;

/**
 * The first tab. In Debug it is the search tree. Learn has no other panes, so there it is the code, the queue and the
 * work.
 */
final class StepsView extends StackPane {
    private static final double QUEUE_HEIGHT = 150;

    StepsView(Debugger debugger) {
        Lazy<Node> tree = new Lazy<>(() -> new SearchTreeView(debugger));
        Lazy<Node> steps = new Lazy<>(() -> forLearning(debugger));
        Panels panels = debugger.panels;
        PaneLayout layout = debugger.layout;
        Ui.follow(
                () -> {
                    boolean isTree = panels.workspace().get() == Workspace.DEBUG;
                    if (isTree || (panels.workspace().get() == Workspace.LEARN && getScene() != null)) {
                        getChildren().setAll(isTree ? tree.get() : steps.get());
                    }
                    debugger.tree.isShown.set(isTree
                            && panels.current.get().rank() == Panel.Rank.FALLBACK
                            && layout.isShown(PaneLayout.Pane.BOTTOM).get()
                            && layout.isShown(PaneLayout.Pane.TABS).get());
                },
                sceneProperty(),
                panels.workspace(),
                panels.current,
                layout.isShown(PaneLayout.Pane.BOTTOM),
                layout.isShown(PaneLayout.Pane.TABS));
    }

    private static Node forLearning(Debugger debugger) {
        QueryModel query = debugger.models.query();
        Playback playback = debugger.models.playback();
        QueueView queue = new QueueView(debugger);
        queue.setMinHeight(QUEUE_HEIGHT);
        return new VBox(
                16,
                new CodeView(query, playback).underHeading(),
                new VBox(Ui.row(Ui.heading("Queue"), queue.count), queue),
                new CountersView(query, playback));
    }
}
