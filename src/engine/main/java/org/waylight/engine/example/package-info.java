/** Picks a query that makes a question's point on any map, by trying a few candidates. */
@NullMarked
package org.waylight.engine.example;

import org.jspecify.annotations.NullMarked;
