package org.waylight.app.shell;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.files.Snapshots;
import org.waylight.app.model.Appearance;
import org.waylight.app.model.Camera;
import org.waylight.app.model.FirstQuery;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.QueryModel;
import org.waylight.engine.map.PlaneChange;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Question;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.scene.QuestionRenderer;

/** Sets the scene for a map that has been loaded: its question, its layers, its ends and the view of them. */
final class MapArrivals {
    private final MapModel map;
    private final QueryModel query;
    private final Camera camera;
    private final Appearance appearance;
    private final Snapshots snapshots;

    MapArrivals(MapModel map, QueryModel query, Camera camera, Appearance appearance, Snapshots snapshots) {
        this.map = map;
        this.query = query;
        this.camera = camera;
        this.appearance = appearance;
        this.snapshots = snapshots;
        // Between questions that are drawn on the same layers, the user's own choice of them stays.
        query.question.subscribe((before, after) -> {
            if (!usualLayers(before).equals(usualLayers(after))) {
                showUsualLayers();
            }
        });
    }

    void accept(MapModel.Arrival arrival) {
        RoadMap next = arrival.opened().map();
        Optional<RoadMap> before = Optional.ofNullable(map.shown.get());
        Optional<RoadMap> sameRoads = before.filter(
                shown -> shown.network().junctions() == next.network().junctions());
        camera.setLand(next.baseMap().extent());
        query.changeAndPlay(() -> {
            map.hiddenKinds.set(arrival.hiddenKinds());
            map.history.adopt(arrival.opened(), sameRoads.isPresent());
            if (arrival.isModeSwitch()) {
                carryOver(before.orElseThrow(), next);
                return;
            }
            if (sameRoads
                    .filter(shown -> shown.incidents().equals(next.incidents()))
                    .isEmpty()) {
                showUsualLayers();
            }
            parts().flatMap(part -> part.questionFor(next, sameRoads, query.question.getValue()).stream())
                    .findFirst()
                    .ifPresent(query::ask);

            arrival.firstQuery().ifPresent(first -> begin(first, next));
            arrival.opened().snapshot().ifPresent(snapshots::apply);
        });
    }

    private void begin(FirstQuery first, RoadMap next) {
        query.pin.set(first.start());
        query.endPin.set(first.endOn(next.network()));
        parts().forEach(part -> query.values.putAll(part.openingValues(first)));
        camera.jumpTo(first.area());
    }

    /** The same map for another mode of travel keeps its ends and its view, though it has a plane of its own. */
    private void carryOver(RoadMap before, RoadMap next) {
        PlaneChange plane = new PlaneChange(before.network(), next.network());
        query.pin.set(plane.of(requireNonNull(query.pin.get())));
        query.endPin.set(plane.of(requireNonNull(query.endPin.get())));
        camera.jumpTo(plane.of(camera.goal().centre()));
    }

    private void showUsualLayers() {
        appearance.showOnly(usualLayers(query.question.getValue()));
    }

    private Set<MapLayer> usualLayers(Question question) {
        return Optional.ofNullable(map.shown.get())
                .map(QuestionRenderer.of(question)::usualLayers)
                .orElse(Set.of());
    }

    private Stream<QuestionUi> parts() {
        return query.questions.get().stream().map(QuestionUi::of).distinct();
    }
}
