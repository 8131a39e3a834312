package org.waylight.formats.layers;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Incident;
import org.waylight.engine.map.Incidents;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Search;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Timestamps;
import org.waylight.formats.features.UniqueIds;
import org.waylight.formats.io.Text;

/** Turns a layer's features into POIs or incidents on a map. Whatever is left out is counted in a warning. */
public final class PointLayer {

    private static final String[] DATE_COLUMNS = {
        Attributes.CHOSEN_DATE,
        "datetime",
        "timestamp",
        "date",
        "incidentdate",
        "occurred",
        "crashdate",
        "dispatchdate",
        "month"
    };

    private final Network network;
    private final Consumer<String> warn;
    private final List<Feature> features = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();

    public PointLayer(Network network, List<Feature> layer, Crs crs, Consumer<String> warn) {
        this.network = network;
        this.warn = warn;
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
            warn.accept("Left out " + Units.count(refused.size(), "impossible position") + ", first on "
                    + refused.get(0).getMessage() + ".");
        }
        int unplaced = layer.size() - points.size() - refused.size();
        if (unplaced > 0) {
            warn.accept("Left out " + Units.count(unplaced, "row") + " with no position.");
        }
    }

    /** Refuses a layer that has nothing near the roads, which most often means swapped or misread coordinates. */
    public PointLayer requireSomeOnMap() {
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
        for (int i = 0; i < points.size(); i++) {
            Search.stopIfCancelled();
            Attributes row = features.get(i).attributes();
            String id = row.get("id", "@id", "osmid", "stopid", "fid");
            String kind = row.get("kind", "category", "amenity", "shop", "type", "fclass");
            Optional<Snap> snap = Snap.find(network, points.get(i), Snap.DEFAULT_LIMIT_METRES);
            if (snap.isPresent()) {
                pois.add(new Poi(
                        ids.claim(id.isEmpty() ? "p" + (i + 1) : id),
                        row.get("name", "title", "label", "stopname"),
                        kind,
                        snap.get().location()));
            }
        }
        if (pois.size() < points.size()) {
            warn.accept("Left out " + Units.count(points.size() - pois.size(), "POI") + " more than "
                    + Units.distance(Snap.DEFAULT_LIMIT_METRES) + " from any road.");
        }
        return pois;
    }

    /** Incidents stay where they are, since the scoring counts those within a radius of each road. */
    public Incidents incidents() {
        List<String> dates = features.stream()
                .map(feature -> feature.attributes().get(DATE_COLUMNS))
                .toList();
        Timestamps timestamps = new Timestamps(dates);
        List<Incident> incidents = new ArrayList<>();
        Map<String, String> kinds = new HashMap<>();
        List<String> undated = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Attributes row = features.get(i).attributes();
            String kind = row.get(
                    "kind", "incidentcategory", "category", "primarytype", "crimetype", "offense", "offence", "type");
            LocalDate date = timestamps.date(dates.get(i));
            if (date == null && !dates.get(i).isEmpty()) {
                undated.add(features.get(i).place() + " (\"" + dates.get(i) + "\")");
            }
            LocalTime time =
                    Timestamps.time(row.get("time", "incidenttime", "crashtime", "dispatchtime") + " " + dates.get(i));
            incidents.add(new Incident(
                    points.get(i), kinds.computeIfAbsent(kind, same -> same), weight(features.get(i)), date, time));
        }
        if (!undated.isEmpty()) {
            warn.accept("Kept " + Units.count(undated.size(), "incident")
                    + " without a date, as it is unreadable or ambiguous, first on " + undated.get(0)
                    + ". Write dates as 2024-03-31.");
        }
        Bounds roads = network.junctions().bounds();
        long outside = points.stream()
                .filter(point -> !roads.contains(point.x(), point.y()))
                .count();
        if (outside > 0) {
            warn.accept("Outside the map's extent: " + Units.count(outside, "incident") + ".");
        }
        return new Incidents(incidents);
    }

    private static double weight(Feature feature) {
        String text = feature.attributes().get("weight", "count");
        double weight = text.isEmpty() ? 1 : Text.number(text);
        if (!(weight >= 0 && Double.isFinite(weight))) {
            throw new InputException(
                    feature.place() + ": a weight or count must be a number from 0 up, not \"" + text + "\"");
        }
        return weight;
    }
}
