package org.waylight.app.debug;

import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Units;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.io.Words;
import org.waylight.render.narration.PlaceNames;

/** Floats over the map while a path is selected, and leads to the steps at which it joined and left the queue. */
public final class SelectionCard extends HBox {
    private final Debugger debugger;
    private final Label subject = Ui.label("", "cell-text");
    private final HBox links = new HBox(10);

    public SelectionCard(Debugger debugger) {
        this.debugger = debugger;
        setId("selection");
        subject.setId("selected");
        subject.setMinWidth(0);
        links.setMinWidth(USE_PREF_SIZE);
        links.setAlignment(Pos.CENTER);
        getChildren()
                .addAll(subject, links, Ui.iconButton(Icon.CLOSE, "Clear the selection", debugger::clearSelection));
        getStyleClass().addAll("floating", "selection");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMinWidth(0);
        Ui.follow(
                this::refresh,
                debugger.runs.selectedPath,
                debugger.runs.run,
                debugger.selection.place,
                debugger.panels.workspace());
    }

    private void refresh() {
        RunModel.Run run = debugger.runs.run.get();
        int path = debugger.runs.selectedPath.get();
        Location place = debugger.selection.place.get();
        links.getChildren().clear();
        Ui.show(
                this,
                run != null
                        && (path != Tracer.NONE || place != null)
                        && debugger.panels.workspace().get() == Workspace.DEBUG);
        if (run == null) {
            return;
        }
        Trace trace = run.trace();
        if (path != Tracer.NONE) {
            subject.setText(Ui.capitalised(PlaceNames.of(run.replay(), path)) + ", " + run.format(trace.amount(path)));
            IntStream.of(path, trace.dequeuedAt(path))
                    .filter(step -> step < trace.size())
                    .forEach(step -> {
                        Hyperlink link = Ui.link(
                                verbOf(trace.kind(step)) + " at " + Units.number(step + 1.0),
                                () -> debugger.runs.playback.seek(step + 1));
                        link.setId("go-to-" + Words.of(trace.kind(step)));
                        links.getChildren().add(link);
                    });
        } else if (place != null) {
            subject.setText("The search never came to "
                    + PlaceNames.of(run.replay().answer().map().network(), place) + ".");
        }
    }

    private static String verbOf(EventKind kind) {
        return switch (kind) {
            case QUEUE -> "queued";
            case SETTLE -> "settled";
            case PRUNE -> "pruned";
            case DROP -> "dropped";
            case LINK, REPORT, NOTE -> "recorded";
        };
    }
}
