package org.waylight.app.debug;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.trace.Tracer;

/** The events of the whole run that pass a filter. */
final class EventsModel {
    final ObjectProperty<EventFilter> filter = new SimpleObjectProperty<>(EventFilter.ALL);
    final ObjectProperty<StepRows> rows = new SimpleObjectProperty<>(StepRows.NONE);
    private final RunModel runs;

    EventsModel(RunModel runs) {
        this.runs = runs;
        runs.run.subscribe((before, after) -> {
            filter.set(carriedOver(filter.get(), before, after));
            refresh();
        });
        filter.subscribe(this::refresh);
    }

    /**
     * Keeps to the selected path, or else to the answer's, or else to the current one. Or lets all paths pass again.
     */
    void keepToPath(boolean keeps) {
        List<Integer> ends = Stream.of(
                        Stream.of(runs.selectedPath.get()),
                        runs.ready().stream().flatMap(run -> run.answerPaths().stream()),
                        Stream.of(runs.currentPath()))
                .map(paths -> paths.filter(path -> path != Tracer.NONE).toList())
                .filter(paths -> keeps && !paths.isEmpty())
                .findFirst()
                .orElse(List.of());
        filter.set(filter.get().along(ends));
    }

    /** Goes to a step, and selects its path. */
    void goTo(int step) {
        if (!runs.isLagging()) {
            runs.playback.seek(step + 1);
            runs.select(step);
        }
    }

    private void refresh() {
        RunModel.Run run = runs.run.get();
        rows.set(run == null ? StepRows.NONE : filter.get().rowsOf(run));
    }

    /** Paths belong to one run, places to one map, and lines and rules to one listing. */
    private static EventFilter carriedOver(
            EventFilter kept, RunModel.@Nullable Run before, RunModel.@Nullable Run after) {
        if (before == null || after == null) {
            return kept.along(List.of()).at(Optional.empty()).onLine(0).byRule(Tracer.NONE);
        }
        boolean hasSameCode = before.replay().listing().equals(after.replay().listing());
        boolean hasSameRoads = before.replay().answer().map().network()
                == after.replay().answer().map().network();
        return new EventFilter(
                kept.kinds(),
                hasSameCode ? kept.line() : 0,
                hasSameCode ? kept.rule() : Tracer.NONE,
                kept.place().filter(place -> hasSameRoads),
                after.goesOn() ? kept.paths() : List.of());
    }
}
