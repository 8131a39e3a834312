/** Keeps maps that have been read in the home folder, so that they open faster the next time. */
@NullMarked
package org.waylight.formats.cache;

import org.jspecify.annotations.NullMarked;
