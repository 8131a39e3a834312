/** The panels for safe regions, and for the trips of a moving client. */
@NullMarked
package org.waylight.app.exits;

import org.jspecify.annotations.NullMarked;
