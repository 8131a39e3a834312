package org.waylight.app.debug;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Steps;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.InputException;
import org.waylight.engine.trace.Breakpoint;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.io.Words;
import org.waylight.render.narration.PlaceNames;
import org.waylight.render.trace.Replay;

/** Ways to step, the breakpoints, and the search tree round the newest step. */
final class DebugView extends VBox {
    private static final int MOST_RELATIVES = 4;
    private final QueryModel query;
    private final Playback playback;
    private final VBox tree = new VBox();

    DebugView(QueryModel query, Playback playback) {
        super(7);
        this.query = query;
        this.playback = playback;

        HBox strides = Ui.styled(new HBox(12), "strides");
        for (Playback.Stride stride : Playback.Stride.values()) {
            String word = Words.of(stride);
            strides.getChildren()
                    .add(new VBox(
                            2,
                            Ui.label(Ui.capitalised(word), "muted", "small"),
                            new HBox(
                                    2,
                                    Ui.iconButton(Icon.LEFT, "Previous " + word, () -> playback.stride(stride, -1)),
                                    Ui.iconButton(Icon.RIGHT, "Next " + word, () -> playback.stride(stride, 1)))));
        }
        VBox stops = new VBox(2);
        playback.breakpoints.subscribe(() -> list(stops));
        list(stops);
        tree.setId("tree");
        getChildren()
                .addAll(
                        strides,
                        new CodeView(query, playback),
                        Ui.heading("Breakpoints"),
                        stops,
                        conditionField(),
                        Ui.heading("Search tree"),
                        tree);
        Steps.follow(query, playback, this::showTree);
    }

    private Node conditionField() {
        TextField field = new TextField();
        String help = "Click a line or the map, or type " + Breakpoint.EXAMPLES + ". Join them with “and”.";
        Label hint = Ui.wrapped(help, "muted", "small");
        field.setId("condition");
        field.setPromptText("A condition, then Enter");
        field.setAccessibleText("Condition of a breakpoint");
        field.setOnAction(event -> {
            try {
                playback.toggle(Breakpoint.parse(field.getText()));
                field.clear();
                hint.setText(help);
            } catch (InputException refused) {
                hint.setText(refused.getMessage() + ".");
            }
        });
        return new VBox(3, field, hint);
    }

    private void list(VBox stops) {
        stops.getChildren()
                .setAll(playback.breakpoints.stream()
                        .map(stop -> Ui.row(
                                Ui.label("● " + stop.title(), "cell-text"),
                                Ui.link("Remove", () -> playback.toggle(stop))))
                        .toList());
    }

    /** A real tree is far too deep to list, so it shows the nearest ancestors and the children. A click goes to one. */
    private void showTree() {
        Replay replay = query.replay.get();
        int position = playback.position.get();
        tree.getChildren().clear();
        if (replay == null
                || position == 0
                || playback.playing.get()
                || replay.trace().kind(position - 1) == EventKind.NOTE) {
            tree.getChildren().add(Ui.label("Pause on a path to see its family.", "muted", "small"));
            return;
        }
        Trace trace = replay.trace();
        int path = trace.path(position - 1);
        List<Integer> line = new ArrayList<>(IntStream.iterate(path, step -> step != Tracer.NONE, trace::parent)
                .limit(MOST_RELATIVES)
                .boxed()
                .toList());
        Collections.reverse(line);
        line.forEach(step -> addNode(replay, step, line.indexOf(step), step == path ? "  ◂" : ""));
        IntStream.range(path, trace.size())
                .filter(step -> trace.path(step) == step && trace.parent(step) == path)
                .limit(2L * MOST_RELATIVES)
                .forEach(step ->
                        addNode(replay, step, line.size(), trace.kind(step) == EventKind.PRUNE ? ", pruned" : ""));
    }

    private void addNode(Replay replay, int step, int depth, String fate) {
        Hyperlink link = Ui.link(
                "└ "
                        + replay.answer()
                                .question()
                                .objective()
                                .format(replay.trace().amount(step)) + " to " + PlaceNames.of(replay, step) + fate,
                () -> playback.seek(step + 1));
        link.setPadding(new Insets(0, 0, 0, 10.0 * depth));
        tree.getChildren().add(link);
    }
}
