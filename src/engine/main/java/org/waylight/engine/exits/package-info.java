/**
 * Moving queries and their safe exits. The paper that this package cites is Yung, Yiu and Lo, "A Safe-Exit Approach for
 * Efficient Network-Based Moving Range Queries".
 */
@NullMarked
package org.waylight.engine.exits;

import org.jspecify.annotations.NullMarked;
