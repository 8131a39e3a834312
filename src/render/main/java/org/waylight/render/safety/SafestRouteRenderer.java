package org.waylight.render.safety;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.safety.RouteOptions;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.safety.SafestRoute;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Question;
import org.waylight.engine.trace.Trace;
import org.waylight.render.basemap.IncidentsLayer;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.SafetyLayer;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.route.RouteRenderer;
import org.waylight.render.scene.PathPainter;
import org.waylight.render.scene.PathStyle;
import org.waylight.render.scene.QuestionRenderer;
import org.waylight.render.scene.QueueColumn;
import org.waylight.render.trace.Replay;

/** Draws the chosen route with its risky stretches, over the other routes on offer. */
public final class SafestRouteRenderer extends RouteRenderer {
    @Override
    public boolean serves(Question question) {
        return question.equals(SafestRoute.QUESTION);
    }

    /** The incidents, if the map was scored by any, and else the risky roads show why a route bends. */
    @Override
    public Set<MapLayer> usualLayers(RoadMap map) {
        Set<MapLayer> layers = new HashSet<>(super.usualLayers(map));
        if (map.safety().source() == Safety.Source.INCIDENTS) {
            layers.add(new IncidentsLayer());
        } else if (map.safety().source() != Safety.Source.NONE) {
            layers.add(SafetyLayer.LAYER);
        }
        return layers;
    }

    @Override
    public boolean mindsSafety() {
        return true;
    }

    /** The routes are the subject here, and there may be three of them. */
    @Override
    public boolean fadesSearch() {
        return true;
    }

    @Override
    public void paintAnswer(Pen pen, Answer answer) {
        RoadMap map = answer.map();
        others(answer).forEach(other -> {
            PathPainter painter = new PathPainter(pen, map, other.path(), PathStyle.PLAIN);
            painter.halo(pen.palette.casing(), 6.5);
            painter.halo(pen.palette.otherRoute(), 3.8);
        });
        Route.of(answer).ifPresent(chosen -> {
            new PathPainter(pen, map, chosen.path(), PathStyle.PLAIN).paint(7);
            new PathPainter(pen, map, riskyLegs(answer), PathStyle.PLAIN).halo(pen.palette.riskyStretch(), 3.2);
        });
    }

    @Override
    public List<LegendEntry> answerLegend(Palette palette, Answer answer) {
        List<LegendEntry> row = new ArrayList<>();
        boolean hasOthers = others(answer).findAny().isPresent();
        Route.of(answer)
                .filter(route -> !route.path().isEmpty())
                .ifPresent(route -> row.add(LegendEntry.line(palette.route(), hasOthers ? "chosen" : "safest route")));
        if (hasOthers) {
            row.add(LegendEntry.line(palette.otherRoute(), "other routes"));
        }
        if (!riskyLegs(answer).isEmpty()) {
            row.add(LegendEntry.line(palette.riskyStretch(), "risky stretch"));
        }
        return row;
    }

    @Override
    public Stream<Point> outline(Answer answer) {
        Stream<Leg> legs = others(answer).flatMap(route -> route.path().stream());
        return Stream.concat(super.outline(answer), answer.map().network().pointsAlong(legs));
    }

    /** The guided search traces each path's metres on the level of its pass, in the place of its worst level. */
    @Override
    public List<QueueColumn> queueColumns(Replay replay) {
        Trace trace = replay.trace();
        if (!replay.answer().query().algorithm().id().equals("guided")) {
            return QuestionRenderer.of(SafestNearby.QUESTION).queueColumns(replay);
        }
        QueueColumn length = QueueColumn.ofAmounts(replay, "dist", trace::amount, false);
        return IntStream.range(0, trace.size()).anyMatch(step -> trace.worstLevel(step) > 0)
                ? List.of(
                        length,
                        QueueColumn.ofAmounts(replay, "g", trace::worstMetres, false),
                        QueueColumn.ofAmounts(replay, "g + h", trace::key, true))
                : List.of(length, new QueueColumn("g + h", path -> Units.number(trace.key(path)), trace::key, true));
    }

    @Override
    public String outcome(Answer answer) {
        return RouteOptions.of(answer)
                .filter(options -> answer.remark().isEmpty())
                .map(options -> options.routes().size() == 1
                        ? "The shortest route is also the safest within the limit."
                        : "Found " + Units.count(options.routes().size(), "route")
                                + ", from the shortest to the safest.")
                .orElseGet(() -> super.outcome(answer));
    }

    private static Stream<Route> others(Answer answer) {
        return RouteOptions.of(answer).stream()
                .flatMap(options -> options.routes().stream())
                .filter(route -> !Route.of(answer).equals(Optional.of(route)));
    }

    private static List<Leg> riskyLegs(Answer answer) {
        return RouteOptions.of(answer)
                .flatMap(options -> Route.of(answer).map(options.risk()::riskyLegs))
                .orElse(List.of());
    }
}
