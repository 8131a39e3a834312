package org.waylight.app.map;

import static java.util.Objects.requireNonNull;

import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.waylight.app.model.Tool;
import org.waylight.app.shell.Workbench;
import org.waylight.app.ui.Ui;
import org.waylight.engine.trace.EventKind;
import org.waylight.render.narration.Narrator;
import org.waylight.render.trace.Replay;

/** One sentence over the map on what the search just did, or how it ended. */
public final class Banner extends HBox {
    private final Workbench bench;
    private final Label sentence = Ui.wrapped("", "sentence");
    private final Hyperlink showIt = new Hyperlink("Show it");

    public Banner(Workbench bench) {
        this.bench = bench;
        sentence.setId("sentence");
        showIt.setMinWidth(USE_PREF_SIZE);
        showIt.setOnAction(event -> bench.camera.centreOn(
                requireNonNull(bench.query.replay.get()).pointOf(bench.playback.position.get() - 1), 2));
        getChildren().addAll(sentence, showIt);
        getStyleClass().addAll("floating", "banner");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        Ui.followSteps(bench, this::refresh);
        bench.tool.addListener((property, before, after) -> refresh());
        bench.query.refusal.addListener((property, before, after) -> refresh());
    }

    private void refresh() {
        Replay replay = bench.query.replay.get();
        int position = bench.playback.position.get();
        boolean stepping = replay != null
                && !bench.playback.playing.get()
                && position < replay.trace().size();
        String text = replay == null
                ? bench.query.refusal.get()
                : stepping ? Narrator.sentence(replay, position) : Narrator.summary(replay, position);
        sentence.setText(text);
        Ui.show(this, !text.isEmpty() && (bench.tool.get() == Tool.START || replay == null));
        Ui.show(
                showIt,
                replay != null && stepping && position > 0 && replay.trace().kind(position - 1) != EventKind.NOTE);
    }
}
