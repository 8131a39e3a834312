/** GPX 1.1: tracks to drive along, and answers for a satnav. */
@NullMarked
package org.waylight.formats.gpx;

import org.jspecify.annotations.NullMarked;
