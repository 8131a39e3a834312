package org.waylight.engine.nearest;

import static org.waylight.engine.search.SearchStep.REPORT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;

/**
 * FAULTY, for a lesson: algorithm 5 as section 6 prints it. It refills the lists in decreasing rank, and so may read a
 * neighbour's list that has not been repaired yet. {@link KnnIndexUpdater} has the corrected form.
 *
 * <p>To have something to delete, it builds the lists with one more POI, on the map's first junction. It deletes that
 * POI, and answers from the lists.
 */
final class PrintedDeletion implements NearestAlgorithm {
    private enum Line implements PseudoCode.Name {
        FIND_LISTS,
        REFILL
    }

    private static final PseudoCode CODE = PseudoCode.begin()
            .line("S ← the vertices whose lists hold p", Line.FIND_LISTS)
            .line("for each v of S, highest rank first:")
            .line("  refill V_k(v) from its neighbours", Line.REFILL)
            .line("answer with the start's list", REPORT);

    @Override
    public String id() {
        return "printed-deletion";
    }

    @Override
    public String title() {
        return "FAULTY: deletion as printed";
    }

    @Override
    public List<String> pseudoCode() {
        return CODE.lines();
    }

    @Override
    public String citation() {
        return "Wang and others, algorithm 5";
    }

    @Override
    public List<Variable> variables() {
        return List.of(Variables.watched("v", "whose list is refilled"), Variables.found("|R|"));
    }

    @Override
    public Set<Check> checks() {
        return Set.of();
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        return Optional.of("This form is faulty, and is only for the lesson.");
    }

    @Override
    public void run(Search search) {
        Network network = search.map().network();
        int deleted = search.map().pois().slots();
        RoadMap before = MapEdits.addPoi(search.map(), new Poi("deleted by the lesson", "", "", Location.atVertex(0)));
        List<List<Result>> lists = IntStream.range(0, network.vertexCount())
                .mapToObj(vertex -> listOf(vertex, before, search))
                .toList();
        BnGraph bridges = new BnGraph(before, BuildObserver.SILENT);
        String deletion = "The place at junction " + network.junctions().id(0) + " is deleted.";
        show(search, Line.FIND_LISTS, deletion, Figure.Kind.CROSSES, 0);
        for (int rank = bridges.size() - 1; rank >= 0; rank--) {
            int vertex = bridges.order.vertexAt[rank];
            List<Result> own = lists.get(vertex);
            if (own.stream().anyMatch(entry -> entry.poi() == deleted)) {
                Optional<Result> refill = refillOf(vertex, lists, bridges);
                own.removeIf(entry -> entry.poi() == deleted);
                refill.ifPresent(own::add);
                String taken = refill.map(entry ->
                                before.pois().get(entry.poi()).title() + " at " + Units.distance(entry.amount()))
                        .orElse("nothing");
                String text = "Junction " + network.junctions().id(vertex) + " takes " + taken
                        + " from its neighbours' lists.";
                search.tracer().watch("v", network.junctions().id(vertex));
                show(search, Line.REFILL, text, Figure.Kind.RINGS, vertex);
            }
        }
        nearestToStart(search, lists).forEach(entry -> search.report(CODE.number(REPORT), entry));
    }

    /** A vertex's correct list, found by network expansion. */
    private static List<Result> listOf(int vertex, RoadMap map, Search search) {
        Query query = search.query().by(Nearest.byExpansion()).at(Location.atVertex(vertex));
        return new ArrayList<>(search.solver().answer(map, query.withoutPaths()).results());
    }

    /** The paper's processDel: the nearest POI that a bridge neighbour lists and the vertex does not. */
    private static Optional<Result> refillOf(int vertex, List<List<Result>> lists, BnGraph bridges) {
        return bridges.bridgeNeighbours(vertex).stream()
                .flatMap(neighbour -> plusDistance(lists.get(neighbour), lengthMm(bridges, vertex, neighbour)))
                .filter(entry -> lists.get(vertex).stream().noneMatch(held -> held.poi() == entry.poi()))
                .min(Comparator.comparingLong(Result::lengthMm));
    }

    /** A start inside a road merges the lists of the road's ends with the POIs on the road. */
    private static List<Result> nearestToStart(Search search, List<List<Result>> lists) {
        SearchGraph graph = new SearchGraph(search.map(), search.query().from());
        if (graph.isVertex(graph.startNode())) {
            return lists.get(graph.startNode());
        }
        Adjacency departures = graph.departures();
        List<Result> merged = new ArrayList<>();
        for (int move = departures.begin(0); move < departures.end(0); move++) {
            int node = departures.neighbour(move);
            List<Result> list =
                    graph.isVertex(node) ? lists.get(node) : List.of(new Result(graph.poiOf(node), 0, List.of()));
            plusDistance(list, departures.lengthMm(move)).forEach(merged::add);
        }
        merged.sort(Comparator.comparingLong(Result::lengthMm));
        Set<Integer> listed = new HashSet<>();
        merged.removeIf(entry -> !listed.add(entry.poi()));
        return merged.subList(0, Math.min(merged.size(), search.wanted()));
    }

    private static Stream<Result> plusDistance(List<Result> list, long byMm) {
        return list.stream().map(entry -> new Result(entry.poi(), entry.lengthMm() + byMm, List.of()));
    }

    private static long lengthMm(BnGraph bridges, int from, int to) {
        int tail = bridges.order.rankOf[from];
        int head = bridges.order.rankOf[to];
        return tail < head
                ? bridges.upMm[bridges.order.edge(tail, head)]
                : bridges.downMm[bridges.order.edge(head, tail)];
    }

    private static void show(Search search, Line line, String text, Figure.Kind mark, int vertex) {
        Point point = search.map().network().junctions().point(vertex);
        search.tracer().note(CODE.number(line), Note.showing(text, List.of(new Figure(mark, List.of(point)))));
    }
}
