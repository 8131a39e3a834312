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
        nodes.forEach(node -> replace(node, inTurn(() -> node)));
    }

    /**
     * A stand-in, for a pane. In a later frame the node is made and takes its place, unless the stand-in has been taken
     * out by then.
     */
    public static Node inTurn(Supplier<? extends Node> maker) {
        Node standIn = arriving();
        Turns.INSTANCE.add(() -> {
            if (standIn.getParent() != null) {
                replace(standIn, maker.get());
            }
        });
        return standIn;
    }

    /** Puts off the making of an empty pane's children until a later frame. */
    public static void fillInTurn(Pane pane, Runnable fill) {
        pane.getChildren().add(arriving());
        Turns.INSTANCE.add(() -> {
            pane.getChildren().clear();
            fill.run();
        });
    }

    /** Runs one task in each frame, but none in the frame after a pause, which has the work of whatever added them. */
    private static final class Turns extends AnimationTimer {
        static final Turns INSTANCE = new Turns();

        private final Deque<Runnable> waiting = new ArrayDeque<>();
        private boolean isFirstFrame;

        void add(Runnable turn) {
            if (waiting.isEmpty()) {
                isFirstFrame = true;
                start();
            }
            waiting.add(turn);
        }

        @Override
        public void handle(long nanos) {
            if (waiting.isEmpty()) {
                stop();
            } else if (isFirstFrame) {
                isFirstFrame = false;
            } else {
                waiting.remove().run();
            }
        }
    }

    private static Node arriving() {
        return Ui.styled(standIn(), "arriving");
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
