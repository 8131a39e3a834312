package org.waylight.app.model;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;

/** All the studies, and which one is open. */
public final class Studies {
    public final Study steps = Study.steps();
    public final CompareStudy compare;
    public final TradeOffStudy tradeOffs;
    public final CellsStudy cells;
    public final CtTreeStudy ctTree;
    public final ScoringStudy scoring;
    public final IndexStudy index;
    public final DayStudy day;
    public final ReachStudy reach;
    public final BoundsStudy bounds;
    public final RoadStudy road;
    public final RouteStudy route;
    public final ZonesStudy zones;
    public final GraphStudy graph;
    public final RegionStudy region;
    public final TripStudy trip;
    public final DebugStudy debug;
    public final WhyStudy why;
    public final VersusStudy versus;
    public final List<Study> all;
    public final ObjectProperty<Study> current = new SimpleObjectProperty<>(steps);

    Studies(MapModel map, QueryModel query, Playback playback, Camera camera, Consumer<Notice> notify) {
        compare = new CompareStudy(query, playback, notify);
        tradeOffs = new TradeOffStudy(query, playback, notify);
        cells = new CellsStudy(map, query, playback, notify);
        ctTree = new CtTreeStudy(map, query, playback, camera, notify);
        scoring = new ScoringStudy(map, notify);
        index = new IndexStudy(query, notify);
        day = new DayStudy(map, query, notify);
        reach = new ReachStudy(query, playback, notify);
        bounds = new BoundsStudy(map, query, playback, notify);
        road = new RoadStudy(map, query, notify);
        route = new RouteStudy(query, notify);
        zones = new ZonesStudy(map, query);
        graph = new GraphStudy(query, playback, notify);
        region = new RegionStudy(query, notify);
        trip = new TripStudy(map, query, playback, camera, notify);
        debug = new DebugStudy(map, playback);
        why = new WhyStudy(query, notify);
        versus = new VersusStudy(query, playback, notify);
        all = List.of(
                steps, region, trip, route, zones, graph, compare, tradeOffs, index, cells, ctTree, scoring, day, reach,
                bounds, road, debug, why, versus);
        current.subscribe(chosen -> {
            if (!chosen.examinesTheRun()) {
                query.stopWatching();
            }
            all.forEach(study -> study.open.set(study == chosen));
        });
        query.algorithm
                .map(Algorithm::question)
                .subscribe(question -> current.set(suiting(question).stream()
                        .filter(Study::leads)
                        .findFirst()
                        .orElse(steps)));
    }

    public List<Study> suiting(Question question) {
        return all.stream().filter(study -> study.suits(question)).toList();
    }
}
