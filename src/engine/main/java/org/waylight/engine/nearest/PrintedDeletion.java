package org.waylight.engine.nearest;

import static org.waylight.engine.search.SearchStep.REPORT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;

/**
 * FAULTY, for a lesson: the paper's algorithm 5. The lists are built with one more POI, on the map's first junction,
 * which is then deleted as printed; the answer is the list of the junction at the start.
 */
public final class PrintedDeletion implements NearestAlgorithm {
    private enum Line implements PseudoCode.Name {
        FIND_LISTS,
        REFILL
    }

    private static final PseudoCode CODE = PseudoCode.begin()
            .line("find the lists that hold the place", Line.FIND_LISTS)
            .line("for each, highest rank first:")
            .line("  refill it from its neighbours", Line.REFILL)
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
    public Optional<String> explainShortfall(Search search) {
        return Optional.of("This form is faulty, and is only for the lesson.");
    }

    @Override
    public void run(Search search) {
        Network network = search.map().network();
        int gone = search.map().pois().slots();
        RoadMap before = MapEdits.addPoi(search.map(), new Poi("deleted by the lesson", "", "", Location.atVertex(0)));
        BiFunction<RoadMap, Integer, List<Result>> listAt = (map, vertex) -> new ArrayList<>(search.solver()
                .answer(
                        map,
                        search.query()
                                .by(Nearest.byExpansion())
                                .at(Location.atVertex(vertex))
                                .withoutPaths())
                .results());
        List<List<Result>> lists = IntStream.range(0, network.vertexCount())
                .mapToObj(vertex -> listAt.apply(before, vertex))
                .toList();
        BridgeGraph bridges = new BridgeGraph(before, BuildLog.SILENT);
        search.tracer()
                .note(
                        CODE.number(Line.FIND_LISTS),
                        Note.showing(
                                "The place at junction " + network.junctions().id(0) + " is deleted.",
                                List.of(new Figure(
                                        Figure.Kind.CROSSES,
                                        List.of(network.junctions().point(0))))));
        for (int rank = bridges.size() - 1; rank >= 0; rank--) {
            int vertex = bridges.order.vertexAt[rank];
            List<Result> own = lists.get(vertex);
            if (own.stream().anyMatch(entry -> entry.poi() == gone)) {
                Optional<Result> refill = bridges.bridgeNeighbours(vertex).stream()
                        .flatMap(other -> lists.get(other).stream()
                                .map(entry -> new Result(
                                        entry.poi(), entry.lengthMm() + lengthMm(bridges, vertex, other), List.of())))
                        .filter(entry -> own.stream().noneMatch(held -> held.poi() == entry.poi()))
                        .min(Comparator.comparingLong(Result::lengthMm));
                own.removeIf(entry -> entry.poi() == gone);
                refill.ifPresent(own::add);
                search.tracer()
                        .note(
                                CODE.number(Line.REFILL),
                                Note.showing(
                                        "Junction " + network.junctions().id(vertex) + " takes "
                                                + refill.map(entry -> before.pois()
                                                                        .get(entry.poi())
                                                                        .title() + " at "
                                                                + Units.distance(entry.amount()))
                                                        .orElse("nothing")
                                                + " from its neighbours' lists.",
                                        List.of(new Figure(
                                                Figure.Kind.RINGS,
                                                List.of(network.junctions().point(vertex))))));
            }
        }
        lists.get(network.nearerEnd(search.query().from())).forEach(entry -> search.report(CODE.number(REPORT), entry));
    }

    private static long lengthMm(BridgeGraph bridges, int from, int to) {
        int tail = bridges.order.rankOf[from];
        int head = bridges.order.rankOf[to];
        return tail < head
                ? bridges.upMm[bridges.order.edge(tail, head)]
                : bridges.downMm[bridges.order.edge(head, tail)];
    }
}
