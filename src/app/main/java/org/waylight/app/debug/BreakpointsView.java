package org.waylight.app.debug;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Playback;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.InputException;
import org.waylight.engine.trace.Breakpoint;

/** The breakpoints, and a field to add one by its condition. */
final class BreakpointsView extends VBox {
    private static final String HELP =
            "Such as " + Breakpoint.EXAMPLES + ". Join them with “and”. Or click a line, or right-click the map.";

    BreakpointsView(Playback playback) {
        super(3);
        getStyleClass().add("debug-section");
        VBox stops = new VBox();
        Runnable list = () -> stops.getChildren()
                .setAll(playback.breakpoints.stream()
                        .map(stop -> rowOf(stop, playback))
                        .toList());
        playback.breakpoints.subscribe(list);
        list.run();
        TextField field = Ui.styled(new TextField(), "condition");
        Label hint = Ui.wrapped("", "muted", "small");
        field.setId("condition");
        field.setPromptText("Add a condition");
        field.setAccessibleText("Condition of a breakpoint");
        field.focusedProperty().subscribe(isFocused -> Ui.say(hint, isFocused ? HELP : ""));
        field.setOnAction(event -> {
            try {
                playback.toggle(Breakpoint.parse(field.getText()));
                field.clear();
                Ui.say(hint, HELP);
            } catch (InputException refused) {
                Ui.say(hint, refused.getMessage() + ".");
            }
        });
        getChildren().addAll(Ui.heading("Breakpoints"), stops, field, hint);
    }

    private static Node rowOf(Breakpoint stop, Playback playback) {
        Label title = Ui.label(stop.title(), "cell-text");
        title.setGraphic(Ui.styled(new Region(), "stop-dot"));
        Button remove =
                Ui.styled(Ui.iconButton(Icon.CLOSE, "Remove the breakpoint", () -> playback.toggle(stop)), "tiny");
        return Ui.row(title, remove);
    }
}
