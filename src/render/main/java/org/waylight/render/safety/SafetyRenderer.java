package org.waylight.render.safety;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Units;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.trace.Trace;
import org.waylight.render.basemap.IncidentsLayer;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.MapLayers;
import org.waylight.render.basemap.SafetyLayer;
import org.waylight.render.scene.MissedPlace;
import org.waylight.render.scene.PathStyle;
import org.waylight.render.scene.QuestionRenderer;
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

    @Override
    public PathStyle pathStyle() {
        return PathStyle.BY_LEVEL;
    }

    @Override
    public Optional<QueueColumn> queueColumn(Replay replay) {
        Trace trace = replay.trace();
        return Optional.of(new QueueColumn(
                "worst level",
                step -> trace.worstLevel(step) == 0
                        ? ""
                        : trace.worstLevel(step)
                                + (trace.worstMetres(step) == 0
                                        ? ""
                                        : " for " + Units.distance(trace.worstMetres(step)))));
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
