/** Exports maps, roads and answers, in whichever registered format a file's name asks for. */
@NullMarked
package org.waylight.formats.export;

import org.jspecify.annotations.NullMarked;
