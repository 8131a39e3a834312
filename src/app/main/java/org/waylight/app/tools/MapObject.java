package org.waylight.app.tools;

/**
 * Something on the map that is neither a road nor a place, such as a zone.
 *
 * @param description its line in the hover card
 * @param remove takes it off the map
 */
public record MapObject(String description, Runnable remove) {}
