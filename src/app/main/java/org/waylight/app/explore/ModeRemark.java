package org.waylight.app.explore;

import static java.util.Objects.requireNonNull;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.TravelChoice;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.search.Question;

/** Says that a question has borrowed a mode of travel, or that it would show more in another. */
public final class ModeRemark extends VBox {
    /** The remark on whichever question is asked. */
    public ModeRemark(TravelChoice travel) {
        this(travel, travel.remark, travel.recommended);
    }

    private ModeRemark(
            TravelChoice travel, ObservableValue<String> words, ObservableValue<@Nullable TravelMode> recommended) {
        Label text = Ui.wrapped("", "cell-text");
        text.setId("mode-remark");
        Hyperlink take = Ui.link("", () -> travel.choose(requireNonNull(recommended.getValue())));
        take.setId("take-mode");
        HBox row = Ui.row(text, take);
        getChildren().add(row);
        getStyleClass().add("aside-card");
        recommended.subscribe(mode -> Ui.say(take, mode == null ? "" : "Go " + TravelChoice.inWords(mode)));
        words.subscribe(remark -> {
            text.setText(remark);
            Ui.show(this, !remark.isEmpty());
        });
    }

    /** The remark for a layer that shows one question's data, whichever is asked. */
    public static ModeRemark about(Question subject, TravelChoice travel) {
        ObservableValue<TravelChoice.@Nullable Preference> advice = travel.adviceFor(subject);
        return new ModeRemark(
                travel,
                advice.map(better -> better.reason() + ".").orElse(""),
                advice.map(TravelChoice.Preference::mode));
    }
}
