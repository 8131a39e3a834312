package org.waylight.render.route;

import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.AStar;
import org.waylight.engine.route.Route;
import org.waylight.engine.route.RouteSearch;
import org.waylight.engine.route.ShortestRoute;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Question;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Figure;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.StreetNamesLayer;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.narration.PlaceNames;
import org.waylight.render.scene.EndMarkers;
import org.waylight.render.scene.PathPainter;
import org.waylight.render.scene.PathStyle;
import org.waylight.render.scene.QuestionRenderer;
import org.waylight.render.trace.Replay;

/** Draws a route between markers for A and B, and narrates A* by its g, h and f. */
public final class RouteRenderer implements QuestionRenderer {
    private static final double MARKER_RADIUS = 11;

    @Override
    public boolean serves(Question question) {
        return question.equals(ShortestRoute.QUESTION);
    }

    /** Places have no bearing on a route, and would only crowd it. */
    @Override
    public Set<MapLayer> usualLayers(RoadMap map) {
        return Set.of(StreetNamesLayer.LAYER);
    }

    /** The route is painted as one joined line, in place of its plain figure. */
    @Override
    public List<Figure> finalFigures(Answer answer, List<Figure> noted) {
        return List.of();
    }

    @Override
    public void paintAnswer(Pen pen, Answer answer) {
        Route.of(answer).ifPresent(route -> new PathPainter(pen, answer.map(), route.path(), PathStyle.PLAIN).paint(5));
    }

    @Override
    public List<LegendEntry> answerLegend(Palette palette, Answer answer) {
        return Route.of(answer).isEmpty()
                ? List.of()
                : List.of(LegendEntry.line(palette.plainPath(), "shortest route"));
    }

    @Override
    public void paintEnds(Pen pen, Answer answer, @Nullable Point pin) {
        List<Point> ends = answer.query().points(answer.map());
        EndMarkers.tether(pen, answer.map(), ends.get(0), pin);
        marker(pen, ends.get(1), "B", pen.palette.text(), pen.palette.background());
        marker(pen, ends.get(0), "A", pen.palette.accent(), Color.WHITE);
    }

    @Override
    public Optional<String> sentence(Replay replay, int step) {
        if (!isGuided(replay.answer()) || replay.trace().kind(step) != EventKind.SETTLE) {
            return Optional.empty();
        }
        double g = replay.trace().amount(step);
        double h = AStar.estimateAt(replay.answer(), replay.trace().place(step));
        return Optional.of("Settled the least f in the queue, " + Units.distance(g + h) + ": g = " + Units.distance(g)
                + " to " + PlaceNames.of(replay, step) + ", and h = " + Units.distance(h) + " more at least.");
    }

    @Override
    public Optional<QueueColumn> queueColumn(Replay replay) {
        return Optional.of(new QueueColumn("f = g + h", step -> Units.distance(keyOf(replay, step))))
                .filter(column -> isGuided(replay.answer()));
    }

    /** A plug-in's queue has an order of its own. */
    @Override
    public List<Integer> headOfQueue(Replay replay, int[] queued, int count) {
        if (!(replay.answer().query().algorithm() instanceof RouteSearch)) {
            return QuestionRenderer.super.headOfQueue(replay, queued, count);
        }
        return Arrays.stream(queued)
                .mapToObj(step -> Map.entry(step, keyOf(replay, step)))
                .sorted(Map.Entry.comparingByValue())
                .limit(count)
                .map(Map.Entry::getKey)
                .toList();
    }

    @Override
    public String progress(Answer answer) {
        return isGuided(answer)
                ? "Spreading from A, first along the paths that point toward B."
                : QuestionRenderer.super.progress(answer);
    }

    private static boolean isGuided(Answer answer) {
        return answer.query().algorithm() instanceof AStar;
    }

    /** What orders a path in the queue: f for A*, and g for Dijkstra's algorithm. */
    private static double keyOf(Replay replay, int step) {
        double g = replay.trace().amount(step);
        return isGuided(replay.answer())
                ? g + AStar.estimateAt(replay.answer(), replay.trace().place(step))
                : g;
    }

    private static void marker(Pen pen, Point at, String letter, Color fill, Color ink) {
        Font font = Fonts.bold(13);
        pen.disc(at, MARKER_RADIUS + 2.5, pen.palette.background());
        pen.disc(at, MARKER_RADIUS, fill);
        pen.text(letter, font, ink, pen.x(at.x()) - pen.widthOf(letter, font) / 2, pen.y(at.y()));
    }
}
