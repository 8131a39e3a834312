package org.waylight.app.explore;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waylight.app.work.Background;
import org.waylight.app.work.Notice;
import org.waylight.app.work.Worker;
import org.waylight.engine.map.RoadMap;

/** Looks names up in the open map, in the background. The list of names is made on the first search in each version. */
public final class PlaceSearch {
    private final ObservableValue<@Nullable RoadMap> map;
    private final Worker worker;

    /** Only the worker's jobs use it. */
    private @Nullable PlaceFinder finder;

    public PlaceSearch(ObservableValue<@Nullable RoadMap> map, Background background, Consumer<Notice> notify) {
        this.map = map;
        worker = background.worker(
                "finder", Duration.ZERO, fault -> notify.accept(Notice.error("Could not search the names", fault)));
    }

    void find(String text, Consumer<List<PlaceFinder.Hit>> onFound) {
        ask(known -> known.find(text), onFound);
    }

    void findWithTrips(String text, Consumer<List<PlaceFinder.Hit>> onFound) {
        ask(known -> known.findWithTrips(text), onFound);
    }

    private void ask(Function<PlaceFinder, List<PlaceFinder.Hit>> search, Consumer<List<PlaceFinder.Hit>> onFound) {
        RoadMap shown = map.getValue();
        if (shown != null) {
            worker.submit(
                    () -> {
                        PlaceFinder known = finder != null && finder.isFor(shown) ? finder : new PlaceFinder(shown);
                        finder = known;
                        return search.apply(known);
                    },
                    onFound);
        }
    }
}
