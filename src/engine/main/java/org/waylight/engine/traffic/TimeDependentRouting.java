package org.waylight.engine.traffic;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPLACE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.LandmarkBounds;
import org.waylight.engine.route.LandmarkBuild;
import org.waylight.engine.route.Landmarks;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Heuristic;
import org.waylight.engine.search.ImmutableIndex;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Shortfall;
import org.waylight.engine.search.Solver;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Weighting;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.Note;

/**
 * The earliest arrival at B for a given departure. Travel times are FIFO, so only the earliest arrival at a junction is
 * worth extending, and Dijkstra's algorithm stays exact if it reads each road's time at the moment of entering it
 * (Dreyfus, 1969).
 *
 * <p>Guided, it is A*. Its bound comes from {@link Landmarks} in the lower-bound graph, where every road takes its
 * least time of the day, so it is consistent at any hour. O((n + m) log n) at worst.
 */
record TimeDependentRouting(boolean guided) implements Algorithm {
    private static final PseudoCode DIJKSTRA = listingBy("TT");
    private static final PseudoCode A_STAR = listingBy("TT + H");

    private static final int MICROS_PER_MILLI = 1000;

    /** Landmarks by each road's least time, in whole milliseconds rounded down. */
    private record Index(Traffic traffic, Landmarks landmarks) implements ImmutableIndex {
        static Index of(Traffic traffic, Solver solver) {
            return new Index(traffic, new Landmarks(traffic.network(), leastMillis(traffic), solver::progress));
        }

        static Weighting leastMillis(Traffic traffic) {
            Network network = traffic.network();
            return new Weighting() {
                @Override
                public long weight(int arc, int lengthMm, long costSoFar) {
                    return lengthMm == 0
                            ? 0
                            : (long) (traffic.leastSeconds(arc) * network.shareOf(arc, lengthMm) * 1000);
                }

                @Override
                public long typicalWeight() {
                    return Math.round(traffic.meanLeastSeconds() * 1000);
                }
            };
        }

        @Override
        public boolean catchUp(RoadMap map) {
            return traffic.catchUp(map);
        }
    }

    private static PseudoCode listingBy(String key) {
        PseudoCode head = PseudoCode.begin()
                .line("TT_A ← 0;  Q ← {A}", START)
                .line("while Q is not empty:")
                .line("  u ← pop the least " + key, SETTLE)
                .line("  if u = B: return its path", REPORT);
        return TravelTimeWeighting.relaxing(head)
                .line("    if v is in Q: take it out ▷ decrease", REPLACE)
                .line("    TT_v ← TT_u + c(AT_u);  push v", QUEUE);
    }

    @Override
    public Question question() {
        return FastestRoute.QUESTION;
    }

    @Override
    public String id() {
        return guided ? "td-astar" : "td-dijkstra";
    }

    @Override
    public String title() {
        return guided ? "Time-dependent A*" : "Time-dependent Dijkstra";
    }

    @Override
    public List<String> pseudoCode() {
        return code().lines();
    }

    @Override
    public String citation() {
        return guided ? "Dreyfus, 1969, with landmarks" : "Dreyfus, 1969";
    }

    @Override
    public List<Variable> variables() {
        return TimeVariables.OF_ROUTE;
    }

    @Override
    public Set<Check> checks() {
        return guided ? Check.OF_A_STAR : Check.OF_DIJKSTRA;
    }

    @Override
    public Optional<Construction> construction() {
        return Optional.<Construction>of((solver, map, query) ->
                        new LandmarkBuild(Index.leastMillis(Traffic.of(solver, map)), Objective.TIME))
                .filter(any -> guided);
    }

    @Override
    public void run(Search search) {
        routeAt(search.query().amount(Fastest.DEPART), search).ifPresent(route -> {
            search.conclude(route);
            if (search.tracer().isOn()) {
                String text = "B is settled, so no way to it takes less than " + Units.duration(route.seconds()) + ".";
                search.tracer().note(code().number(SearchStep.REPORT), Note.showing(text, List.of()));
            }
        });
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        return Shortfall.noRoute(search, Route.class);
    }

    /** The fastest route between a run's ends for any departure. */
    Optional<Route> routeAt(double departure, Search search) {
        Traffic traffic = search.untimed(() -> Traffic.of(search.solver(), search.map()));
        RouteGraph graph = RouteGraph.of(search);
        BestFirstSearch.Builder builder = BestFirstSearch.on(
                        graph, new TravelTimeWeighting(traffic, traffic, departure))
                .events(SearchEvents.of(search, code()));
        if (guided) {
            Heuristic millis = new LandmarkBounds(
                    search.index(Index.class, "", () -> Index.of(traffic, search.solver())).landmarks, graph);
            builder.heuristic(node -> MICROS_PER_MILLI * millis.estimate(node));
        }
        BestFirstSearch paths = builder.build(SearchTree.first(search));
        paths.addSource(graph.startNode());
        int end = graph.destinationNode();
        return paths.settle(end)
                ? Optional.of(
                        new Route(paths.pathTo(end)).taking(paths.cost(end) / TravelTimeWeighting.MICROS_PER_SECOND))
                : Optional.empty();
    }

    private PseudoCode code() {
        return guided ? A_STAR : DIJKSTRA;
    }
}
