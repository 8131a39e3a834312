package org.waylight.engine.traffic;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.IndexBuild;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.Tracer;

/** Traces the two searches that give the {@link TimeBounds}. Each path is drawn in the colour of its POI. */
final class TimeBoundsBuild extends IndexBuild {
    private static final Demonstration QUESTION = new Demonstration("bounds", "bounds on travel time", Objective.TIME);

    private static final PseudoCode LOWER = PseudoCode.begin()
            .line("H, by least times: Q ← every POI", SearchStep.START)
            .line("for each (v, p) popped by least time:")
            .line("  if v has p, or its list is full: drop", SearchStep.DISCARD)
            .line("  add p to the list of v", SearchStep.SETTLE)
            .line("  push (u, p) for each road (u, v)", SearchStep.QUEUE);

    private static final PseudoCode UPPER =
            LOWER.nextPhase().searchLine("UNN: the same by greatest times", SearchStep.DISCARD);

    private static final List<Variable> VARIABLES = List.of(
            Variables.ofCurrent("v", "last taken from Q", Variables::place),
            Variables.watched("p", "the POI that its path leads to"),
            Variables.ofCurrent("time", "from v to p", Variables::amount),
            Variables.ofNext("u", "a neighbour that leads to v", Variables::place));

    private final int depth;

    /** @param depth how many POIs the lower bound keeps for each vertex */
    TimeBoundsBuild(int depth) {
        super(
                QUESTION,
                UPPER,
                "after Cruz and others, section 4.1",
                "Every junction now has a least and a greatest time to its nearest place.");
        this.depth = depth;
    }

    @Override
    public List<Variable> variables() {
        return VARIABLES;
    }

    @Override
    public Set<Check> checks() {
        return EnumSet.of(Check.KEYS_NEVER_FALL, Check.PARENT_SETTLED_FIRST);
    }

    @Override
    public void run(Search search) {
        new TimeBounds(
                search.map(),
                Traffic.of(search.solver(), search.map()),
                depth,
                new Recorder(search, LOWER, "The lower bound spreads from all places, with each road at its quickest."),
                new Recorder(search, UPPER, "The upper bound spreads from all places, with each road at its slowest."));
    }

    private static final class Recorder implements StaticNearestPois.Observer {
        private record Path(int step, int vertex, int poi) {}

        private final Search search;
        private final PseudoCode code;
        private final String opening;
        private final SearchEvents events;
        private final SearchGraph graph;
        private final List<Path> paths = new ArrayList<>();

        Recorder(Search search, PseudoCode code, String opening) {
            this.search = search;
            this.code = code;
            this.opening = opening;
            events = SearchEvents.of(search, code);
            graph = new SearchGraph(search.map(), search.query().from());
        }

        @Override
        public void onStart() {
            search.startOver(code.number(SearchStep.START), () -> opening);
            search.tracer()
                    .explain(code.number(SearchStep.DISCARD), "this junction has that place already, or nearer ones");
        }

        @Override
        public void onQueued(int parent, int vertex, int poi, int arc, long micros) {
            Path before = parent == StaticNearestPois.NO_PATH
                    ? new Path(Tracer.NONE, graph.nodeOf(poi), poi)
                    : paths.get(parent);
            int step = events.queued(
                    before.step, graph.leg(vertex, before.vertex, arc).reversed(), micros / 1000);
            search.tracer().group(step, poi);
            paths.add(new Path(step, vertex, poi));
        }

        @Override
        public void onDequeued(int path, boolean isKept) {
            Path taken = paths.get(path);
            search.tracer().watch("p", search.map().pois().get(taken.poi).title());
            if (isKept) {
                events.settled(taken.step);
            } else {
                events.dropped(null, taken.step);
            }
        }
    }
}
