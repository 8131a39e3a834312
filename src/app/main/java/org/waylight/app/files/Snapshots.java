package org.waylight.app.files;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.waylight.app.model.QueryModel;
import org.waylight.app.shell.Workbench;
import org.waylight.engine.Catalog;
import org.waylight.engine.exits.Trip;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.formats.request.Snapshot;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.MapLayers;

/** Takes down the question and the view, and sets them up again. */
public final class Snapshots {
    private Snapshots() {}

    public static Snapshot capture(Workbench bench) {
        QueryModel query = bench.query;
        Algorithm algorithm = query.algorithm.get();
        Bounds view = bench.camera.goal().framedArea();
        Map<String, String> values = new TreeMap<>();
        query.values.forEach((id, value) -> values.put(id, value.toString()));
        return new Snapshot(
                algorithm.question().id(),
                algorithm.id(),
                values,
                algorithm.rules().stream()
                        .filter(query.rulesOff::contains)
                        .map(PruningRule::id)
                        .toList(),
                List.of(requireNonNull(query.pin.get()), requireNonNull(query.endPin.get())),
                List.of(new Point(view.minX(), view.minY()), new Point(view.maxX(), view.maxY())),
                Optional.of(bench.parts.stream().map(MapLayer::id).sorted().toList()),
                Optional.of(bench.map.hiddenKinds.get().stream().sorted().toList()),
                bench.studies.current.get().title(),
                bench.playback.playing.get()
                        ? Snapshot.PLAY
                        : bench.playback.position.get() == bench.playback.size()
                                ? Integer.MAX_VALUE
                                : bench.playback.position.get());
    }

    /** For use inside {@link QueryModel#changeAndPlay}.  */
    public static void apply(Workbench bench, Snapshot snapshot) {
        QueryModel query = bench.query;
        if (!snapshot.question().isEmpty()) {
            Algorithm algorithm = snapshot.findAlgorithm()
                    .orElse(Catalog.algorithms(Catalog.question(snapshot.question()))
                            .get(0));
            query.algorithm.set(algorithm);
            query.rulesOff.clear();
            algorithm.rules().stream()
                    .filter(rule -> snapshot.without().contains(rule.id()))
                    .forEach(query.rulesOff::add);
        }
        Stream.concat(
                        Catalog.all().stream().map(Query::parametersOf).flatMap(List::stream),
                        Stream.of(Trip.SPEED, Trip.POLL))
                .distinct()
                .forEach(parameter -> Optional.ofNullable(snapshot.values().get(parameter.id()))
                        .ifPresent(text -> query.values.put(parameter.id(), parameter.parse(text))));
        for (int i = 0; i < snapshot.ends().size(); i++) {
            (i == 0 ? query.pin : query.endPin).set(snapshot.ends().get(i));
        }
        if (!snapshot.view().isEmpty()) {
            bench.camera.jumpTo(Bounds.of(snapshot.view()));
        }
        snapshot.layers().ifPresent(names -> MapLayers.all().stream().forEach(part -> (names.contains(part.id())
                        ? (Consumer<MapLayer>) bench.parts::add
                        : (Consumer<MapLayer>) bench.parts::remove)
                .accept(part)));
        snapshot.hiddenKinds().map(Set::copyOf).ifPresent(bench.map.hiddenKinds::set);
        bench.studies.suiting(query.algorithm.get().question()).stream()
                .filter(study -> study.title().equalsIgnoreCase(snapshot.panel()))
                .forEach(bench.studies.current::set);
        query.stepToShow = snapshot.step();
    }
}
