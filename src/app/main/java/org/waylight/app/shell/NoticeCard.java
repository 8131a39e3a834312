package org.waylight.app.shell;

import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.app.work.Notice;

/** Shows the window's notice until it is answered, closed or replaced. It stands in the column, clear of the map. */
final class NoticeCard extends VBox {
    /** A longer text scrolls, so that the buttons stay in view. */
    private static final double MOST_TEXT_HEIGHT = 150;

    private final ObjectProperty<@Nullable Notice> notice;

    NoticeCard(ObjectProperty<@Nullable Notice> notice) {
        this.notice = notice;
        setId("notice");
        getStyleClass().add("notice-card");
        setMinHeight(USE_PREF_SIZE);
        notice.subscribe(this::show);
    }

    private void show(@Nullable Notice shown) {
        Ui.show(this, shown != null);
        if (shown == null) {
            return;
        }
        pseudoClassStateChanged(PseudoClass.getPseudoClass("error"), shown.isError());
        FlowPane buttons = new FlowPane(6, 6);
        for (Notice.Action action : shown.actions()) {
            Button button = Ui.button(action.label(), () -> {
                notice.set(null);
                action.run().run();
            });
            buttons.getChildren().add(Ui.styled(button, "compact"));
        }
        Ui.show(buttons, !shown.actions().isEmpty());
        Label text = Ui.wrapped(shown.text(), "notice-text");
        ScrollPane body = Ui.scrollingBare(new VBox(text));
        body.prefHeightProperty()
                .bind(Bindings.min(MOST_TEXT_HEIGHT, text.heightProperty().add(3)));
        getChildren()
                .setAll(
                        Ui.row(
                                Ui.wrapped(shown.title(), "strong"),
                                Ui.iconButton(Icon.CLOSE, "Close the notice", () -> notice.set(null))),
                        body,
                        buttons);
    }
}
