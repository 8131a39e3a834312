/**
 * The places that are soonest reached when travel times vary through the day. The paper that this package cites is
 * Cruz, Nascimento and Macêdo, "k-Nearest Neighbors Queries in Time-Dependent Road Networks".
 */
@NullMarked
package org.waylight.engine.traffic;

import org.jspecify.annotations.NullMarked;
