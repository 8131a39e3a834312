/** One panel for each {@link org.waylight.app.model.Study}, and the tabs that choose among them. */
@NullMarked
package org.waylight.app.studies;

import org.jspecify.annotations.NullMarked;
