package org.waylight.app.ui;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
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
        Node standIn = standIn();
        // A binding is known to its source only weakly, so the stand-in holds it.
        standIn.setUserData(isNeeded);
        parent.getChildren().add(standIn);
        isNeeded.addListener(new ChangeListener<>() {
            @Override
            public void changed(ObservableValue<? extends Boolean> source, Boolean before, Boolean now) {
                source.removeListener(this);
                replace(standIn, maker.get());
            }
        });
    }

    /**
     * Takes new nodes out of their panes, and puts one back in each frame that follows. Styling them all in one frame
     * would hold the window up.
     */
    public static void inTurn(List<? extends Node> nodes) {
        Deque<Runnable> turns = new ArrayDeque<>();
        for (Node node : nodes) {
            Node standIn = Ui.styled(standIn(), "arriving");
            replace(node, standIn);
            turns.add(() -> replace(standIn, node));
        }
        new AnimationTimer() {
            private boolean isFirstFrame = true;

            @Override
            public void handle(long nanos) {
                if (turns.isEmpty()) {
                    stop();
                } else if (!isFirstFrame) {
                    turns.remove().run();
                }
                isFirstFrame = false;
            }
        }.start();
    }

    private static Node standIn() {
        Node standIn = new Group();
        Ui.show(standIn, false);
        return standIn;
    }

    private static void replace(Node old, Node next) {
        List<Node> siblings = ((Pane) old.getParent()).getChildren();
        siblings.set(siblings.indexOf(old), next);
    }
}
