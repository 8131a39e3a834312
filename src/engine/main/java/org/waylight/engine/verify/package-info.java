/**
 * Holds any algorithm against its question's reference on small random maps, and gives the questions the parts from
 * which to build their references.
 */
@NullMarked
package org.waylight.engine.verify;

import org.jspecify.annotations.NullMarked;
