package org.waylight.engine.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Pois;
import org.waylight.engine.map.RoadMap;

/** Chooses the kind of place that a map's first search looks for. It reads only the places, and not the roads. */
final class KindChoice {
    /** Kinds that most people have looked for, in OpenStreetMap's words, the most fitting first. */
    private static final List<String> EVERYDAY = List.of(
            "hotel",
            "supermarket",
            "library",
            "school",
            "post_office",
            "bank",
            "atm",
            "pub",
            "theatre",
            "cinema",
            "transit_stop",
            "tram_stop",
            "bus_stop",
            "fuel",
            "restaurant",
            "shop",
            "pharmacy",
            "cafe");

    /** A kind with one of these words in its name is street furniture, to which nobody plans a trip. */
    private static final Set<String> FURNITURE = Set.of(
            "bench", "bin", "waste", "recycling", "parking", "vending", "box", "telephone", "clock", "ring", "hydrant");

    /** The straight distance to the last of the results that makes the best scene. */
    private static final double BEST_METRES = 330;

    /** If the results among all places are this far off, no kind need be picked. */
    private static final double SPARSE_METRES = 200;

    private static final int PROBES = 15;

    private KindChoice() {}

    static Optional<String> on(RoadMap map) {
        Pois pois = map.pois();
        Map<String, List<Point>> byKind = new TreeMap<>();
        pois.indices().forEach(poi -> byKind.computeIfAbsent(pois.get(poi).kind(), kind -> new ArrayList<>())
                .add(pois.point(poi)));
        if (byKind.size() < 2) {
            return Optional.empty();
        }
        List<Point> all = pois.indices().mapToObj(pois::point).toList();
        Sites sites = new Sites(all.size(), all::get, map.extent());
        boolean hasFurniture = byKind.keySet().removeIf(KindChoice::isFurniture);
        if (!hasFurniture && reach(sites, all) >= SPARSE_METRES) {
            return Optional.empty();
        }
        Map<String, Double> scores = new TreeMap<>();
        byKind.forEach((kind, points) -> scores.put(kind, score(kind, points, sites)));
        return scores.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    private static boolean isFurniture(String kind) {
        return Stream.of(kind.toLowerCase(Locale.ROOT).split("[_ ]", -1)).anyMatch(FURNITURE::contains);
    }

    private static double score(String kind, List<Point> points, Sites sites) {
        int rank = EVERYDAY.indexOf(kind);
        double metres = reach(sites, points);
        return (rank < 0 ? 0.1 : 1 - 0.7 * rank / EVERYDAY.size())
                * Math.max(Scores.LEAST, Math.min(metres / BEST_METRES, BEST_METRES / metres))
                * Scores.ramp(points.size(), Trials.USUAL_K - 1, 4 * Trials.USUAL_K);
    }

    /** How far the last of the usual number of results lies from a typical site, as the crow flies. */
    private static double reach(Sites sites, List<Point> points) {
        double[] reaches = new double[PROBES];
        double[] distances = new double[points.size()];
        for (int probe = 0; probe < PROBES; probe++) {
            Point site = sites.site(probe, PROBES);
            Arrays.setAll(distances, i -> site.distanceTo(points.get(i)));
            Arrays.sort(distances);
            reaches[probe] = distances[Math.min(Trials.USUAL_K, distances.length) - 1];
        }
        Arrays.sort(reaches);
        return reaches[PROBES / 2];
    }
}
