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
    /** The colours of groups, without the two that are too like the answer's. */
    private static final List<Integer> COLOURS = List.of(1, 2, 6, 5, 7, 4);

    public static Color colourOf(Palette palette, int path) {
        return palette.group(COLOURS.get(path % COLOURS.size()));
    }

    /**
     * The street that best tells one of the day's routes from those before it: the one on which it has most of its own.
     */
    public static String viaOf(RouteDay day, int path) {
        Set<Leg> others = IntStream.range(0, path == 0 ? day.routes().size() : path)
                .filter(other -> other != path)
                .boxed()
                .flatMap(other -> day.routes().get(other).path().stream())
                .collect(toSet());
        Network network = day.map().network();
        Comparator<Street> byOwnLength = Comparator.comparingLong(street -> street.legs().stream()
                .filter(leg -> !others.contains(leg))
                .mapToLong(Leg::lengthMm)
                .sum());
        return Street.along(network, day.routes().get(path).path()).stream()
                .max(byOwnLength.thenComparingDouble(Street::metres))
                .map(Street::name)
                .orElse("no road");
    }

    @Override
    public void paintBelow(Pen pen) {
        for (int path = day.routes().size() - 1; path >= 0; path--) {
            PathPainter painter =
                    new PathPainter(pen, day.map(), day.routes().get(path).path(), PathStyle.PLAIN);
            painter.halo(pen.palette.background(), 6.5);
            painter.halo(colourOf(pen.palette, path), 3.6);
        }
    }

    @Override
    public List<LegendEntry> legend(Palette palette) {
        boolean isSteady = day.routes().size() == 1 && day.adjustments().isEmpty();
        return isSteady
                ? List.of()
                : List.of(LegendEntry.gradient(
                        Math.min(4, day.routes().size()), path -> colourOf(palette, path), "fastest at other times"));
    }

    @Override
    public boolean hidesSearch() {
        return true;
    }
}
