/** Benchmarks and build-time tools. Nothing here is shipped. */
@NullMarked
package org.waylight.bench;

import org.jspecify.annotations.NullMarked;
