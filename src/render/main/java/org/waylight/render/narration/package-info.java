/** A run in words: what each step did, and why a place is or is not in the answer. */
@NullMarked
package org.waylight.render.narration;

import org.jspecify.annotations.NullMarked;
