package org.waylight.formats.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Homes;
import org.waylight.engine.map.Incidents;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.Units;
import org.waylight.engine.map.WeightedPoint;
import org.waylight.engine.search.Search;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Field;
import org.waylight.formats.features.NumberColumn;
import org.waylight.formats.features.Selection;
import org.waylight.formats.features.Table;
import org.waylight.formats.features.UniqueIds;
import org.waylight.formats.io.Ids;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.Column;
import org.waylight.formats.report.ImportLog;

/** Turns a layer's features into POIs, incidents or homes on a map. Whatever is left out is counted in a warning. */
public final class PointLayer {

    private static final Pattern NAME_WORD =
            Pattern.compile("name|nombre|^nome?|naam|namn|navn|nimi|nazwa|nazev|bezeichn|denomin|libelle|назв|名");
    /** These name something else than the place. */
    private static final Pattern OTHER_NAME =
            Pattern.compile("street|^stname|road|city|town|county|state|district|owner|contact|user|file|:");

    private static final Pattern KIND_WORD = Pattern.compile("categ|kateg|typ|tipo");

    private static final Pattern PEOPLE_WORD =
            Pattern.compile("^pop|popul|poblac|people|person|resident|habitant|einwohn|inwoner|asuk");

    private final Network network;
    private final Map<Column, String> chosen;
    private final ImportLog log;
    private final List<Feature> features = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();

    /** The map gives the columns that the user chose. */
    public PointLayer(Network network, List<Feature> layer, Crs crs, Map<Column, String> chosen, ImportLog log) {
        this.network = network;
        this.chosen = chosen;
        this.log = log;
        List<InputException> refused = new ArrayList<>();
        for (Feature feature : layer) {
            try {
                if (!feature.parts().isEmpty()) {
                    points.add(crs.toMap(network.projection(), feature.centre()));
                    features.add(feature);
                }
            } catch (InputException bad) {
                refused.add(bad.in(feature.place()));
            }
        }
        if (points.isEmpty() && !refused.isEmpty()) {
            throw refused.get(0);
        }
        if (!refused.isEmpty()) {
            log.leaveOutAndWarn(
                    refused.size(),
                    "impossible position",
                    "of which the first is on " + refused.get(0).getMessage());
        }
        log.leaveOutAndWarn((long) layer.size() - points.size() - refused.size(), "row", "with no position");
        long several = features.stream()
                .filter(feature ->
                        feature.form() == Feature.Form.POINT && feature.parts().size() > 1)
                .count();
        if (several > 0) {
            log.warn("Took only the first point of " + Units.count(several, "feature") + " with several.");
        }
    }

    /** Refuses a layer that has nothing near the roads, which most often means swapped or misread coordinates. */
    PointLayer requireSomeOnMap() {
        if (points.isEmpty()) {
            throw new InputException("no row has a position");
        }
        if (points.stream().allMatch(point -> Snap.find(network, point, Snap.DEFAULT_LIMIT_METRES)
                .isEmpty())) {
            int shown = IntStream.range(0, points.size())
                    .filter(i -> Snap.fitsSwapped(network, points.get(i), Snap.DEFAULT_LIMIT_METRES))
                    .findFirst()
                    .orElse(0);
            throw Snap.tooFar(network, points.get(shown), Snap.DEFAULT_LIMIT_METRES)
                    .in("no point is on this map; for " + features.get(shown).place());
        }
        return this;
    }

    /** Snaps each point to the nearest road. */
    public List<Poi> pois() {
        List<Poi> pois = new ArrayList<>();
        UniqueIds ids = new UniqueIds();
        Table table = Table.of(features, chosen, log);
        Field idField = table.pick(Column.ID, "id", "@id", "osmid", "stopid", "fid");
        Field name = table.pick(
                Column.NAME,
                () -> Table.firstOf(
                        () -> table.named("name", "title", "label", "stopname", "names.primary"),
                        () -> nameByValues(table)));
        Field kind = table.pick(
                Column.KIND,
                () -> Table.firstOf(
                        () -> table.named("kind", "category", "amenity", "shop", "type", "fclass", "locationtype"),
                        () -> table.first(KIND_WORD, Table.mostly(PointLayer::hasLetters)),
                        () -> table.named("folder", "sym")));
        for (int i = 0; i < points.size(); i++) {
            Search.stopIfCancelled();
            Attributes row = features.get(i).attributes();
            String id = Ids.plain(idField.of(row));
            Optional<Snap> snap = Snap.find(network, points.get(i), Snap.DEFAULT_LIMIT_METRES);
            if (snap.isPresent()) {
                pois.add(new Poi(
                        ids.claim(id.isEmpty() ? "p" + (i + 1) : id),
                        Text.stripped(name.of(row)),
                        Text.tidied(kind.of(row)),
                        snap.get().location()));
            }
        }
        log.leaveOutAndWarn(
                (long) points.size() - pois.size(),
                "POI",
                "more than " + Units.distance(Snap.DEFAULT_LIMIT_METRES) + " from any road");
        return pois;
    }

    /** Incidents stay where they are, since the scoring counts those within a radius of each road. */
    Incidents incidents(Selection selection) {
        Bounds roads = network.junctions().bounds();
        long outside = points.stream()
                .filter(point -> !roads.contains(point.x(), point.y()))
                .count();
        Incidents incidents = IncidentRows.read(features, points, selection, log);
        if (outside > 0) {
            log.warn("Outside the map's extent: " + Units.count(outside, "incident")
                    + ". One that lies near a road still counts for it.");
        }
        return incidents;
    }

    /**
     * Homes stay where they are, so that they fit the roads of any mode. With no column of weights each counts as 1.
     */
    Homes homes() {
        Table table = Table.of(features, chosen, log);
        Field weight = table.pick(
                Column.WEIGHT,
                () -> Table.firstOf(
                        () -> table.firstNamed("weight", "population", "people", "residents", "count"),
                        () -> table.first(PEOPLE_WORD, Table.mostly(value -> Double.isFinite(Text.number(value))))));
        NumberColumn weights = table.numbers(weight);
        List<WeightedPoint> sites = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Search.stopIfCancelled();
            String text = weight.of(features.get(i).attributes());
            if (weight.isPresent() && Text.isMissing(text)) {
                log.leaveOutAndWarn(1, "home", "with nothing under \"" + weight.name() + "\"");
            } else if (Snap.find(network, points.get(i), Snap.DEFAULT_LIMIT_METRES)
                    .isEmpty()) {
                log.leaveOutAndWarn(
                        1, "home", "more than " + Units.distance(Snap.DEFAULT_LIMIT_METRES) + " from any road");
            } else {
                sites.add(new WeightedPoint(points.get(i), weightOf(features.get(i), text, weights)));
            }
        }
        if (sites.stream().allMatch(site -> site.weight() == 0)) {
            throw new InputException("nobody lives on this map: no home near a road has a weight above 0");
        }
        if (!weight.isPresent()) {
            log.note("It has no column of weights, so each point counts as one home.");
        }
        return new Homes(sites);
    }

    /** The number in a row's cell of weights, which is 1 if the cell is empty. */
    static double weightOf(Feature feature, String text, NumberColumn weights) {
        double count = Text.isMissing(text) ? 1 : weights.parse(text);
        if (!(count >= 0 && Double.isFinite(count))) {
            throw new InputException(
                    feature.place() + ": a weight or count must be a number from 0 up, not \"" + text + "\"");
        }
        return count;
    }

    /** A column with a word for "name" in its own, or in a table with no header the first that has letters. */
    private static Field nameByValues(Table table) {
        return table.first(
                name -> name.matches("column \\d+") || (Table.hints(name, NAME_WORD) && !Table.hints(name, OTHER_NAME)),
                Table.mostly(PointLayer::hasLetters));
    }

    private static boolean hasLetters(String value) {
        return value.codePoints().anyMatch(Character::isLetter) && !value.startsWith("{");
    }
}
