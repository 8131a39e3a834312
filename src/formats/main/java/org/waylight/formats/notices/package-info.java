/** The licences and credits of the libraries, fonts and data that Waylight ships. */
@NullMarked
package org.waylight.formats.notices;

import org.jspecify.annotations.NullMarked;
