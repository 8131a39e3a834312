/** Opening, importing, saving and exporting. */
@NullMarked
package org.waylight.app.files;

import org.jspecify.annotations.NullMarked;
