package org.waylight.app.ui;

import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.layout.Region;
import javafx.stage.Window;

/**
 * A dialog in the theme that its window has each time it is shown. JavaFX passes on the owner's style sheets, but not
 * which theme is chosen.
 */
public final class ThemedDialog extends Dialog<ButtonType> {
    public ThemedDialog(Window owner, String title, Region content, ButtonType... buttons) {
        initOwner(owner);
        setTitle(title);
        DialogPane pane = getDialogPane();
        pane.setContent(Ui.styled(content, "dialog-body"));
        pane.getButtonTypes().setAll(buttons);
        setOnShowing(event -> pane.pseudoClassStateChanged(
                Ui.LIGHT, owner.getScene().getRoot().getPseudoClassStates().contains(Ui.LIGHT)));
    }
}
