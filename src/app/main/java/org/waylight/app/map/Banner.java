package org.waylight.app.map;

import static java.util.Objects.requireNonNull;

import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.waylight.app.model.Camera;
import org.waylight.app.model.Editing;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Steps;
import org.waylight.app.model.Tool;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Ui;
import org.waylight.engine.trace.EventKind;
import org.waylight.render.narration.Narrator;
import org.waylight.render.trace.Replay;

/** One sentence above the timeline on what the search just did, or how it ended. */
final class Banner extends HBox {
    private final QueryModel query;
    private final Playback playback;
    private final Editing editing;
    private final Panels panels;
    private final Label sentence = Ui.wrapped("", "sentence");
    private final Hyperlink showIt = new Hyperlink("Show it");

    Banner(QueryModel query, Playback playback, Camera camera, Editing editing, Panels panels) {
        this.panels = panels;

        this.query = query;
        this.playback = playback;
        this.editing = editing;
        sentence.setId("sentence");
        showIt.setMinWidth(USE_PREF_SIZE);
        showIt.setOnAction(
                event -> camera.centreOn(requireNonNull(query.replay.get()).pointOf(playback.position.get() - 1), 2));
        getChildren().addAll(sentence, showIt);
        getStyleClass().addAll("floating", "banner");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        Steps.follow(query, playback, this::refresh);
        Ui.follow(this::refresh, editing.tool, query.refusal, panels.current, panels.workspace(), panels.remarks);
    }

    private void refresh() {
        Replay replay = query.replay.get();
        int position = playback.position.get();
        boolean stepping = replay != null
                && !playback.playing.get()
                && position < replay.trace().size();
        String text = replay == null
                ? query.refusal.get()
                : stepping ? Narrator.sentence(replay, position) : Narrator.summary(replay, position);
        sentence.setText(replay == null ? text : text + Narrator.remarkIfCut(replay, position));
        boolean hasRoom = editing.tool.get().equals(Tool.START)
                && !panels.model().hasCaptions()
                && !panels.model().speaksForTheStep()
                && panels.workspace().get() != Workspace.DEBUG;
        Ui.show(this, !text.isEmpty() && (hasRoom || replay == null));
        Ui.show(
                showIt,
                replay != null && stepping && position > 0 && replay.trace().kind(position - 1) != EventKind.NOTE);
    }
}
