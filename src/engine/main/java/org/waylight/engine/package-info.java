/** The engine: start at {@link org.waylight.engine.Catalog}. It reads no files and draws nothing. */
@NullMarked
package org.waylight.engine;

import org.jspecify.annotations.NullMarked;
