package org.waylight.formats.layers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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
import org.waylight.formats.features.Field;
import org.waylight.formats.features.NumberColumn;
import org.waylight.formats.features.Table;
import org.waylight.formats.features.UniqueIds;
import org.waylight.formats.io.Ids;
import org.waylight.formats.io.Text;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.Column;
import org.waylight.formats.report.ImportLog;

/** Turns a layer's features into zones: an area becomes a polygon, and a point with a radius a circle. */
public final class ZoneLayer {

    private final Projection projection;
    private final Crs crs;
    private final OptionalDouble defaultRadius;
    private final UniqueIds ids = new UniqueIds();
    private final List<Zone> zones = new ArrayList<>();
    private final List<String> repaired = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();

    private record Columns(Field id, Field alpha, Field radius, NumberColumn radii) {}

    /** The default radius, in metres, is for the points that give none. */
    public ZoneLayer(Projection projection, Crs crs, OptionalDouble defaultRadius) {
        this.projection = projection;
        this.crs = crs;
        this.defaultRadius = defaultRadius;
    }

    /** The map gives the columns that the user chose. */
    public List<Zone> read(List<Feature> features, Map<Column, String> chosen, ImportLog log) {
        Table table = Table.of(features, chosen, log);
        Field radius = table.pick(Column.RADIUS, "radius", "radiusm", "radius(m)", "r");
        Columns columns = new Columns(
                table.pick(Column.ID, "id", "@id", "name", "title", "osmid", "fid"),
                table.pick(Column.ALPHA, "alpha"),
                radius,
                table.numbers(radius));
        for (Feature feature : features) {
            Search.stopIfCancelled();
            try {
                add(feature, columns);
            } catch (InputException bad) {
                throw bad.in(feature.place());
            }
        }
        if (!repaired.isEmpty()) {
            log.warn("Repaired " + Units.count(repaired.size(), "polygon") + " whose sides cross: "
                    + Words.firstFew(repaired));
        }
        log.leaveOutAndWarn(
                skipped.size(),
                "zone",
                "with no area: " + Words.firstFew(skipped).replaceFirst("\\.$", ""));
        return zones;
    }

    /** A circle round each POI of some kinds. */
    public static List<Zone> around(RoadMap map, Collection<String> kinds, double radiusMetres) {
        return map.pois().list().stream()
                .filter(poi -> kinds.contains(poi.kind()))
                .<Zone>map(poi -> new Zone.Circle(poi.id(), map.network().pointAt(poi.location()), radiusMetres))
                .toList();
    }

    private void add(Feature feature, Columns columns) {
        Attributes row = feature.attributes();
        String given = Ids.plain(columns.id.of(row));
        String id = given.isEmpty() ? "z" + (zones.size() + skipped.size() + 1) : given;
        OptionalDouble alpha = number("alpha", columns.alpha.of(row), NumberColumn.DECIMAL);
        List<List<Point>> parts = feature.parts().stream()
                .map(part ->
                        part.stream().map(point -> crs.toMap(projection, point)).toList())
                .toList();
        int before = zones.size();
        if (feature.form() == Feature.Form.POINT) {
            for (List<Point> part : parts) {
                double radius = number("radius", columns.radius.of(row), columns.radii)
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

    private static OptionalDouble number(String what, String text, NumberColumn numbers) {
        if (!Text.isMissing(text) && Double.isNaN(numbers.parse(text))) {
            throw new InputException(what + " must be a number, not \"" + text + "\"");
        }
        return Text.isMissing(text) ? OptionalDouble.empty() : OptionalDouble.of(numbers.parse(text));
    }
}
