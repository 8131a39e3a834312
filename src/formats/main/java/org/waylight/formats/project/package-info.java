/** Projects, {@code *.waylight}: a map together with the question that was asked of it. */
@NullMarked
package org.waylight.formats.project;

import org.jspecify.annotations.NullMarked;
