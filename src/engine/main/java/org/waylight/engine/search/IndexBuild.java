package org.waylight.engine.search;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waylight.engine.trace.Check;

/**
 * A run that builds an index with each step traced, to be watched in the debugger. It runs the code that builds the
 * real index, and throws the result away.
 */
public abstract class IndexBuild implements Algorithm {
    private final Demonstration question;
    private final PseudoCode code;
    private final String citation;
    private final String outcome;

    /**
     * @param question its title names the index, as in "Building the …"
     * @param outcome a sentence on what the finished index holds
     */
    protected IndexBuild(Demonstration question, PseudoCode code, String citation, String outcome) {
        this.question = question;
        this.code = code;
        this.citation = citation;
        this.outcome = outcome;
    }

    @Override
    public final Question question() {
        return question;
    }

    @Override
    public final String id() {
        return "construction";
    }

    @Override
    public final String title() {
        return "Building the " + question.title();
    }

    @Override
    public final List<String> pseudoCode() {
        return code.lines();
    }

    @Override
    public final String citation() {
        return citation;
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
    public final List<Link> links() {
        return code.links();
    }

    @Override
    public final Optional<String> explainShortfall(Search search) {
        return Optional.of(outcome);
    }
}
