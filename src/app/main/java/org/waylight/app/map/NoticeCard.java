package org.waylight.app.map;

import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.ui.Ui;
import org.waylight.app.work.Notice;

/** Shows the window's notice until it is answered, closed or replaced. */
final class NoticeCard extends VBox {
    private final ObjectProperty<@Nullable Notice> notice;

    NoticeCard(ObjectProperty<@Nullable Notice> notice) {
        this.notice = notice;
        setId("notice");
        getStyleClass().addAll("floating", "notice");
        setMaxSize(480, USE_PREF_SIZE);
        notice.subscribe(this::show);
    }

    private void show(@Nullable Notice shown) {
        Ui.show(this, shown != null);
        if (shown == null) {
            return;
        }
        pseudoClassStateChanged(PseudoClass.getPseudoClass("error"), shown.isError());
        HBox buttons = new HBox(8, Ui.spacer());
        for (Notice.Action action : shown.actions()) {
            buttons.getChildren()
                    .add(Ui.styled(
                            Ui.button(action.label(), () -> {
                                notice.set(null);
                                action.run().run();
                            }),
                            "accent"));
        }
        buttons.getChildren().add(Ui.button("Close", () -> notice.set(null)));
        getChildren().setAll(Ui.wrapped(shown.title(), "strong"), Ui.wrapped(shown.text(), "notice-text"), buttons);
    }
}
