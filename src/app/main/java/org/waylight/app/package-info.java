/** The window: it is put together here, from the views, over the models. */
@NullMarked
package org.waylight.app;

import org.jspecify.annotations.NullMarked;
