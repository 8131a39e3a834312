package org.waylight.app.debug;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.waylight.app.work.Worker;
import org.waylight.engine.search.Search;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.QueueSorting;
import org.waylight.render.narration.PlaceNames;

/** The whole queue at the current step, in the order of one column. */
final class QueueModel {
    /** The number of the column that names where each path ends. The run's own columns count from 0. */
    static final int PLACE = -1;

    final ObjectProperty<StepRows> rows = new SimpleObjectProperty<>(StepRows.NONE);

    /** The order that the rows are in. */
    final ObjectProperty<Order> order = new SimpleObjectProperty<>(new Order(0, false));

    private final RunModel runs;
    private final Worker sorter;

    /** What the user asked for, by the heading of its column, so that it outlasts the run. Empty for the key. */
    private Optional<String> chosen = Optional.empty();

    private boolean isDescending;

    /** The last sorting that was made for a column other than the key. */
    private Optional<Sorted> sorted = Optional.empty();

    private List<Object> beingSorted = List.of();

    record Order(int column, boolean isDescending) {}

    private record Sorted(RunModel.Run run, int column, QueueSorting paths) {}

    QueueModel(RunModel runs, Worker sorter) {
        this.runs = runs;
        this.sorter = sorter;
        runs.onChange(this::refresh);
    }

    /** Sorts by a column, or the other way round if it is sorted by that one. */
    void sortBy(int column) {
        runs.ready().ifPresent(run -> {
            isDescending = column == columnToSortBy(run) && !isDescending;
            chosen =
                    Optional.of(column == PLACE ? "" : run.columns().get(column).heading());
            refresh();
        });
    }

    private void refresh() {
        RunModel.Run run = runs.ready().orElse(null);
        if (run == null) {
            sorted = Optional.empty();
            beingSorted = List.of();
            rows.set(StepRows.NONE);
            return;
        }
        int column = columnToSortBy(run);
        Optional<QueueSorting> wanted = column == keyColumn(run)
                ? Optional.of(run.byKey())
                : sorted.filter(made -> made.run.equals(run) && made.column == column)
                        .map(Sorted::paths);
        if (wanted.isEmpty()) {
            sort(run, column);
        }
        int[] paths = wanted.orElse(run.byKey()).queueAt(runs.playback.position.get());
        order.set(new Order(wanted.isPresent() ? column : keyColumn(run), isDescending));
        rows.set(new StepRows(
                run, paths.length, isDescending ? row -> paths[paths.length - 1 - row] : row -> paths[row]));
    }

    private void sort(RunModel.Run run, int column) {
        if (!beingSorted.equals(List.of(run.byKey(), column))) {
            beingSorted = List.of(run.byKey(), column);
            sorter.submit(
                    () -> new QueueSorting(
                            run.trace(),
                            column == PLACE
                                    ? ranksOfNames(run)
                                    : run.columns().get(column).value()),
                    paths -> {
                        sorted = Optional.of(new Sorted(run, column, paths));
                        if (!runs.isLagging()) {
                            refresh();
                        }
                    });
        }
    }

    private int columnToSortBy(RunModel.Run run) {
        return chosen.map(heading -> heading.isEmpty()
                        ? PLACE
                        : IntStream.range(0, run.columns().size())
                                .filter(column ->
                                        run.columns().get(column).heading().equals(heading))
                                .findFirst()
                                .orElse(keyColumn(run)))
                .orElse(keyColumn(run));
    }

    private static int keyColumn(RunModel.Run run) {
        return IntStream.range(0, run.columns().size())
                .filter(column -> run.columns().get(column).isKey())
                .findFirst()
                .orElseThrow();
    }

    /** Gives each path the place of its end's name in the alphabet. A name is looked up once for each node. */
    private static IntToDoubleFunction ranksOfNames(RunModel.Run run) {
        Map<Integer, String> names = new HashMap<>();
        IntStream.range(0, run.trace().size())
                .filter(step -> run.trace().kind(step) == EventKind.QUEUE)
                .forEach(step -> {
                    Search.stopIfCancelled();
                    names.computeIfAbsent(run.paths().node(step), node -> PlaceNames.briefly(run.replay(), step)
                            .toLowerCase(Locale.ROOT));
                });
        List<String> alphabet = names.values().stream().distinct().sorted().toList();
        return path -> Collections.binarySearch(alphabet, names.get(run.paths().node(path)));
    }
}
