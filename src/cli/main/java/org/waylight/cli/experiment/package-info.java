/** What the experiments share: their settings, the timing of queries, and tables and charts of the results. */
@NullMarked
package org.waylight.cli.experiment;

import org.jspecify.annotations.NullMarked;
