package org.waylight.app.learn;

import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;

/** The head of Learn's column while no lesson is played: the way to the front page, and to an exercise on the run. */
public final class FreePlayBar extends HBox {
    public FreePlayBar(Learning learning) {
        Hyperlink leave = Ui.link("All lessons", learning.lessons::leave);
        leave.setId("all-lessons");
        leave.setGraphic(Ui.icon(Icon.LEFT));
        Button practise = Ui.styled(Ui.button("Your turn", learning.activities::practiseHere), "accent");
        practise.setId("your-turn");
        practise.setTooltip(new Tooltip("Predict steps of this search (Ctrl Y)"));
        practise.disableProperty().bind(learning.activities.canPractise().map(can -> !can));
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(leave, Ui.spacer(), practise);
    }
}
