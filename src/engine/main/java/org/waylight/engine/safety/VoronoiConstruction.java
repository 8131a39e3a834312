package org.waylight.engine.safety;

import static org.waylight.engine.search.SearchStep.DISCARD;
import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.EventKind;

/**
 * Replays the parallel Dijkstra that builds a Voronoi diagram (section 6.2), with each step traced in its cell's
 * colour.
 */
record VoronoiConstruction(VoronoiDiagram cells) implements Algorithm {
    private static final Question QUESTION = new Demonstration("cells", "Voronoi cells", Objective.LENGTH);

    @Override
    public Question question() {
        return QUESTION;
    }

    @Override
    public String id() {
        return "growth";
    }

    @Override
    public String title() {
        return "Growing the cells";
    }

    @Override
    public List<String> pseudoCode() {
        return code().lines();
    }

    @Override
    public String citation() {
        return "Erwig, 2000";
    }

    @Override
    public List<Variable> variables() {
        return List.of(
                Variables.ofCurrent("v_i", "where pt begins", Variables::place),
                Variables.ofCurrent("dist(pt)", "its length", Variables::amount),
                Variables.watched("owner", "the cell that has just grown"));
    }

    @Override
    public Set<Check> checks() {
        return EnumSet.of(Check.PARENT_SETTLED_FIRST, Check.COST_MATCHES_PATH);
    }

    @Override
    public void run(Search search) {
        PseudoCode code = code();
        SearchEvents events = SearchEvents.of(search, code);
        SearchGraph graph = new SearchGraph(search.map(), search.query().from());
        search.startOver(
                code.number(START), () -> "All cells grow at once, " + order() + " path first, until they meet.");
        SourcesRecorder recorder = new SourcesRecorder(search.tracer(), events, graph, graph::nodeOf, cells::colourOf);
        BestSources.Observer observer = (labels, label, kind) -> {
            if (kind == EventKind.SETTLE) {
                search.tracer()
                        .watch(
                                "owner",
                                search.map().pois().get(labels.tag(label)).title());
            }
            recorder.onEvent(labels, label, kind);
        };
        search.untimed(() -> new CellAssignment(search.map(), cells.measure(), observer));
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        return Optional.of("Every road that leads to a place now lies in a cell.");
    }

    private PseudoCode code() {
        return PseudoCode.begin()
                .line("Q ← an empty path at every POI", START)
                .line("dequeue the " + order() + " pt:")
                .line("  if v_i has as good an owner: drop pt", DISCARD)
                .line("  owner(v_i) ← the POI that pt leads to", SETTLE)
                .line("  enqueue each edge into v_i, before pt", QUEUE);
    }

    private String order() {
        return cells.measure() == Measure.DISTANCE ? "shortest" : "safest";
    }
}
