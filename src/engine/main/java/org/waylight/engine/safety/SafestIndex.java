package org.waylight.engine.safety;

import java.util.List;
import org.waylight.engine.map.Safety;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;

/**
 * The index of an algorithm for {@link SafestNearby}, as something to run and measure. A run builds or repairs all of
 * it, finds no place, and sets the counter {@link #BYTES}.
 */
public enum SafestIndex implements Algorithm {
    /** Every block of the contracted graph, though a search contracts only those that it reaches. */
    GUIDED("guided"),
    CT_TREE("ct-tree"),
    SNVD("snvd");

    /** The memory that the index keeps, reckoned from its arrays. */
    public static final String BYTES = "bytes";

    private final String id;

    SafestIndex(String id) {
        this.id = id;
    }

    @Override
    public Question question() {
        return SafestNearby.QUESTION;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return "The index of " + id;
    }

    @Override
    public List<String> pseudoCode() {
        return List.of();
    }

    @Override
    public void run(Search search) {
        Measure measure = SafestNearby.measureOf(search.query()).additive();
        search.count(
                BYTES,
                switch (this) {
                    case GUIDED -> ContractedGraph.whole(search, measure).bytes();
                    case CT_TREE ->
                        CtTree.of(search, CtTree.heightFor(search.map(), Safety.MAX_LEVELS))
                                .bytes();
                    case SNVD -> Snvd.of(search, measure).bytes();
                });
    }
}
