package org.waylight.app.shell;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.app.work.Notice;

/** Shows the window's notice until it is answered, closed or replaced. It stands in the column, clear of the map. */
final class NoticeCard extends VBox {
    /** A longer text scrolls, so that the buttons stay in view. */
    private static final double MOST_TEXT_HEIGHT = 150;

    /** In a column of fewer pixels than this, a message that is no error shrinks to leave three cards in view. */
    private static final double LOW_COLUMN = 740;

    private static final double MOST_BRIEF_TEXT_HEIGHT = 48;

    private final ObjectProperty<@Nullable Notice> notice;

    NoticeCard(ObjectProperty<@Nullable Notice> notice, ObservableValue<Number> columnHeight) {
        this.notice = notice;
        setId("notice");
        getStyleClass().add("notice-card");
        setMinHeight(USE_PREF_SIZE);
        ObservableValue<Boolean> isLow = columnHeight.map(height -> height.doubleValue() < LOW_COLUMN);
        Ui.follow(() -> show(notice.get(), isLow.getValue()), notice, isLow);
    }

    private void show(@Nullable Notice shown, boolean isLow) {
        Ui.show(this, shown != null);
        if (shown == null) {
            return;
        }
        pseudoClassStateChanged(PseudoClass.getPseudoClass("error"), shown.isError());
        boolean isBrief = isLow && !shown.isError() && shown.actions().size() <= 1;
        HBox head = Ui.row(
                Ui.wrapped(shown.title(), "strong"),
                Ui.iconButton(Icon.CLOSE, "Close the notice", () -> notice.set(null)));
        Label text = Ui.wrapped(shown.text(), "notice-text");
        ScrollPane body = Ui.scrollingBare(new VBox(text));
        body.prefHeightProperty()
                .bind(Bindings.min(
                        isBrief ? MOST_BRIEF_TEXT_HEIGHT : MOST_TEXT_HEIGHT,
                        text.heightProperty().add(3)));
        getChildren().setAll(head, body);
        List<Button> buttons = shown.actions().stream().map(this::buttonFor).toList();
        if (isBrief) {
            head.getChildren().addAll(head.getChildren().size() - 1, buttons);
        } else if (!buttons.isEmpty()) {
            getChildren().add(new FlowPane(6, 6, buttons.toArray(Button[]::new)));
        }
    }

    private Button buttonFor(Notice.Action action) {
        Button button = Ui.button(action.label(), () -> {
            notice.set(null);
            action.run().run();
        });
        button.setId(Ui.idOf(action.label()));
        return Ui.styled(button, "compact");
    }
}
