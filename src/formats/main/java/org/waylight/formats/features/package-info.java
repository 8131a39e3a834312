/** Features as all formats hand them over: geometry with attributes, and the tables of text that hold them. */
@NullMarked
package org.waylight.formats.features;

import org.jspecify.annotations.NullMarked;
