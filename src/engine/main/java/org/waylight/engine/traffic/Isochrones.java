package org.waylight.engine.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.Solver;

/**
 * The roads that can be reached from a start, in bands of equal travel time. Immutable.
 *
 * <p>One {@link TimeDependentSearch} finds the arrival at each vertex, up to the outer edge of the last band. From
 * there a road is driven at a steady pace, so a band can end part of the way along it.
 */
public final class Isochrones {
    public static final int BANDS = 5;

    /** The widths that a band may have by default. */
    private static final double[] ROUND_SECONDS = {
        1, 2, 5, 10, 15, 20, 30, 60, 120, 180, 300, 600, 900, 1200, 1800, 3600
    };

    /** A stretch of road that is reached in a band, counted from 0 at the start. */
    public record Piece(Leg leg, int band) {}

    /** One way of driving a road: from an offset that is reached after so many seconds, at a steady pace. */
    private record Traversal(int offsetMm, boolean backward, double seconds, double secondsPerMm) {
        /** The seconds after which it passes an offset; infinite for one that lies behind. */
        double secondsAt(double mm) {
            return (backward ? mm > offsetMm : mm < offsetMm)
                    ? Double.POSITIVE_INFINITY
                    : seconds + Math.abs(mm - offsetMm) * secondsPerMm;
        }
    }

    private final RoadMap map;
    private final double bandSeconds;
    private final Map<Integer, List<Piece>> pieces = new TreeMap<>();

    /**
     * The bands from the start and the departure of a fastest-nearby answer.
     *
     * @param width of a band in seconds; by default the least round one by which the bands hold all results
     */
    public Isochrones(Solver solver, Answer answer, OptionalDouble width) {
        map = answer.map();
        bandSeconds = width.orElse(roundWidthFor(answer));
        Traffic traffic = Traffic.of(solver, map);
        double departure = answer.query().amount(Fastest.DEPART);
        TimeDependentSearch arrivals = TimeDependentSearch.plain(solver.aside(map, answer.query()), traffic, departure);
        SearchGraph graph = arrivals.graph();
        Map<Integer, List<Traversal>> traversals = new HashMap<>();
        for (int node = arrivals.next();
                node != TimeDependentSearch.EXHAUSTED && arrivals.seconds(node) < BANDS * bandSeconds;
                node = arrivals.next()) {
            if (graph.isPoi(node)) {
                continue;
            }
            double seconds = arrivals.seconds(node);
            Adjacency moves = graph.isVertex(node) ? graph.roads() : graph.departures();
            int row = graph.isVertex(node) ? node : 0;
            for (int move = moves.begin(row); move < moves.end(row); move++) {
                if (graph.isVertex(moves.neighbour(move))) {
                    int arc = moves.arc(move);
                    Leg leg = graph.leg(node, moves.neighbour(move), arc);
                    double pace = traffic.seconds(arc, departure + seconds)
                            / map.network().lengthMm(leg.road());
                    traversals
                            .computeIfAbsent(leg.road(), road -> new ArrayList<>())
                            .add(new Traversal(leg.fromMm(), Adjacency.isBackward(arc), seconds, pace));
                }
            }
        }
        traversals.forEach((road, ways) -> pieces.put(road, bandsOf(road, ways)));
    }

    public RoadMap map() {
        return map;
    }

    public double bandSeconds() {
        return bandSeconds;
    }

    public List<Piece> piecesOf(int road) {
        return pieces.getOrDefault(road, List.of());
    }

    public Stream<Piece> pieces() {
        return pieces.values().stream().flatMap(List::stream);
    }

    /**
     * The least round width by which the bands reach a fifth past the last result, or past ten minutes if there is
     * none.
     */
    private static double roundWidthFor(Answer answer) {
        double least =
                answer.results().stream().mapToDouble(Result::seconds).max().orElse(600) * 1.2 / BANDS;
        return Arrays.stream(ROUND_SECONDS)
                .filter(round -> round >= least)
                .findFirst()
                .orElse(Math.ceil(least / TimeOfDay.HOUR) * TimeOfDay.HOUR);
    }

    /** Cuts a road into bands, which can change only where a traversal begins or passes the edge of a band. */
    private List<Piece> bandsOf(int road, List<Traversal> ways) {
        int lengthMm = map.network().lengthMm(road);
        SortedSet<Integer> cuts = new TreeSet<>(List.of(lengthMm));
        for (Traversal way : ways) {
            cuts.add(way.offsetMm);
            for (int band = 1; band <= BANDS; band++) {
                double aheadMm = Math.max(0, (band * bandSeconds - way.seconds) / way.secondsPerMm);
                cuts.add((int)
                        Math.max(0, Math.min(lengthMm, Math.rint(way.offsetMm + (way.backward ? -aheadMm : aheadMm)))));
            }
        }
        List<Piece> parts = new ArrayList<>();
        int fromMm = 0;
        for (int toMm : cuts.tailSet(1)) {
            double middleMm = (fromMm + (double) toMm) / 2;
            int band = (int) Math.min(
                    BANDS,
                    ways.stream()
                                    .mapToDouble(way -> way.secondsAt(middleMm))
                                    .min()
                                    .orElseThrow()
                            / bandSeconds);
            boolean continues = !parts.isEmpty() && parts.get(parts.size() - 1).band == band;
            parts.add(new Piece(
                    new Leg(road, continues ? parts.remove(parts.size() - 1).leg.fromMm() : fromMm, toMm), band));
            fromMm = toMm;
        }
        parts.removeIf(piece -> piece.band == BANDS);
        return List.copyOf(parts);
    }
}
