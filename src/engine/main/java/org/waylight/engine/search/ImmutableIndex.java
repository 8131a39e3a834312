package org.waylight.engine.search;

/**
 * An index that never changes once it is built: {@link #catchUp} only says whether it still fits. Any number of threads
 * may read it, so {@link Solver#sibling sibling solvers} share it.
 */
public interface ImmutableIndex extends MapIndex {}
