package example;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Heuristic;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.StraightLineHeuristic;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Note;
import org.waylight.engine.trace.Tracer;

/** A correct A* to copy and change. It names no checks, so the debugger applies all of them. */
public final class MyAStar implements Algorithm {
    private static final int NONE = Tracer.NONE;

    /** A path: its end, the path that it extends and by which arc, its g and f in millimetres, and its trace step. */
    private record Label(int node, Label parent, int arc, long g, long f, int step) {}

    @Override
    public Question question() {
        return Catalog.question("route");
    }

    @Override
    public String id() {
        return "my-astar";
    }

    @Override
    public String title() {
        return "My A*";
    }

    @Override
    public String citation() {
        return "after Hart, Nilsson and Raphael, 1968";
    }

    @Override
    public List<String> pseudoCode() {
        return List.of(
                "g[A] ← 0;  Q ← {A}",
                "while Q is not empty:",
                "  u ← pop the least g + h",
                "  if u = B: return its path",
                "  for each road (u, v):",
                "    if g[u] + w(u,v) ≥ g[v]: skip it",
                "    if v is in Q: take it out ▷ decrease",
                "    g[v] ← g[u] + w(u,v);  push v");
    }

    @Override
    public void run(Search search) {
        RouteGraph graph = RouteGraph.of(search);
        Heuristic line = new StraightLineHeuristic(graph);
        Heuristic h = node -> line.estimate(node);
        Tracer tracer = search.tracer();
        Map<Integer, Label> best = new HashMap<>();
        Queue<Label> queue = new PriorityQueue<>(Comparator.comparingLong(Label::f));

        int start = graph.startNode();
        int first = tracer.path(EventKind.QUEUE, 1, NONE, NONE, Tracer.spot(graph.location(start)), 0);
        tracer.estimate(first, h.estimate(start));
        queue.add(new Label(start, null, Adjacency.NO_ARC, 0, h.estimate(start), first));
        best.put(start, queue.peek());
        while (!queue.isEmpty()) {
            Label u = queue.remove();
            search.countSettled();
            tracer.dequeue(EventKind.SETTLE, 3, NONE, u.step);
            if (u.node == graph.destinationNode()) {
                break;
            }
            graph.listMovesFrom(u.node, (from, v, lengthMm, arc) -> {
                long g = u.g + lengthMm;
                Leg leg = graph.leg(from, v, arc);
                Label known = best.get(v);
                if (known != null && g >= known.g) {
                    tracer.path(EventKind.PRUNE, 6, NONE, u.step, leg, g);
                    return;
                }
                if (known != null && queue.removeIf(queued -> queued == known)) {
                    tracer.dequeue(EventKind.DROP, 7, NONE, known.step);
                }
                tracer.watch("|Q|", queue.size() + 1);
                int step = tracer.path(EventKind.QUEUE, 8, NONE, u.step, leg, g);
                tracer.estimate(step, h.estimate(v));
                best.put(v, new Label(v, u, arc, g, g + h.estimate(v), step));
                queue.add(best.get(v));
            });
        }
        if (best.containsKey(graph.destinationNode())) {
            search.conclude(new Route(legsTo(best.get(graph.destinationNode()), graph)));
            tracer.note(4, Note.showing("B is reached.", List.of()));
        }
    }

    private static List<Leg> legsTo(Label end, RouteGraph graph) {
        List<Leg> legs = new ArrayList<>();
        for (Label label = end; label.parent != null; label = label.parent) {
            if (label.arc != Adjacency.NO_ARC) {
                legs.add(0, graph.leg(label.parent.node, label.node, label.arc));
            }
        }
        return legs;
    }
}
