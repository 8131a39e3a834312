package org.waylight.engine.nearest;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Check;

/** Replays the bidirectional construction of a KNN-Index (algorithms 1 and 3), with each step traced. */
final class TreeIndexBuild implements Algorithm {
    private static final Question QUESTION = new Demonstration("knn-index", "KNN-Index", Objective.LENGTH);

    private static final PseudoCode CODE = PseudoCode.begin()
            .linkLine(
                    "u ← the vertex of least degree left",
                    BuildObserver.Step.ELIMINATE,
                    new Link("taken out", "Took out {from}, which had the fewest neighbours left."))
            .linkLine(
                    "  join each two of its neighbours",
                    BuildObserver.Step.SHORTCUT,
                    new Link("shortcut", "Joined {from} and {to} by a shortcut."))
            .linkLine(
                    "drop each edge that a path beats",
                    BuildObserver.Step.REMOVE,
                    new Link("no bridge", "Dropped the edge from {from} to {to}: there is a shorter way."))
            .linkLine(
                    "upward: merge into V_k^<(v) from below",
                    BuildObserver.Step.PASS_UP,
                    new Link("list passed up", "Passed a list up from {from} to {to}, {length} away."))
            .linkLine(
                    "downward: merge into V_k(v) from above",
                    BuildObserver.Step.PASS_DOWN,
                    new Link("list passed down", "Passed a list down from {from} to {to}, {length} away."));

    @Override
    public Question question() {
        return QUESTION;
    }

    @Override
    public String id() {
        return "construction";
    }

    @Override
    public String title() {
        return "Building the KNN-Index";
    }

    @Override
    public List<String> pseudoCode() {
        return CODE.lines();
    }

    @Override
    public String citation() {
        return "Wang and others, algorithms 1 and 3";
    }

    @Override
    public List<Variable> variables() {
        return Variables.OF_LINKS;
    }

    @Override
    public Set<Check> checks() {
        return Set.of();
    }

    @Override
    public List<Link> links() {
        return CODE.links();
    }

    @Override
    public void run(Search search) {
        int[] newestLine = {0};
        BuildObserver observer = (step, from, to, lengthMm) -> {
            int line = CODE.number(step);
            if (line > newestLine[0] && step != BuildObserver.Step.SHORTCUT) {
                newestLine[0] = line;
                search.startOver(line, () -> announce(step));
            }
            search.tracer().link(line, from, to, lengthMm);
        };
        int k = Math.max(
                1, Math.min(KnnIndex.DEFAULT_CAPACITY, search.map().pois().count()));
        search.untimed(() ->
                new KnnIndexBuilder(search.map(), k).bidirectional(new BnGraph(search.map(), observer), observer));
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        return Optional.of("Every junction now has the list of its nearest places.");
    }

    private static String announce(BuildObserver.Step step) {
        return switch (step) {
            case ELIMINATE, SHORTCUT ->
                "Junctions are taken out, the least joined first. Shortcuts keep the distances.";
            case REMOVE -> "Edges that are not the shortest way between their ends are dropped. Bridges remain.";
            case PASS_UP -> "The sweep up: each junction hands its nearest places to those taken out later.";
            case PASS_DOWN -> "The sweep down: finished lists are handed back, and complete the others.";
        };
    }
}
