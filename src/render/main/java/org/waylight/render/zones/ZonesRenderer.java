package org.waylight.render.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Question;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.zones.EdgeConstruction;
import org.waylight.engine.zones.ZoneIndex;
import org.waylight.engine.zones.ZoneRoute;
import org.waylight.engine.zones.Zones;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.StreetNamesLayer;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.scene.QuestionRenderer;

/** Draws a route through zones, on roads or across open ground, so that its exposed stretches stand out. */
public final class ZonesRenderer implements QuestionRenderer {
    @Override
    public boolean serves(Question question) {
        return question.equals(Zones.ROUTE)
                || question.equals(Zones.CROSSING)
                || question.equals(EdgeConstruction.QUESTION);
    }

    @Override
    public Set<MapLayer> usualLayers(RoadMap map) {
        return Set.of(ZonesLayer.LAYER, StreetNamesLayer.LAYER);
    }

    /** The route takes the place of the line that was being refined. */
    @Override
    public List<Figure> finalFigures(Answer answer, List<Figure> noted) {
        return routeOf(answer).isPresent() ? List.of() : noted;
    }

    @Override
    public void paintAnswer(Pen pen, Answer answer) {
        routeOf(answer).ifPresent(route -> paintRoute(pen, route));
    }

    @Override
    public void paintAnswerOnDiagram(Pen pen, Answer answer) {
        paintAnswer(pen, answer);
    }

    @Override
    public List<LegendEntry> answerLegend(Palette palette, Answer answer) {
        return routeOf(answer).isEmpty()
                ? List.of()
                : List.of(
                        LegendEntry.line(palette.route(), "route in a zone"),
                        LegendEntry.line(palette.exposed(), "exposed"));
    }

    @Override
    public Stream<Point> outline(Answer answer) {
        return routeOf(answer).stream()
                .flatMap(route -> route.stretches().stream())
                .flatMap(stretch -> stretch.line().stream());
    }

    @Override
    public String outcome(Answer answer) {
        return routeOf(answer).isPresent() ? "Found the cheapest route." : QuestionRenderer.super.outcome(answer);
    }

    @Override
    public String suggestion(Answer answer) {
        return routeOf(answer).isPresent() ? "Drag either end, or move α." : "";
    }

    @Override
    public String nameOffRoad(RoadMap map, Point point) {
        ZoneIndex index = ZoneIndex.shared(map);
        List<String> near = new ArrayList<>();
        index.forEachIn(
                Bounds.around(point, 0.01),
                zone -> near.add("zone " + index.zone(zone).id()));
        return near.isEmpty() ? QuestionRenderer.super.nameOffRoad(map, point) : near.get(0);
    }

    private static Optional<ZoneRoute> routeOf(Answer answer) {
        return answer.finding(ZoneRoute.class);
    }

    /** Outside the zones the line is dashed as well as coloured, so that it can be read without colour. */
    private static void paintRoute(Pen pen, ZoneRoute route) {
        pen.stroke(pen.palette.background(), 8);
        route.stretches().forEach(stretch -> pen.line(stretch.line()));
        for (ZoneRoute.Stretch stretch : route.stretches()) {
            if (stretch.inside()) {
                pen.stroke(pen.palette.route(), 4.5);
            } else {
                pen.dashes(pen.palette.exposed(), 4, 9, 3);
            }
            pen.line(stretch.line());
        }
    }
}
