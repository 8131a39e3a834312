package example;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Tracer;

/** Takes the fewest roads for the shortest way. That is wrong, which gives Verify something to find. */
public final class BreadthFirst implements Algorithm {
    private record Path(int node, long lengthMm, int step) {}

    @Override
    public Question question() {
        return Catalog.question("nearest");
    }

    @Override
    public String id() {
        return "breadth-first";
    }

    @Override
    public String title() {
        return "Breadth first (example)";
    }

    @Override
    public List<String> pseudoCode() {
        return List.of("queue ← path at the start", "p ← oldest path in queue", "if p ends at a place: report it", "queue p's new neighbours");
    }

    @Override
    public void run(Search search) {
        SearchGraph graph = new SearchGraph(search.map(), search.query().from());
        Tracer tracer = search.tracer();
        BitSet seen = new BitSet();
        Leg atStart = Tracer.spot(graph.location(graph.startNode()));
        Deque<Path> queue = new ArrayDeque<>();
        queue.add(new Path(graph.startNode(), 0, tracer.path(EventKind.QUEUE, 1, Tracer.NONE, Tracer.NONE, atStart, 0)));
        seen.set(graph.startNode());
        while (!queue.isEmpty() && search.found() < search.wanted()) {
            Path path = queue.remove();
            search.countSettled();
            tracer.dequeue(EventKind.SETTLE, 2, Tracer.NONE, path.step);
            if (graph.isPoi(path.node)) {
                search.report(3, new Result(graph.poiOf(path.node), path.lengthMm, List.of()));
                continue;
            }
            int row = graph.isVertex(path.node) ? path.node : 0;
            for (Adjacency moves : graph.isVertex(path.node) ? List.of(graph.approaches(), graph.roads()) : List.of(graph.departures())) {
                for (int move = moves.begin(row); move < moves.end(row); move++) {
                    int next = moves.neighbour(move);
                    if (!seen.get(next)) {
                        seen.set(next);
                        long lengthMm = path.lengthMm + moves.lengthMm(move);
                        Leg leg = graph.leg(path.node, next, moves.arc(move));
                        queue.add(new Path(next, lengthMm, tracer.path(EventKind.QUEUE, 4, Tracer.NONE, path.step, leg, lengthMm)));
                    }
                }
            }
        }
    }
}
