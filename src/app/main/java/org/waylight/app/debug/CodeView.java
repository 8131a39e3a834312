package org.waylight.app.debug;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Steps;
import org.waylight.app.ui.Ui;
import org.waylight.engine.trace.Breakpoint;
import org.waylight.render.trace.Replay;

/** The algorithm's pseudo-code, with the line of the newest step lit. A click on a line sets a breakpoint. */
public final class CodeView extends VBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final QueryModel query;
    private final Playback playback;
    private final VBox lines = new VBox();

    CodeView(QueryModel query, Playback playback) {
        super(4, Ui.heading("Pseudo-code"));
        this.query = query;
        this.playback = playback;
        lines.setId("code");
        getChildren().add(lines);
        query.running.subscribe(algorithm -> {
            lines.getChildren().clear();
            for (String line : algorithm.pseudoCode()) {
                lines.getChildren()
                        .add(Ui.styled(
                                new HBox(
                                        Ui.label(
                                                Integer.toString(
                                                        lines.getChildren().size() + 1),
                                                "line-number"),
                                        new Label(line)),
                                "code-line"));
            }
            for (int line = 1; line <= lines.getChildren().size(); line++) {
                Breakpoint stop = Breakpoint.parse("line " + Math.min(99, line));
                lines.getChildren().get(line - 1).setOnMouseClicked(event -> playback.toggle(stop));
            }
            light();
        });
        Steps.follow(query, playback, this::light);
        playback.breakpoints.subscribe(this::light);
    }

    private void light() {
        Replay replay = query.replay.get();
        int position = playback.position.get();
        int lit = replay == null || position == 0 ? 0 : replay.trace().line(position - 1);
        for (int line = 1; line <= lines.getChildren().size(); line++) {
            lines.getChildren().get(line - 1).pseudoClassStateChanged(CURRENT, line == lit);
            String title = "line " + line;
            lines.getChildren()
                    .get(line - 1)
                    .pseudoClassStateChanged(
                            PseudoClass.getPseudoClass("stop"),
                            playback.breakpoints.stream()
                                    .anyMatch(stop -> stop.title().equals(title)));
        }
    }

    /** The pseudo-code, for as long as a demonstration such as the building of an index is played. */
    public static Node whileDemonstrating(QueryModel query, Playback playback) {
        CodeView code = new CodeView(query, playback);
        query.running.subscribe(algorithm -> Ui.show(code, query.isDemonstrating()));
        return code;
    }
}
