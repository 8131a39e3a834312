package org.waylight.engine.trace;

import java.util.BitSet;

/**
 * A sentence from the algorithm.
 *
 * @param startsOver whether a new search begins here, with an empty queue
 * @param focus the roads that stand out from now until the next note; may be empty
 */
public record Note(String text, boolean startsOver, BitSet focus) {}
