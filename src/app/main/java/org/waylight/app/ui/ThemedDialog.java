package org.waylight.app.ui;

import javafx.animation.PauseTransition;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogEvent;
import javafx.scene.control.DialogPane;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import javafx.util.Duration;

/** A dialog with the style sheets of its window, and the usual space round its content. */
public final class ThemedDialog extends Dialog<ButtonType> {
    /** Under Openbox, JavaFX 21 may lose a position that is set sooner than this, and leave the dialog in a corner. */
    private static final Duration PLACING = Duration.millis(150);

    private Runnable restoreOwner = () -> {};

    public ThemedDialog(Window owner, String title, Region content, ButtonType... buttons) {
        initOwner(owner);
        setTitle(title);
        DialogPane pane = getDialogPane();
        pane.setContent(Ui.styled(content, "dialog-body"));
        pane.getButtonTypes().setAll(buttons);
        addEventHandler(DialogEvent.DIALOG_SHOWING, event -> restoreOwner = Maximised.restorerOf(owner));
        addEventHandler(DialogEvent.DIALOG_SHOWN, event -> {
            centreOn(owner);
            PauseTransition pause = new PauseTransition(PLACING);
            pause.setOnFinished(over -> centreOn(owner));
            pause.play();
        });
        addEventHandler(DialogEvent.DIALOG_HIDDEN, event -> restoreOwner.run());
    }

    private void centreOn(Window owner) {
        setX(owner.getX() + (owner.getWidth() - getWidth()) / 2);
        setY(owner.getY() + Math.max(0, (owner.getHeight() - getHeight()) / 2));
    }
}
