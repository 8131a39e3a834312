package org.waylight.engine.search;

/**
 * What one module knows of a question: how to draw its answers, say, or which panels it has. Each module extends this
 * interface once, and finds its parts through {@link QuestionParts}.
 */
public interface QuestionPart {
    /** Whether this is the part for a question. One part may serve several that belong together. */
    boolean serves(Question question);
}
