/** The papers' studies, rerun on any map. */
@NullMarked
package org.waylight.cli.experiment;

import org.jspecify.annotations.NullMarked;
