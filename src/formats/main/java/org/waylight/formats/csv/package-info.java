/** Tables with a position in each row: CSV, TSV, and the sheets of spreadsheets. */
@NullMarked
package org.waylight.formats.csv;

import org.jspecify.annotations.NullMarked;
