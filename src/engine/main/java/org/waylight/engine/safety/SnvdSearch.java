package org.waylight.engine.safety;

import static java.util.Objects.requireNonNull;
import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;

/**
 * The paper's Voronoi algorithm. It hops from cell to cell to find the next safest neighbour, with no regard to length,
 * until k are under d_c. Then one label search finds the safest short way to those that were not.
 */
final class SnvdSearch implements SafestAlgorithm {
    private static final PseudoCode HOPPING = PseudoCode.begin()
            .line("until k neighbours are under d_c:", START)
            .line("  p ← safest path, of any length", SETTLE)
            .line("  hop on by the cell's table", QUEUE)
            .line("  prune out of reach (rule 8)", SafestNearby.OUT_OF_REACH)
            .line("  a place under d_c is certain", REPORT);

    private static final PseudoCode CHECKING = HOPPING.nextPhase()
            .line("for the neighbours that are not:", START)
            .line("  p ← safest path under d_c", SETTLE)
            .line("  report what p has made final", REPORT)
            .line("  prune by rules 1 and 2", SafestNearby.TOO_LONG, SafestNearby.DOMINATED)
            .line("  if inward: prune by rules 5, 6", SafestNearby.UNCROSSABLE_CELL, SafestNearby.DEAD_CELL)
            .line("  beaten by k: prune (rule 7)", SafestNearby.BEATEN)
            .line("  else add to queue", QUEUE);

    @Override
    public String id() {
        return "snvd";
    }

    @Override
    public String title() {
        return "Safety Voronoi (SNVD)";
    }

    @Override
    public List<String> pseudoCode() {
        return CHECKING.lines();
    }

    @Override
    public List<PruningRule> rules() {
        return List.of(
                SafestNearby.TOO_LONG,
                SafestNearby.DOMINATED,
                SafestNearby.UNCROSSABLE_CELL,
                SafestNearby.DEAD_CELL,
                SafestNearby.BEATEN,
                SafestNearby.OUT_OF_REACH);
    }

    @Override
    public void run(Search search) {
        Measure measure = SafestNearby.measureOf(search.query()).additive();
        new Run(search, search.index(Snvd.class, measure, () -> new Snvd(search.map(), measure)), measure).run();
    }

    /** One query's state. */
    private static final class Run {
        private final Search search;
        private final Snvd diagram;
        private final Measure measure;
        /** The neighbours whose safest path is short enough, but which may rank behind a doubtful one. */
        private final List<Found> certain = new ArrayList<>();

        private final BitSet doubtful = new BitSet();
        private int certainReported;

        Run(Search search, Snvd diagram, Measure measure) {
            this.search = search;
            this.diagram = diagram;
            this.measure = measure;
        }

        void run() {
            findNeighbours();
            if (!doubtful.isEmpty()) {
                search.startOver(
                        CHECKING.number(START),
                        () -> "The safest way to " + Units.count(doubtful.cardinality(), "neighbour")
                                + " is too long. Searching for the safest that fits.");
                resolveDoubts();
                reportCertain(cost -> true);
            }
        }

        private void findNeighbours() {
            Walk walk = Walk.of(search, measure, HOPPING);
            walk.findHopsIn(gate -> requireNonNull(diagram.rowOf(gate)));
            SafestTree tree = new SafestTree(walk, search.query().uses(SafestNearby.OUT_OF_REACH));
            while (search.found() + certain.size() < search.wanted()) {
                int label = tree.next();
                if (label == Labels.NONE) {
                    return;
                }
                int node = walk.labels.node(label);
                if (!walk.graph.isPoi(node)) {
                    moveOn(tree, label, node);
                } else if (walk.labels.lengthMm(label) >= walk.limitMm) {
                    doubtful.set(walk.graph.poiOf(node));
                } else if (doubtful.isEmpty()) {
                    search.report(HOPPING.number(REPORT), walk.result(label));
                } else {
                    certain.add(walk.found(label));
                }
            }
        }

        private void moveOn(SafestTree tree, int label, int node) {
            Walk walk = tree.walk;
            Hops row = walk.graph.isVertex(node) ? diagram.rowOf(node) : null;
            if (row == null) {
                tree.expand(label);
                return;
            }
            tree.offerAll(label, row);
            Adjacency roads = walk.graph.roads();
            for (int move = roads.begin(node); move < roads.end(node); move++) {
                if (diagram.ownerOf(roads.neighbour(move)) != diagram.ownerOf(node)) {
                    tree.offer(label, roads, move);
                }
            }
            tree.offerAll(label, walk.graph.approaches(), node);
        }

        private void resolveDoubts() {
            Walk walk = Walk.of(search, measure, CHECKING);
            LabelSearch paths = new LabelSearch(walk);
            Labels labels = walk.labels;
            BitSet wantedCells = cellsOfDoubtful();
            tightenBound(paths);
            for (int next = paths.next(); next != Labels.NONE; next = paths.next()) {
                int label = next;
                int node = labels.node(label);
                reportCertain(cost -> walk.costs.compare(cost, 0, labels.values(), labels.at(label)) <= 0);
                if (search.found() < search.wanted()
                        && paths.claimsPoi(label)
                        && doubtful.get(walk.graph.poiOf(node))) {
                    search.report(CHECKING.number(REPORT), walk.result(label));
                    doubtful.clear(walk.graph.poiOf(node));
                    wantedCells = cellsOfDoubtful();
                    tightenBound(paths);
                }
                if (search.found() == search.wanted() || doubtful.isEmpty()) {
                    return;
                }
                PruningRule inward = walk.graph.isVertex(node)
                        ? ruleAgainstEntering(node, walk.limitMm - labels.lengthMm(label), wantedCells)
                        : null;
                if (inward == null) {
                    paths.expand(label);
                } else {
                    expandOutward(walk, paths, label, inward);
                }
            }
        }

        private void expandOutward(Walk walk, LabelSearch paths, int label, PruningRule inward) {
            int vertex = walk.labels.node(label);
            Adjacency roads = walk.graph.roads();
            for (int move = roads.begin(vertex); move < roads.end(vertex); move++) {
                if (diagram.ownerOf(roads.neighbour(move)) == diagram.ownerOf(vertex)) {
                    paths.pruneIfAdmitted(label, roads, move, inward);
                } else {
                    paths.offer(label, roads, move);
                }
            }
            paths.offerAll(label, walk.graph.approaches(), vertex);
        }

        private @Nullable PruningRule ruleAgainstEntering(int vertex, long leftMm, BitSet wantedCells) {
            BorderDistances distances = diagram.distances();
            if (!distances.isBorder(vertex) || distances.toOtherBorderMm(vertex) < leftMm) {
                return null;
            }
            PruningRule rule = !wantedCells.get(diagram.ownerOf(vertex))
                    ? SafestNearby.UNCROSSABLE_CELL
                    : distances.toPoiMm(vertex) >= leftMm ? SafestNearby.DEAD_CELL : null;
            return rule != null && search.query().uses(rule) ? rule : null;
        }

        /** A POI is entered from its own cell, unless it shares its road or its spot with another. */
        private BitSet cellsOfDoubtful() {
            BitSet cells = new BitSet();
            doubtful.stream()
                    .flatMap(search.map().pois().entrances()::neighbours)
                    .map(diagram::ownerOf)
                    .forEach(cells::set);
            return cells;
        }

        /** The paper's s_k: the cost of the k-th best path that is known. */
        private void tightenBound(LabelSearch paths) {
            int last = certainReported + search.wanted() - search.found() - 1;
            if (last >= 0 && last < certain.size()) {
                paths.requireSaferThan(certain.get(last).cost());
            }
        }

        private void reportCertain(Predicate<long[]> isFinal) {
            while (certainReported < certain.size()
                    && search.found() < search.wanted()
                    && isFinal.test(certain.get(certainReported).cost())) {
                search.report(
                        CHECKING.number(REPORT), certain.get(certainReported++).result());
            }
        }
    }
}
