/** The interface through which a question adds to exports and to the bundled maps. */
@NullMarked
package org.waylight.formats.parts;

import org.jspecify.annotations.NullMarked;
