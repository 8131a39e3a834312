package org.waylight.app.debug;

import java.util.HashMap;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Tracer;

/** The search tree at the current step, round the current or the selected path. */
final class TreeModel {
    /** How far from the spine branches are unfolded unasked. */
    private static final int USUAL_REACH = 3;

    final ObjectProperty<TreeLayout> layout = new SimpleObjectProperty<>(TreeLayout.EMPTY);

    /** Whether every branch is unfolded, as far as there is room. */
    final BooleanProperty showsAll = new SimpleBooleanProperty();

    /** It is laid out only while it is on screen. */
    final BooleanProperty isShown = new SimpleBooleanProperty();

    /** The path that the spine leads to. */
    final IntegerProperty spineEnd = new SimpleIntegerProperty(Tracer.NONE);

    private final RunModel runs;
    private final Map<Integer, Boolean> unfolded = new HashMap<>();
    private int position = -1;
    private int selected = Tracer.NONE;

    TreeModel(RunModel runs) {
        this.runs = runs;
        runs.run.subscribe(run -> {
            if (run == null || !run.goesOn()) {
                unfolded.clear();
                position = -1;
                layout.set(TreeLayout.EMPTY);
            }
        });
        runs.onChange(this::refresh);
        showsAll.subscribe((before, after) -> {
            unfolded.clear();
            refresh();
        });
        isShown.subscribe(this::refresh);
    }

    /** Shows the paths that lie folded under one, or else folds those that it shows. */
    void toggle(TreeLayout.Node node) {
        unfolded.put(node.path, node.folded > 0 && !Boolean.TRUE.equals(unfolded.get(node.path)));
        refresh();
    }

    /**
     * The spine moves with the step, and to a selected path only if that is not drawn, so that a click moves nothing.
     */
    private void refresh() {
        RunModel.Run run = runs.ready().orElse(null);
        if (run == null || !isShown.get()) {
            return;
        }
        int now = runs.playback.position.get();
        int chosen = runs.selectedPath.get();
        int end = now == position ? spineEnd.get() : followedPath();
        if (chosen != selected
                && chosen != Tracer.NONE
                && (now != position || layout.get().nodeOf(chosen).isEmpty())) {
            end = chosen;
        }
        position = now;
        selected = chosen;
        spineEnd.set(end);
        layout.set(
                end == Tracer.NONE || run.trace().kind(end) == EventKind.LINK
                        ? TreeLayout.EMPTY
                        : new TreeLayout(
                                run.paths(),
                                now,
                                end,
                                new TreeLayout.Folding(showsAll.get() ? Integer.MAX_VALUE : USUAL_REACH, unfolded)));
    }

    /** The current path, or at the end of the run the answer's. */
    int followedPath() {
        return runs.ready().stream()
                .filter(run -> runs.playback.position.get() == run.trace().size())
                .flatMap(run -> run.answerPaths().stream())
                .filter(path -> path != Tracer.NONE)
                .findFirst()
                .orElseGet(runs::currentPath);
    }
}
