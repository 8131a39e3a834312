package org.waylight.engine.safety;

import static java.util.Objects.requireNonNull;
import static org.waylight.engine.search.SearchStep.DISCARD;
import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPLACE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;

/**
 * The SNVD algorithm (section 6.3, algorithm 3). An {@link UnconstrainedSearch} crosses the cells of the {@link Snvd}
 * by their tables, and meets the unconstrained safest neighbours in order, until k of them have a valid path. If the
 * path to some neighbours was too long, one {@link LabelSearch} then finds their safest valid paths.
 *
 * <p>A POI's valid paths are no safer than its unconstrained one, so the neighbours met include every result. Unlike
 * algorithm 3, it also ends when fewer than k POIs are in range. Rules 5 and 6 prune only the roads that lead into a
 * cell: as printed, they also lose paths that just touch its border. The second phase takes O(L log L).
 */
final class SnvdSearch implements SafestAlgorithm {
    private static final List<Variable> VARIABLES = Variables.plus(
            SafetyVariables.OF_NEARBY,
            Variables.watched("VC", "the Voronoi cell being expanded"),
            Variables.watched(SafetyVariables.KTH_SCORE, "the k-th best score so far"));

    private static final PseudoCode UNCONSTRAINED = PseudoCode.begin()
            .line("Q ← {the empty path at v_l} ▷ FindUSN", START)
            .line("dequeue pt by pss, of any length:", SETTLE)
            .line("  if v_i is a POI under d_c: add to A", REPORT)
            .line("  for each hop across VC, or out of it:")
            .line("    if v_j has a safer path: skip", DISCARD)
            .line("    if v_j is past d_c: prune ▷ rule 8", SafestNearby.OUT_OF_REACH)
            .line("    if v_j is in Q: take it out", REPLACE)
            .line("    enqueue pt′", QUEUE);

    private static final PseudoCode CONSTRAINED = UNCONSTRAINED
            .nextPhase()
            .line("if a POI was too far: restart ▷ FindA", START)
            .line("dequeue pt by pss, until |A| = k:")
            .line("  if dist(pt) ≥ D_sh[i]: drop ▷ rule 2", SafestNearby.DOMINATED.onLeaving())
            .line("  D_sh[i] ← dist(pt)", SETTLE)
            .line("  add to A each POI that is now final", REPORT)
            .line("  for each edge e_ij, pt′ ← pt + e_ij:")
            .line("    if dist(pt′) ≥ d_c: prune ▷ rule 1", SafestNearby.TOO_LONG)
            .line("    if dist(pt′) ≥ D_sh[j]: prune ▷ rule 2", SafestNearby.DOMINATED)
            .line("    if into a cell VC too wide to cross:")
            .line("      if VC is unwanted: prune ▷ rule 5", SafestNearby.UNCROSSABLE_CELL)
            .line("      if its POI is far: prune ▷ rule 6", SafestNearby.CELL_POI_TOO_FAR)
            .line("    if pss(pt′) ≤ s_k: prune ▷ rule 7", SafestNearby.WORSE_THAN_KTH)
            .line("    enqueue pt′", QUEUE);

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
        return CONSTRAINED.lines();
    }

    @Override
    public String citation() {
        return SafetyVariables.CITATION + ", algorithm 3";
    }

    @Override
    public List<Variable> variables() {
        return VARIABLES;
    }

    @Override
    public Optional<Construction> construction() {
        return Optional.of((solver, map, query) -> VoronoiDiagram.of(
                        solver, map, SafestNearby.measureOf(query).additive())
                .construction());
    }

    @Override
    public List<PruningRule> rules() {
        return List.of(
                SafestNearby.TOO_LONG,
                SafestNearby.DOMINATED,
                SafestNearby.UNCROSSABLE_CELL,
                SafestNearby.CELL_POI_TOO_FAR,
                SafestNearby.WORSE_THAN_KTH,
                SafestNearby.OUT_OF_REACH);
    }

    @Override
    public void run(Search search) {
        Measure measure = SafestNearby.measureOf(search.query()).additive();
        new Execution(search, Snvd.of(search, measure), measure).run();
    }

    /** The state of one query. */
    private static final class Execution {
        private final Search search;
        private final Snvd diagram;
        private final Measure measure;

        /**
         * The neighbours whose unconstrained path is valid, safest first. They wait, since one in {@link #tooLong} may
         * yet rank ahead.
         */
        private final List<Candidate> valid = new ArrayList<>();

        /** The neighbours whose unconstrained path is not under d_c, and whose safest valid path is not known yet. */
        private final BitSet tooLong = new BitSet();

        private int validReported;
        private int watchedCell = Integer.MIN_VALUE;

        Execution(Search search, Snvd diagram, Measure measure) {
            this.search = search;
            this.diagram = diagram;
            this.measure = measure;
        }

        void run() {
            findUnconstrainedNeighbours();
            if (!tooLong.isEmpty()) {
                search.startOver(
                        CONSTRAINED.number(START),
                        () -> "The safest way to " + Units.count(tooLong.cardinality(), "neighbour")
                                + " is too long. Searching for the safest that fits.");
                searchConstrained();
                reportValid(cost -> true);
            }
        }

        private void findUnconstrainedNeighbours() {
            QueryContext context = QueryContext.of(search, measure, UNCONSTRAINED);
            context.useShortcuts(gate -> requireNonNull(diagram.shortcutsFrom(gate)));
            UnconstrainedSearch tree =
                    new UnconstrainedSearch(context, search.query().uses(SafestNearby.OUT_OF_REACH));
            while (search.found() + valid.size() < search.wanted()) {
                int label = tree.next();
                if (label == Labels.NONE) {
                    return;
                }
                int node = context.labels.node(label);
                watchCell(context, node);
                if (!context.graph.isPoi(node)) {
                    expandByTable(tree, label, node);
                } else if (context.labels.lengthMm(label) >= context.limitMm) {
                    tooLong.set(context.graph.poiOf(node));
                } else if (tooLong.isEmpty()) {
                    search.report(UNCONSTRAINED.number(REPORT), context.result(label));
                } else {
                    valid.add(context.candidate(label));
                }
            }
        }

        /**
         * From a gate, offers its row of the table and the roads into other cells. From any other node, offers every
         * move.
         */
        private void expandByTable(UnconstrainedSearch tree, int label, int node) {
            QueryContext context = tree.context;
            ShortcutList row = context.graph.isVertex(node) ? diagram.shortcutsFrom(node) : null;
            if (row == null) {
                tree.expand(label);
                return;
            }
            tree.offerAll(label, row);
            Adjacency roads = context.graph.roads();
            for (int move = roads.begin(node); move < roads.end(node); move++) {
                if (diagram.ownerOf(roads.neighbour(move)) != diagram.ownerOf(node)) {
                    tree.offer(label, roads, move);
                }
            }
            tree.offerAll(label, context.graph.approaches(), node);
        }

        private void searchConstrained() {
            QueryContext context = QueryContext.of(search, measure, CONSTRAINED);
            LabelSearch paths = new LabelSearch(context);
            Labels labels = context.labels;
            BitSet wantedCells = cellsOfTooLong();
            tightenBound(paths);
            for (int next = paths.next(); next != Labels.NONE; next = paths.next()) {
                int label = next;
                int node = labels.node(label);
                watchCell(context, node);
                reportValid(cost -> context.costs.compare(cost, 0, labels.values(), labels.at(label)) <= 0);
                if (search.found() < search.wanted()
                        && paths.claimsPoi(label)
                        && tooLong.get(context.graph.poiOf(node))) {
                    search.report(CONSTRAINED.number(REPORT), context.result(label));
                    tooLong.clear(context.graph.poiOf(node));
                    wantedCells = cellsOfTooLong();
                    tightenBound(paths);
                }
                if (search.found() == search.wanted() || tooLong.isEmpty()) {
                    return;
                }
                PruningRule inward = context.graph.isVertex(node)
                        ? ruleAgainstEntering(node, context.limitMm - labels.lengthMm(label), wantedCells)
                        : null;
                if (inward == null) {
                    paths.expand(label);
                } else {
                    expandOutward(context, paths, label, inward);
                }
            }
        }

        private void expandOutward(QueryContext context, LabelSearch paths, int label, PruningRule inward) {
            int vertex = context.labels.node(label);
            Adjacency roads = context.graph.roads();
            for (int move = roads.begin(vertex); move < roads.end(vertex); move++) {
                if (diagram.isInsideCell(Adjacency.roadOf(roads.arc(move)))) {
                    paths.pruneIfAdmitted(label, roads, move, inward);
                } else {
                    paths.offer(label, roads, move);
                }
            }
            paths.offerAll(label, context.graph.approaches(), vertex);
        }

        private void watchCell(QueryContext context, int node) {
            if (search.tracer().isOn() && context.graph.isVertex(node) && diagram.ownerOf(node) != watchedCell) {
                watchedCell = diagram.ownerOf(node);
                search.tracer()
                        .watch(
                                "VC",
                                watchedCell == BestSources.NONE
                                        ? "none"
                                        : search.map().pois().get(watchedCell).title());
            }
        }

        /** Rules 5 and 6, for the cell of which the vertex is a border. */
        private @Nullable PruningRule ruleAgainstEntering(int vertex, long leftMm, BitSet wantedCells) {
            BorderDistances distances = diagram.distances();
            if (!distances.isBorder(vertex) || distances.toOtherBorderMm(vertex) < leftMm) {
                return null;
            }
            int cell = diagram.ownerOf(vertex);
            PruningRule rule = cell == BestSources.NONE || !wantedCells.get(cell)
                    ? SafestNearby.UNCROSSABLE_CELL
                    : distances.toPoiMm(vertex) >= leftMm ? SafestNearby.CELL_POI_TOO_FAR : null;
            return rule != null && search.query().uses(rule) ? rule : null;
        }

        /**
         * The cells from which the POIs in {@link #tooLong} are entered. That may be another POI's cell, if the two
         * share a road or a spot.
         */
        private BitSet cellsOfTooLong() {
            BitSet cells = new BitSet();
            tooLong.stream()
                    .flatMap(search.map().pois().entrances()::neighbours)
                    .map(diagram::ownerOf)
                    .forEach(cells::set);
            return cells;
        }

        /** Sets the bound of rule 7, the paper's s_k, to the cost of the k-th best valid path that is known. */
        private void tightenBound(LabelSearch paths) {
            int last = validReported + search.wanted() - search.found() - 1;
            if (last >= 0 && last < valid.size()) {
                paths.requireSaferThan(valid.get(last).cost());
                SafetyVariables.watchKth(search, valid.get(last));
            }
        }

        /** Reports the waiting neighbours, in order, for as long as their costs pass a test. */
        private void reportValid(Predicate<long[]> isFinal) {
            while (validReported < valid.size()
                    && search.found() < search.wanted()
                    && isFinal.test(valid.get(validReported).cost())) {
                search.report(
                        CONSTRAINED.number(REPORT), valid.get(validReported++).result());
            }
        }
    }
}
