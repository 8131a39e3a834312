package org.waylight.app.ui;

import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogEvent;
import javafx.scene.control.DialogPane;
import javafx.scene.layout.Region;
import javafx.stage.Window;

/** A dialog with the style sheets of its window, and the usual space round its content. */
public final class ThemedDialog extends Dialog<ButtonType> {
    private Runnable restoreOwner = () -> {};

    public ThemedDialog(Window owner, String title, Region content, ButtonType... buttons) {
        initOwner(owner);
        setTitle(title);
        DialogPane pane = getDialogPane();
        pane.setContent(Ui.styled(content, "dialog-body"));
        pane.getButtonTypes().setAll(buttons);
        addEventHandler(DialogEvent.DIALOG_SHOWING, event -> restoreOwner = Maximised.restorerOf(owner));
        addEventHandler(DialogEvent.DIALOG_HIDDEN, event -> restoreOwner.run());
    }
}
