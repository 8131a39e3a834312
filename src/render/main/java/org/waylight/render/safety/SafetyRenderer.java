package org.waylight.render.safety;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Units;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.safety.Measure;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.safety.VoronoiDiagram;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Trace;
import org.waylight.render.basemap.IncidentsLayer;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.MapLayers;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.basemap.SafetyLayer;
import org.waylight.render.scene.MissedPlace;
import org.waylight.render.scene.PathStyle;
import org.waylight.render.scene.QuestionRenderer;
import org.waylight.render.scene.QueueColumn;
import org.waylight.render.trace.Replay;

/** The safest paths are coloured by their roads' levels, and explained by their exposure. */
public final class SafetyRenderer implements QuestionRenderer {
    @Override
    public boolean serves(Question question) {
        return question.equals(SafestNearby.QUESTION);
    }

    /** The risk that the paths bend round is in view, whatever it comes from. */
    @Override
    public Set<MapLayer> usualLayers(RoadMap map) {
        Set<MapLayer> layers = new HashSet<>(MapLayers.usualOn(map));
        if (map.safety().source() != Safety.Source.NONE) {
            layers.add(SafetyLayer.LAYER);
        }
        if (!map.incidents().isEmpty()) {
            layers.add(new IncidentsLayer());
        }
        return layers;
    }

    /** The cells are those of the safest place for this question, and of the nearest for any other. */
    @Override
    public Optional<Overlay> overlay(String id, Answer answer) {
        Measure measure = serves(answer.question())
                ? SafestNearby.measureOf(answer.query().choice(SafestNearby.MEASURE))
                : Measure.DISTANCE;
        return id.equals("cells")
                ? Optional.of(new VoronoiOverlay(VoronoiDiagram.of(new Solver(), answer.map(), measure)))
                : Optional.empty();
    }

    /** The fact "component:LEVEL:ID" counts the junctions that hang together with one by roads of that level and up. */
    @Override
    public OptionalDouble fact(Answer answer, List<String> words) {
        if (!words.get(0).equals("component")
                || words.size() != 3
                || !words.get(1).matches("\\d{1,2}")) {
            return OptionalDouble.empty();
        }
        Network network = answer.map().network();
        int level = Integer.parseInt(words.get(1));
        List<Integer> reached = new ArrayList<>(List.of(network.junctions().indexOf(words.get(2))));
        Set<Integer> seen = new HashSet<>(reached);
        for (int next = 0; next < reached.size(); next++) {
            network.roadsAt(reached.get(next))
                    .filter(road -> answer.map().safety().level(road) >= level)
                    .flatMap(road -> IntStream.of(network.from(road), network.to(road)))
                    .filter(seen::add)
                    .forEach(reached::add);
        }
        return OptionalDouble.of(reached.size());
    }

    @Override
    public PathStyle pathStyle() {
        return PathStyle.BY_LEVEL;
    }

    @Override
    public boolean mindsSafety() {
        return true;
    }

    @Override
    public List<QueueColumn> queueColumns(Replay replay) {
        Trace trace = replay.trace();
        QueueColumn length = QueueColumn.ofAmounts(replay, "dist", trace::amount, false);
        if (QueueColumn.hasOwnKeys(trace)) {
            return List.of(length, new QueueColumn("−ln pss", path -> Units.number(trace.key(path)), trace::key, true));
        }
        return List.of(length, new QueueColumn("least safe", path -> worstInWords(trace, path), trace::key, true));
    }

    private static String worstInWords(Trace trace, int path) {
        String level = trace.worstLevel(path) == 0 ? "" : "level " + trace.worstLevel(path);
        return trace.worstMetres(path) == 0 ? level : Units.distance(trace.worstMetres(path)) + " on " + level;
    }

    @Override
    public String whyNot(MissedPlace place) {
        return place.askAlone(Catalog.algorithm(SafestNearby.QUESTION.id(), "ine"))
                .map(safest -> place.explain(
                        safest, result -> exposureInWords(place.answer().map(), result)))
                .or(() -> place.askAlone(Query.of(
                                Nearest.byExpansion(), place.answer().query().from()))
                        .map(shortest -> "Even its shortest path, of " + Units.distance(shortest.amount())
                                + ", is not under d_c."))
                .orElse(MissedPlace.UNREACHABLE);
    }

    /** Gives a path's two least safe levels, which decide nearly every comparison. */
    private static String exposureInWords(RoadMap map, Result result) {
        long[] exposureMm = map.safety().exposureMm(result.path());
        return "has "
                + IntStream.range(0, exposureMm.length)
                        .filter(level -> exposureMm[level] > 0)
                        .limit(2)
                        .mapToObj(level -> Units.distance(Units.metres(exposureMm[level])) + " on level " + (level + 1))
                        .reduce((one, other) -> one + " and " + other)
                        .orElse("no length");
    }
}
