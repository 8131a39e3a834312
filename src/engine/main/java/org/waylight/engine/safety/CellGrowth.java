package org.waylight.engine.safety;

import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.Leg;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Tracer;

/** Builds a diagram's cells again, with each step traced in its cell's colour. */
record CellGrowth(VoronoiDiagram cells) implements Algorithm {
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
        return List.of(
                "queue ← a path at every place",
                "until the queue is empty:",
                "  p ← " + order() + " path in queue",
                "  if its end has an owner: drop p",
                "  else p's place owns its end:",
                "    queue each road into it");
    }

    @Override
    public void run(Search search) {
        Tracer tracer = search.tracer();
        SearchGraph graph = new SearchGraph(search.map(), search.query().from());
        search.startOver(1, () -> "All cells grow at once, " + order() + " path first, until they meet.");
        SourceField.Observer observer = (labels, label, kind) -> {
            if (kind == EventKind.QUEUE) {
                int parent = labels.parent(label);
                boolean isSeed = labels.node(parent) == SourceField.NONE;
                Leg leg = graph.leg(
                                labels.node(label),
                                isSeed ? graph.nodeOf(labels.tag(label)) : labels.node(parent),
                                labels.arc(label))
                        .reversed();
                labels.setStep(
                        label,
                        tracer.path(
                                kind,
                                isSeed ? 1 : 6,
                                Tracer.NONE,
                                isSeed ? Tracer.NONE : labels.step(parent),
                                leg,
                                labels.lengthMm(label)));
                tracer.group(labels.step(label), cells.colourOf(labels.tag(label)));
                return;
            }
            if (kind == EventKind.SETTLE) {
                search.countSettled();
            }
            tracer.dequeue(kind, kind == EventKind.SETTLE ? 5 : 4, Tracer.NONE, labels.step(label));
        };
        search.untimed(() -> new Ownership(search.map(), cells.measure(), observer));
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        return Optional.of("Every road that leads to a place now lies in a cell.");
    }

    private String order() {
        return cells.measure() == Measure.DISTANCE ? "shortest" : "safest";
    }
}
