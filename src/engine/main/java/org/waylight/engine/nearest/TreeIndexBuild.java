package org.waylight.engine.nearest;

import java.util.function.BiConsumer;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.IndexBuild;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;

/** Traces the building of an index that begins with a {@link BnGraph}: the KNN-Index, the H2H index or TEN-Index. */
final class TreeIndexBuild extends IndexBuild {
    private static final PseudoCode BN_GRAPH = PseudoCode.begin()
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
                    new Link("no bridge", "Dropped the edge from {from} to {to}: there is a shorter way."));

    private static final PseudoCode H2H_CODE = BN_GRAPH.linkLine(
            "downward: measure v to each ancestor",
            BuildObserver.Step.MEASURE,
            new Link("tree edge", "Hung {from} under {to}, and measured it to all its ancestors."));

    /** The bidirectional construction. */
    static final Algorithm KNN_INDEX = new TreeIndexBuild(
            new Demonstration("knn-index", "KNN-Index", Objective.LENGTH),
            BN_GRAPH.linkLine(
                            "upward: merge into V_k^<(v) from below",
                            BuildObserver.Step.PASS_UP,
                            new Link("list passed up", "Passed a list up from {from} to {to}, {length} away."))
                    .linkLine(
                            "downward: merge into V_k(v) from above",
                            BuildObserver.Step.PASS_DOWN,
                            new Link("list passed down", "Passed a list down from {from} to {to}, {length} away.")),
            "Wang and others, algorithms 1 and 3",
            "Every junction now has the list of its nearest places.",
            (search, observer) -> new KnnIndexBuilder(search.map(), capacityFor(search))
                    .bidirectional(new BnGraph(search.map(), observer), observer));

    static final Algorithm H2H = new TreeIndexBuild(
            new Demonstration("h2h", "H2H index", Objective.LENGTH),
            H2H_CODE,
            "Ouyang and others, 2018",
            "Every junction now knows its distance to each of its ancestors.",
            TreeIndexBuild::h2h);

    static final Algorithm TEN_INDEX = new TreeIndexBuild(
            new Demonstration("ten-index", "TEN-Index", Objective.LENGTH),
            H2H_CODE.linkLine(
                    "put each place in its ancestors' kTNN",
                    BuildObserver.Step.LIST,
                    new Link("place listed", "Put a place beside {from} in the list of {to}, {length} away.")),
            "Ouyang and others, 2020",
            "Every junction now lists the nearest places in its subtree.",
            (search, observer) -> new KtnnLists(search.map(), h2h(search, observer), capacityFor(search), observer));

    private final PseudoCode code;
    private final BiConsumer<Search, BuildObserver> builder;

    private TreeIndexBuild(
            Demonstration question,
            PseudoCode code,
            String citation,
            String outcome,
            BiConsumer<Search, BuildObserver> builder) {
        super(question, code, citation, outcome);
        this.code = code;
        this.builder = builder;
    }

    @Override
    public void run(Search search) {
        int[] newestLine = {0};
        builder.accept(search, (step, from, to, lengthMm) -> {
            int line = code.number(step);
            if (line > newestLine[0] && step != BuildObserver.Step.SHORTCUT) {
                newestLine[0] = line;
                search.startOver(line, () -> announce(step));
            }
            search.tracer().link(line, from, to, lengthMm);
        });
    }

    private static H2hIndex h2h(Search search, BuildObserver observer) {
        return new H2hIndex(
                new BnGraph(search.map(), observer),
                search.map().network().isSymmetric(),
                search.solver().limits().indexBytes(),
                observer);
    }

    private static int capacityFor(Search search) {
        return Math.max(
                1, Math.min(KnnIndex.DEFAULT_CAPACITY, search.map().pois().count()));
    }

    private static String announce(BuildObserver.Step step) {
        return switch (step) {
            case ELIMINATE, SHORTCUT ->
                "Junctions are taken out, the least joined first. Shortcuts keep the distances.";
            case REMOVE -> "Edges that are not the shortest way between their ends are dropped. Bridges remain.";
            case PASS_UP -> "The sweep up: each junction hands its nearest places to those taken out later.";
            case PASS_DOWN -> "The sweep down: finished lists are handed back, and complete the others.";
            case MEASURE -> "A junction's parent is the first of its neighbours that was taken out after it.";
            case LIST -> "Each place is offered to every junction above it in the tree.";
        };
    }
}
