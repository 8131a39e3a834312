package org.waylight.app.panel;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.waylight.app.debug.BreakpointsModel;
import org.waylight.app.debug.VersusModel;
import org.waylight.app.debug.WhyModel;
import org.waylight.app.exits.SafeRegionModel;
import org.waylight.app.exits.TripModel;
import org.waylight.app.model.Camera;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.nearest.KnnIndexModel;
import org.waylight.app.safety.ComparisonModel;
import org.waylight.app.safety.CtTreeModel;
import org.waylight.app.safety.ScoringModel;
import org.waylight.app.safety.TradeOffModel;
import org.waylight.app.safety.VoronoiModel;
import org.waylight.app.traffic.BoundsModel;
import org.waylight.app.traffic.DayModel;
import org.waylight.app.traffic.IsochronesModel;
import org.waylight.app.traffic.RoadTimesModel;
import org.waylight.app.work.Notice;
import org.waylight.app.zones.DetourModel;
import org.waylight.app.zones.ZoneEditorModel;
import org.waylight.app.zones.ZoneGraphModel;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;

/** All the studies, and which one is open. */
public final class Panels {
    public final PanelModel steps = PanelModel.steps();
    public final ComparisonModel compare;
    public final TradeOffModel tradeOffs;
    public final VoronoiModel cells;
    public final CtTreeModel ctTree;
    public final ScoringModel scoring;
    public final KnnIndexModel index;
    public final DayModel day;
    public final IsochronesModel reach;
    public final BoundsModel bounds;
    public final RoadTimesModel road;
    public final DetourModel route;
    public final ZoneEditorModel zones;
    public final ZoneGraphModel graph;
    public final SafeRegionModel region;
    public final TripModel trip;
    public final BreakpointsModel debug;
    public final WhyModel why;
    public final VersusModel versus;
    public final List<PanelModel> all;
    public final ObjectProperty<PanelModel> current = new SimpleObjectProperty<>(steps);

    public Panels(MapModel map, QueryModel query, Playback playback, Camera camera, Consumer<Notice> notify) {
        compare = new ComparisonModel(query, playback, notify);
        tradeOffs = new TradeOffModel(query, playback, notify);
        cells = new VoronoiModel(map, query, playback, notify);
        ctTree = new CtTreeModel(map, query, playback, camera, notify);
        scoring = new ScoringModel(map, notify);
        index = new KnnIndexModel(query, notify);
        day = new DayModel(map, query, notify);
        reach = new IsochronesModel(query, playback, notify);
        bounds = new BoundsModel(map, query, playback, notify);
        road = new RoadTimesModel(map, query, notify);
        route = new DetourModel(query, notify);
        zones = new ZoneEditorModel(map, query);
        graph = new ZoneGraphModel(query, playback, notify);
        region = new SafeRegionModel(query, notify);
        trip = new TripModel(map, query, playback, camera, notify);
        debug = new BreakpointsModel(map, playback);
        why = new WhyModel(query, notify);
        versus = new VersusModel(query, playback, notify);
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
                        .filter(PanelModel::leads)
                        .findFirst()
                        .orElse(steps)));
    }

    public List<PanelModel> suiting(Question question) {
        return all.stream().filter(study -> study.suits(question)).toList();
    }
}
