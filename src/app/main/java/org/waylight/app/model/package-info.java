/**
 * The state that all views of a window share: the map, the query, the timeline and the view. It knows no question by
 * name.
 */
@NullMarked
package org.waylight.app.model;

import org.jspecify.annotations.NullMarked;
