package org.waylight.engine.safety;

import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.IndexBuild;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;

/** Traces the contraction of the block of a {@link ContractedGraph} that holds the start. */
final class BlockBuild extends IndexBuild {
    static final Construction AROUND_START = (solver, map, query) -> new BlockBuild(SafestNearby.measureOf(query));

    private static final Demonstration QUESTION = new Demonstration("block", "shortcuts of a block", Objective.LENGTH);

    private static final PseudoCode CODE = PseudoCode.begin()
            .linkLine(
                    "take out a vertex that adds few edges",
                    Contraction.Step.CONTRACT,
                    new Link("taken out", "Took out {from}, which is beside no place and on no border of the block."))
            .linkLine(
                    "  bridge it, unless a witness is as good",
                    Contraction.Step.SHORTCUT,
                    new Link("shortcut", "Joined {from} to {to} by a shortcut of {length}, which no witness matched."));

    private final Measure measure;

    private BlockBuild(Measure measure) {
        super(
                QUESTION,
                CODE,
                "after Geisberger and others, 2008",
                "This block is done. Each other is contracted when a search first reaches it.");
        this.measure = measure;
    }

    @Override
    public void run(Search search) {
        search.startOver(
                CODE.number(Contraction.Step.CONTRACT),
                () -> "The block round the start is contracted. Every best trade-off of length and safety is kept.");
        new ContractedGraph(search.map(), measure, ContractedGraph.BLOCK_SIZE)
                .contractBlockOf(
                        search.map().network().nearerEnd(search.query().from()),
                        (step, from, to, lengthMm) -> search.tracer().link(CODE.number(step), from, to, lengthMm));
    }
}
