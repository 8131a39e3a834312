package org.waylight.app.explore;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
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
        RoadMap shown = map.getValue();
        if (shown != null) {
            worker.submit(
                    () -> {
                        PlaceFinder known = finder != null && finder.isFor(shown) ? finder : new PlaceFinder(shown);
                        finder = known;
                        return known.find(text);
                    },
                    onFound);
        }
    }
}
