/** Questions, algorithms and answers, and the parts that all searches share. */
@NullMarked
package org.waylight.engine.search;

import org.jspecify.annotations.NullMarked;
