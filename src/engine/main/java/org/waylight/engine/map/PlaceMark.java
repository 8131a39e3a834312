package org.waylight.engine.map;

/**
 * What a picture shows of a {@link Poi}.
 *
 * @param name empty if it has none
 */
public record PlaceMark(Point point, String name, String kind) {}
