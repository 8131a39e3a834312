package org.waylight.app.model;

import org.waylight.engine.search.Question;

/** What a click on the map does. */
public enum Tool {
    START("Set the start", "1", ""),
    PLACE("Add or move a place", "2", "Click a road to add a place, or drag a place to move it."),
    REMOVE("Remove a place", "3", "Click a place to remove it, or a zone if they are shown."),
    PAINT("Repaint a road", "4", "Click or drag over roads to give them"),
    CLOSE("Close a road", "5", "Click a road to close it. Its places go with it."),
    DRAW("Draw a road", "6", "Click two junctions to join them by a road of"),
    ZONE("Draw or move a zone", "7", "Drag to draw a round zone. Drag a zone to move it, or its border to resize it."),
    POLYGON("Draw a polygon zone", "8", "Click each corner, then the first one again.");

    private final String title;
    private final String key;
    private final String hint;

    Tool(String title, String key, String hint) {
        this.title = title;
        this.key = key;
        this.hint = hint;
    }

    public String title() {
        return title;
    }

    public String key() {
        return key;
    }

    /** If the tool {@link #usesLevel}, that ends the sentence. */
    public String hint() {
        return hint;
    }

    public boolean isForZones() {
        return this == ZONE || this == POLYGON;
    }

    /** Whether it gets a button. The menu has every tool. */
    public boolean suits(Question question) {
        return question.usesZones() ? this != PLACE && this != PAINT : !isForZones();
    }

    public boolean usesLevel() {
        return this == PAINT || this == DRAW;
    }
}
