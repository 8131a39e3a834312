package org.waylight.app.explore;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Hyperlink;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Panels;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.RoadMap;

/** At the foot of the column: what the answer rests on, with a link to the controls that change it. */
public final class Caveat extends TextFlow {
    public Caveat(ObservableValue<@Nullable RoadMap> map, QueryModel query, Panels panels) {

        Text text = Ui.styled(new Text(), "words");
        text.setId("caveat");
        Hyperlink change = Ui.link(
                "Change",
                () -> panels.layers.adjust(
                        QuestionUi.of(query.question.getValue()).dataLayer()));
        setMinHeight(USE_PREF_SIZE);
        getStyleClass().add("caveat");
        getChildren().addAll(Ui.styled(Ui.icon(Icon.INFO), "muted", "small"), text, change);
        Ui.follow(
                () -> {
                    RoadMap shown = map.getValue();
                    QuestionUi part = QuestionUi.of(query.question.getValue());
                    String caveat = shown == null ? "" : part.caveat(shown);
                    text.setText(" " + caveat + " ");
                    Ui.show(change, !part.dataLayer().isEmpty());
                    Ui.show(this, !caveat.isEmpty());
                },
                map,
                query.question,
                query.replay);
    }
}
