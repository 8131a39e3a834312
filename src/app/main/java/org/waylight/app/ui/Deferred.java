package org.waylight.app.ui;

import java.util.function.Supplier;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Pane;

/**
 * Keeps hidden parts of the window out of the scene until they are first needed. JavaFX styles and skins a hidden node
 * like any other, and such nodes would be half of the work of opening the window.
 */
public final class Deferred {
    private Deferred() {}

    /** Adds nodes to a pane. Each that is hidden has a stand-in there until it first shows. */
    public static void addAll(Pane parent, Node... nodes) {
        for (Node node : nodes) {
            add(parent, node.visibleProperty(), () -> node);
        }
    }

    /** Adds a node to a pane, but makes it only when it is first needed. */
    public static void add(Pane parent, ObservableValue<Boolean> isNeeded, Supplier<Node> maker) {
        if (isNeeded.getValue()) {
            parent.getChildren().add(maker.get());
            return;
        }
        Node standIn = new Group();
        Ui.show(standIn, false);
        // A binding is known to its source only weakly, so the stand-in holds it.
        standIn.setUserData(isNeeded);
        parent.getChildren().add(standIn);
        isNeeded.addListener(new ChangeListener<>() {
            @Override
            public void changed(ObservableValue<? extends Boolean> source, Boolean before, Boolean now) {
                source.removeListener(this);
                Node made = maker.get();
                parent.getChildren().set(parent.getChildren().indexOf(standIn), made);
            }
        });
    }
}
