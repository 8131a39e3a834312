package example;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.ShortestPaths;
import org.waylight.engine.trace.Figure;

/** A whole question in a plug-in: which junction is the farthest by road, within a limit? */
public final class Farthest extends Question {
    private static final Parameter.Amount LIMIT =
            new Parameter.Amount("limit", "No farther than", "", "m", 0, 1e8, 5000, 800.0);

    /** What its algorithms find: the shortest path to the farthest junction. */
    private record Reach(long lengthMm, List<Leg> path) {}

    public Farthest() {
        super(
                "farthest",
                "Farthest junction",
                "How far can I get?",
                Ends.ONE_ON_ROADS,
                Objective.LENGTH,
                List.of(LIMIT));
    }

    @Override
    public AnswerKind<?> answerKind() {
        return new ReachKind();
    }

    @Override
    public List<Algorithm> algorithms() {
        return List.of(new Dijkstra(this));
    }

    @Override
    public Algorithm reference() {
        return new BellmanFord(this);
    }

    @Override
    public Problem randomProblem(Random random, Problem bare) {
        return bare.with(LIMIT, random.nextInt(20));
    }

    private static long limitMm(Search search) {
        return Units.millimetres(search.query().amount(LIMIT));
    }

    private record ReachKind() implements AnswerKind<Reach> {
        @Override
        public Optional<Reach> read(Answer answer) {
            return answer.finding(Reach.class);
        }

        @Override
        public double[] invariants(Answer answer, Reach found) {
            return new double[] {found.lengthMm};
        }

        @Override
        public String describe(Answer answer, Reach found) {
            return "a junction " + Units.distance(Units.metres(found.lengthMm)) + " away";
        }

        @Override
        public List<Figure> figures(Answer answer, Reach found) {
            return List.of(Figure.onRoads(Figure.Kind.PATH, found.path));
        }
    }

    private record Dijkstra(Question question) implements Algorithm {
        private static final PseudoCode CODE = PseudoCode.begin()
                .line("queue ← path at the start", SearchStep.START)
                .line("while within the limit:")
                .line("  p ← shortest path in queue", SearchStep.SETTLE)
                .line("  queue each road leaving p", SearchStep.QUEUE)
                .line("return the last p");

        @Override
        public String id() {
            return "dijkstra";
        }

        @Override
        public String title() {
            return "Dijkstra";
        }

        @Override
        public List<String> pseudoCode() {
            return CODE.lines();
        }

        @Override
        public void run(Search search) {
            SearchGraph graph = new SearchGraph(search.map(), search.query().from());
            ShortestPaths paths = new ShortestPaths(search, graph, SearchEvents.of(search, CODE));
            int last = ShortestPaths.EXHAUSTED;
            while (paths.radiusMm() <= limitMm(search)) {
                int node = paths.next();
                last = graph.isVertex(node) ? node : last;
            }
            if (last != ShortestPaths.EXHAUSTED) {
                search.conclude(new Reach(paths.distanceMm(last), paths.pathTo(last)));
            }
        }
    }

    /** The reference, which Verify holds the other against. It gives the length alone. */
    private record BellmanFord(Question question) implements Algorithm {
        @Override
        public String id() {
            return "bellman-ford";
        }

        @Override
        public String title() {
            return "Bellman-Ford";
        }

        @Override
        public List<String> pseudoCode() {
            return List.of("relax every road, once for each junction");
        }

        @Override
        public void run(Search search) {
            SearchGraph graph = new SearchGraph(search.map(), search.query().from());
            int vertices = search.map().network().vertexCount();
            long[] lengthsMm = new long[graph.nodeCount()];
            Arrays.fill(lengthsMm, Long.MAX_VALUE / 2);
            lengthsMm[graph.startNode()] = 0;
            relax(graph.departures(), 0, 0, lengthsMm);
            for (int turn = 0; turn < vertices * vertices; turn++) {
                relax(graph.roads(), turn % vertices, lengthsMm[turn % vertices], lengthsMm);
            }
            Arrays.stream(lengthsMm, 0, vertices)
                    .filter(lengthMm -> lengthMm <= limitMm(search))
                    .max()
                    .ifPresent(lengthMm -> search.conclude(new Reach(lengthMm, List.of())));
        }

        private static void relax(Adjacency moves, int row, long soFarMm, long[] lengthsMm) {
            for (int move = moves.begin(row); move < moves.end(row); move++) {
                int next = moves.neighbour(move);
                lengthsMm[next] = Math.min(lengthsMm[next], soFarMm + moves.lengthMm(move));
            }
        }
    }
}
