package org.waylight.app.debug;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.narration.Why;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.Highlights;
import org.waylight.render.trace.Replay;

/** What the run did at whatever is clicked. */
public final class WhyModel extends SolvingPanelModel {
    final ObjectProperty<@Nullable Why> why = new SimpleObjectProperty<>();
    private final QueryModel query;
    private List<Highlight> highlights = List.of();

    public WhyModel(QueryModel query, SolverThread thread, Consumer<Notice> notify) {
        super(thread, notify);
        this.query = query;
        query.replay.subscribe((before, after) -> {
            worker.cancel();
            highlights = List.of();
            why.set(null);
        });
    }

    @Override
    public boolean pick(Optional<Integer> poi, Optional<Location> place) {
        Replay replay = query.replay.get();
        if (replay != null && (poi.isPresent() || place.isPresent())) {
            RoadMap map = replay.answer().map();
            Point at = poi.map(map.pois()::point).orElseGet(() -> map.network().pointAt(place.orElseThrow()));
            worker.submit(
                    () -> poi.map(index -> Why.ofPoi(solver, replay, index))
                            .orElseGet(() -> Why.at(replay, place.orElseThrow())),
                    found -> {
                        highlights = Stream.concat(
                                        found.winner().stream()
                                                .mapToObj(step -> Highlights.traced(replay, step, "the path that won")),
                                        Stream.of(Highlights.links(List.of(at))))
                                .toList();
                        why.set(found);
                    });
        }
        return true;
    }

    @Override
    public boolean examinesTheRun() {
        return true;
    }

    @Override
    public List<Highlight> highlights() {
        return highlights;
    }
}
