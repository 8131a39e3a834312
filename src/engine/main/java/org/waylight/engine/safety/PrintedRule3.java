package org.waylight.engine.safety;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Safety;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;

/**
 * FAULTY, for a lesson: rule 3 as section 5.2.1 prints it. It prunes a whole path at a border vertex of a component
 * that leads nowhere, even if the path would only touch that vertex and leave by another road. {@link CtTreeSearch} has
 * the corrected rule.
 */
final class PrintedRule3 implements SafestAlgorithm {
    private static final PseudoCode CODE = SafestExpansion.THROUGH_RULE_2
            .line("    if v_i borders a dead end: prune ▷ rule 3", SafestNearby.COMPONENT_OUT_OF_RANGE)
            .line("    enqueue pt′", QUEUE);

    @Override
    public String id() {
        return "printed-rule-3";
    }

    @Override
    public String title() {
        return "FAULTY: rule 3 as printed";
    }

    @Override
    public List<String> pseudoCode() {
        return CODE.lines();
    }

    @Override
    public String citation() {
        return SafetyVariables.CITATION + ", section 5.2.1";
    }

    @Override
    public List<PruningRule> rules() {
        return List.of(SafestNearby.TOO_LONG, SafestNearby.DOMINATED, SafestNearby.COMPONENT_OUT_OF_RANGE);
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        return Optional.of("This form is faulty, and is only for the lesson.");
    }

    @Override
    public void run(Search search) {
        CtTree tree = new CtTree(search.map(), CtTree.heightFor(search.map(), Safety.MAX_LEVELS));
        QueryContext context = QueryContext.of(search, CODE);
        LabelSearch paths = new LabelSearch(context);
        Adjacency roads = context.graph.roads();
        for (int label = paths.next(); label != Labels.NONE && search.found() < search.wanted(); label = paths.next()) {
            int node = context.labels.node(label);
            if (paths.claimsPoi(label)) {
                search.report(CODE.number(REPORT), context.result(label));
            }
            if (context.graph.isVertex(node)
                    && search.query().uses(SafestNearby.COMPONENT_OUT_OF_RANGE)
                    && isPrunedByRule3(tree, roads, node, context.limitMm - context.labels.lengthMm(label))) {
                for (int move = roads.begin(node); move < roads.end(node); move++) {
                    paths.pruneIfAdmitted(label, roads, move, SafestNearby.COMPONENT_OUT_OF_RANGE);
                }
            } else {
                paths.expand(label);
            }
        }
    }

    private static boolean isPrunedByRule3(CtTree tree, Adjacency roads, int vertex, long leftMm) {
        IntSummaryStatistics depths = IntStream.range(roads.begin(vertex), roads.end(vertex))
                .map(move -> tree.depthOf(Adjacency.roadOf(roads.arc(move))))
                .summaryStatistics();
        return depths.getMin() < depths.getMax()
                && tree.distances(depths.getMin() + 1).toOtherBorderMm(vertex) >= leftMm
                && tree.distances(depths.getMin() + 1).toPoiMm(vertex) >= leftMm;
    }
}
