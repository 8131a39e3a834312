/** Reads the keys of batch requests into typed values. Plain maps, projects and lessons use the same keys. */
@NullMarked
package org.waylight.formats.request;

import org.jspecify.annotations.NullMarked;
