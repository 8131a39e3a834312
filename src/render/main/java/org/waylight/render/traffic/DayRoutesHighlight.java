package org.waylight.render.traffic;

import static java.util.stream.Collectors.toSet;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.traffic.RouteDay;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.route.Street;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.PathPainter;
import org.waylight.render.scene.PathStyle;

/** The routes that are the fastest at other times of the day, each in the colour that it has in the day's chart. */
public record DayRoutesHighlight(RouteDay day) implements Highlight {
    public static Color colourOf(Palette palette, int path) {
        // The first colour of the groups is too like that of the answer.
        return palette.component(path);
    }

    /** The street that best tells one of the day's routes from those before it: the one on which it has most of its own. */
    public static String viaOf(RouteDay day, int path) {
        Set<Leg> others = IntStream.range(0, path == 0 ? day.paths().size() : path)
                .filter(other -> other != path)
                .boxed()
                .flatMap(other -> day.paths().get(other).stream())
                .collect(toSet());
        Network network = day.map().network();
        Comparator<Street> byOwnLength = Comparator.comparingLong(street -> street.legs().stream()
                .filter(leg -> !others.contains(leg))
                .mapToLong(Leg::lengthMm)
                .sum());
        return Street.along(network, day.paths().get(path)).stream()
                .max(byOwnLength.thenComparingDouble(Street::metres))
                .map(Street::name)
                .orElse("no road");
    }

    @Override
    public void paintBelow(Pen pen) {
        for (int path = day.paths().size() - 1; path >= 0; path--) {
            PathPainter painter = new PathPainter(pen, day.map(), day.paths().get(path), PathStyle.PLAIN);
            painter.halo(pen.palette.background(), 6.5);
            painter.halo(colourOf(pen.palette, path), 3.6);
        }
    }

    @Override
    public List<LegendEntry> legend(Palette palette) {
        return day.paths().size() == 1
                ? List.of()
                : List.of(LegendEntry.gradient(
                        Math.min(4, day.paths().size()), path -> colourOf(palette, path), "fastest at other times"));
    }

    @Override
    public boolean hidesSearch() {
        return true;
    }
}
