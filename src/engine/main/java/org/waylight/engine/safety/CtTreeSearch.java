package org.waylight.engine.safety;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.LongMap;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Note;

/**
 * The Ct-tree algorithm (section 5.2, algorithms 1 and 2). It runs a {@link LabelSearch} inside the smallest component
 * of the {@link CtTree} that holds the start and k POIs. Moves that leave the component are held back, and are queued
 * when the search runs out and climbs to the parent.
 *
 * <p>By property 3, any path inside a component is safer than any path that leaves it, so results still come safest
 * first. The product measure lacks that property, and is refused. Rules 3 and 4 prune only the roads that lead into a
 * component: as printed, they also lose paths that just touch its border. O(L log L) for the labels in the last
 * component.
 */
final class CtTreeSearch implements SafestAlgorithm {
    private enum Line implements PseudoCode.Name {
        HOLD,
        CLIMB;

        @Override
        public String reason() {
            return this == HOLD ? "this road leaves the component, so it waits until the search climbs" : "";
        }
    }

    private static final List<Variable> VARIABLES =
            Variables.plus(SafetyVariables.OF_NEARBY, Variables.watched("G", "the current component"));

    private static final PseudoCode CODE = PseudoCode.begin()
            .line("G ← the safest component with k POIs", START)
            .line("dequeue pt by pss, until |A| = k:")
            .line("  if dist(pt) ≥ D_sh[i]: drop ▷ rule 2", SafestNearby.DOMINATED.onLeaving())
            .line("  D_sh[i] ← dist(pt)", SETTLE)
            .line("  if v_i is a new POI: add pt to A", REPORT)
            .line("  for each edge e_ij, pt′ ← pt + e_ij:")
            .line("    if e_ij leaves G: hold it in Q_next", Line.HOLD)
            .line("    if dist(pt′) ≥ d_c: prune ▷ rule 1", SafestNearby.TOO_LONG)
            .line("    if dist(pt′) ≥ D_sh[j]: prune ▷ rule 2", SafestNearby.DOMINATED)
            .line("    if into a subgraph too wide to cross:")
            .line("      if no POI is near: prune ▷ rule 3", SafestNearby.COMPONENT_OUT_OF_RANGE)
            .line("      if all are in A: prune ▷ rule 4", SafestNearby.COMPONENT_EXHAUSTED)
            .line("    enqueue pt′ in Q_cur", QUEUE)
            .line("  if Q_cur is empty: G ← its parent", Line.CLIMB);

    @Override
    public String id() {
        return "ct-tree";
    }

    @Override
    public String title() {
        return "Ct-tree";
    }

    @Override
    public List<String> pseudoCode() {
        return CODE.lines();
    }

    @Override
    public String citation() {
        return SafetyVariables.CITATION + ", algorithm 1";
    }

    @Override
    public List<Variable> variables() {
        return VARIABLES;
    }

    @Override
    public List<PruningRule> rules() {
        return List.of(
                SafestNearby.TOO_LONG,
                SafestNearby.DOMINATED,
                SafestNearby.COMPONENT_OUT_OF_RANGE,
                SafestNearby.COMPONENT_EXHAUSTED);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(SafestNearby.HEIGHT);
    }

    @Override
    public Optional<Construction> construction() {
        return Optional.of((solver, map, query) ->
                new CtTreeBuild(CtTree.heightFor(map, (int) query.amount(SafestNearby.HEIGHT))));
    }

    @Override
    public void run(Search search) {
        if (SafestNearby.measureOf(search.query()) == Measure.PRODUCT) {
            throw new InputException("ct-tree cannot use the product measure: it relies on every path inside a "
                    + "component being safer than any that leaves it, and by product a long "
                    + "safe path can lose to a short unsafe one");
        }
        int height = CtTree.heightFor(search.map(), (int) search.query().amount(SafestNearby.HEIGHT));
        new Execution(search, CtTree.of(search, height)).run();
    }

    /** The state of one query. */
    private static final class Execution {
        private final Search search;
        private final CtTree tree;
        private final QueryContext context;
        private final LabelSearch paths;
        private final int anchor;

        /**
         * The paper's Q_next: the moves that leave the current component, by the depth of their road. Each is the label
         * in the high half, then twice the move's index, plus one if it leads to a POI.
         */
        private final List<LongStream.Builder> heldBack;

        /** For each node of the tree, how many of its POIs have been reported. */
        private final LongMap reportedIn = new LongMap();

        private int tier;

        Execution(Search search, CtTree tree) {
            this.search = search;
            this.tree = tree;
            context = QueryContext.of(search, CODE);
            Location start = search.map().network().normalised(search.query().from());
            anchor = tree.anchorOf(start);
            tier = tree.depthOf(start.road());
            while (tier > 0 && tree.poiCount(tree.nodeOf(tier, anchor)) < search.wanted()) {
                tier--;
            }
            heldBack = Stream.generate(LongStream::builder).limit(tier).toList();
            announce(START, "Starting on the component");
            paths = new LabelSearch(context);
        }

        void run() {
            ReachablePoiCount reachable = new ReachablePoiCount(context);
            while (reachable.hasUnreported()) {
                int label = paths.next();
                if (label == Labels.NONE && tier == 0) {
                    return;
                } else if (label == Labels.NONE) {
                    climb();
                } else if (paths.claimsPoi(label)) {
                    Result result = context.result(label);
                    search.report(CODE.number(REPORT), result);
                    tree.tally(result.poi(), reportedIn);
                } else if (context.graph.isVertex(context.labels.node(label))) {
                    expand(label, context.labels.node(label));
                } else {
                    paths.expand(label);
                }
            }
        }

        private void expand(int label, int vertex) {
            Adjacency roads = context.graph.roads();
            int shallowest = tree.height();
            for (int move = roads.begin(vertex); move < roads.end(vertex); move++) {
                shallowest = Math.min(shallowest, depthOf(roads, move));
            }
            PruningRule inward = shallowest < tree.height()
                    ? ruleAgainstEntering(shallowest + 1, vertex, context.limitMm - context.labels.lengthMm(label))
                    : null;
            for (int move = roads.begin(vertex); move < roads.end(vertex); move++) {
                int depth = depthOf(roads, move);
                if (inward != null && depth > shallowest) {
                    paths.pruneIfAdmitted(label, roads, move, inward);
                } else if (depth < tier) {
                    heldBack.get(depth).add((long) label << Integer.SIZE | 2L * move);
                    context.setAside(label, roads, move, Line.HOLD);
                } else {
                    paths.offer(label, roads, move);
                }
            }
            Adjacency approaches = context.graph.approaches();
            for (int move = approaches.begin(vertex); move < approaches.end(vertex); move++) {
                if (depthOf(approaches, move) < tier) {
                    heldBack.get(depthOf(approaches, move)).add((long) label << Integer.SIZE | (2L * move + 1));
                    context.setAside(label, approaches, move, Line.HOLD);
                } else {
                    paths.offer(label, approaches, move);
                }
            }
        }

        /** Rules 3 and 4, for the largest component of which the vertex is a border. */
        private @Nullable PruningRule ruleAgainstEntering(int borderTier, int vertex, long leftMm) {
            BorderDistances distances = tree.distances(borderTier);
            if (distances.toOtherBorderMm(vertex) < leftMm) {
                return null;
            }
            if (distances.toPoiMm(vertex) >= leftMm && search.query().uses(SafestNearby.COMPONENT_OUT_OF_RANGE)) {
                return SafestNearby.COMPONENT_OUT_OF_RANGE;
            }
            long node = tree.nodeOf(borderTier, vertex);
            return reportedIn.getOrDefault(node, 0) == tree.poiCount(node)
                            && search.query().uses(SafestNearby.COMPONENT_EXHAUSTED)
                    ? SafestNearby.COMPONENT_EXHAUSTED
                    : null;
        }

        /** Moves to the parent component, and queues the moves that were held back for it. */
        private void climb() {
            long[] moves = heldBack.get(--tier).build().toArray();
            if (moves.length > 0) {
                announce(Line.CLIMB, "Climbing to the component");
            }
            for (long move : moves) {
                paths.offer(
                        (int) (move >>> Integer.SIZE),
                        (move & 1) == 0 ? context.graph.roads() : context.graph.approaches(),
                        (int) move >>> 1);
            }
        }

        /** Notes the current component and its roads in the trace. */
        private void announce(PseudoCode.Name line, String doing) {
            if (search.tracer().isOn()) {
                long node = tree.nodeOf(tier, anchor);
                RoadMap map = search.map();
                int floor = tree.floorOf(tier);
                int from = anchor;
                String which = tier == 0 ? "all roads" : "level " + (floor + 1) + " and up";
                String places = Units.count(tree.poiCount(node), "place");
                String text = doing + " of " + which + ", which has " + places + ".";
                search.tracer().watch("G", which + ", " + places);
                search.tracer()
                        .note(
                                CODE.number(line),
                                new Note(
                                        false,
                                        false,
                                        () -> new Note.Content(text, roadsAbove(floor, map, from), List.of())));
            }
        }

        /**
         * The roads of a component. They are found anew, since the tree may have been repaired by the time they are
         * shown.
         */
        private static BitSet roadsAbove(int floor, RoadMap map, int vertex) {
            ConnectedComponents components = new ConnectedComponents(map, floor);
            Network network = map.network();
            BitSet roads = new BitSet();
            network.roads()
                    .filter(road -> map.safety().level(road) > floor
                            && components.labelOf(network.from(road)) == components.labelOf(vertex))
                    .forEach(roads::set);
            return roads;
        }

        private int depthOf(Adjacency moves, int move) {
            return tree.depthOf(Adjacency.roadOf(moves.arc(move)));
        }
    }
}
