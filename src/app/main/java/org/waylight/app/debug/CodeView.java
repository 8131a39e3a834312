package org.waylight.app.debug;

import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.shell.Workbench;
import org.waylight.app.ui.Ui;
import org.waylight.engine.trace.Breakpoint;
import org.waylight.render.trace.Replay;

/** The algorithm's pseudo-code, with the line of the newest step lit. A click on a line sets a breakpoint. */
public final class CodeView extends VBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final Workbench bench;
    private final VBox lines = new VBox();

    public CodeView(Workbench bench) {
        super(4, Ui.heading("Pseudo-code"));
        this.bench = bench;
        lines.setId("code");
        getChildren().add(lines);
        bench.query.running.subscribe(algorithm -> {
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
                lines.getChildren().get(line - 1).setOnMouseClicked(event -> bench.playback.toggle(stop));
            }
            light();
        });
        Ui.followSteps(bench, this::light);
        bench.playback.breakpoints.subscribe(this::light);
    }

    private void light() {
        Replay replay = bench.query.replay.get();
        int position = bench.playback.position.get();
        int lit = replay == null || position == 0 ? 0 : replay.trace().line(position - 1);
        for (int line = 1; line <= lines.getChildren().size(); line++) {
            lines.getChildren().get(line - 1).pseudoClassStateChanged(CURRENT, line == lit);
            String title = "line " + line;
            lines.getChildren()
                    .get(line - 1)
                    .pseudoClassStateChanged(
                            PseudoClass.getPseudoClass("stop"),
                            bench.playback.breakpoints.stream()
                                    .anyMatch(stop -> stop.title().equals(title)));
        }
    }
}
