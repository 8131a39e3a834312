package org.waylight.engine.map;

import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * Something that was recorded at a point, such as a crime or a crash.
 *
 * @param kind empty if unknown
 * @param weight how many incidents it counts as; finite, and not negative
 * @param date null if unknown
 * @param time null if unknown
 */
public record Incident(Point point, String kind, double weight, @Nullable LocalDate date, @Nullable LocalTime time) {}
