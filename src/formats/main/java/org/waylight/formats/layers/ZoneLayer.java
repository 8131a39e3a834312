package org.waylight.formats.layers;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.map.Zone;
import org.waylight.engine.search.Search;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.UniqueIds;
import org.waylight.formats.io.Text;

/** Turns a layer's features into zones: an area becomes a polygon, and a point with a radius a circle. */
public final class ZoneLayer {
    private static final int NAMES_SHOWN = 3;
    private final Projection projection;
    private final Crs crs;
    private final OptionalDouble defaultRadius;
    private final UniqueIds ids = new UniqueIds();
    private final List<Zone> zones = new ArrayList<>();
    private final List<String> repaired = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();

    /** The default radius, in metres, is for the points that give none. */
    public ZoneLayer(Projection projection, Crs crs, OptionalDouble defaultRadius) {
        this.projection = projection;
        this.crs = crs;
        this.defaultRadius = defaultRadius;
    }

    public List<Zone> read(List<Feature> features, Consumer<String> warn) {
        for (Feature feature : features) {
            Search.stopIfCancelled();
            try {
                add(feature);
            } catch (InputException bad) {
                throw bad.in(feature.place());
            }
        }
        if (!repaired.isEmpty()) {
            warn.accept("Repaired " + Units.count(repaired.size(), "polygon") + " whose sides cross: "
                    + firstFew(repaired));
        }
        if (!skipped.isEmpty()) {
            warn.accept("Left out " + Units.count(skipped.size(), "zone") + " with no area: " + firstFew(skipped));
        }
        return zones;
    }

    /** A circle round each POI of some kinds. */
    public static List<Zone> around(RoadMap map, Collection<String> kinds, double radiusMetres) {
        return map.pois().list().stream()
                .filter(poi -> kinds.contains(poi.kind()))
                .<Zone>map(poi -> new Zone.Circle(poi.id(), map.network().pointAt(poi.location()), radiusMetres))
                .toList();
    }

    private void add(Feature feature) {
        Attributes row = feature.attributes();
        String given = row.get("id", "@id", "name", "title", "osmid", "fid");
        String id = given.isEmpty() ? "z" + (zones.size() + skipped.size() + 1) : given;
        OptionalDouble alpha = number(row, "alpha");
        List<List<Point>> parts = feature.parts().stream()
                .map(part ->
                        part.stream().map(point -> crs.toMap(projection, point)).toList())
                .toList();
        int before = zones.size();
        if (feature.form() == Feature.Form.POINT) {
            for (List<Point> part : parts) {
                double radius = number(row, "radius", "radiusm", "radius(m)", "r")
                        .orElseGet(() -> defaultRadius.orElseThrow(
                                () -> new InputException("zone \"" + id + "\" is a point with no radius; add a column "
                                        + "\"radius\" in metres, or give zoneRadius")));
                zones.add(new Zone.Circle(ids.claim(id), part.get(0), radius, alpha));
            }
        } else if (feature.form() == Feature.Form.AREA) {
            Polygons.repaired(parts).forEach(rings -> zones.add(new Zone.Polygon(ids.claim(id), rings, alpha)));
            if (zones.size() > before && !parts.stream().allMatch(Polygons::isSimple)) {
                repaired.add(id);
            }
        }
        if (zones.size() == before) {
            skipped.add(id);
        }
    }

    private static OptionalDouble number(Attributes row, String... names) {
        String text = row.get(names);
        if (!text.isEmpty() && Double.isNaN(Text.number(text))) {
            throw new InputException(names[0] + " must be a number, not \"" + text + "\"");
        }
        return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Text.number(text));
    }

    private static String firstFew(List<String> names) {
        return names.stream().limit(NAMES_SHOWN).map(name -> "\"" + name + "\"").collect(joining(", "))
                + (names.size() > NAMES_SHOWN ? " and more." : ".");
    }
}
