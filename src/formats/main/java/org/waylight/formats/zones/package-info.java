/** The files of the zone questions: the generated open ground, and their exported routes. */
@NullMarked
package org.waylight.formats.zones;

import org.jspecify.annotations.NullMarked;
