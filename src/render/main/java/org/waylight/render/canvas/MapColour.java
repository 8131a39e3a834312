package org.waylight.render.canvas;

import java.awt.Color;

/** The colours of the base map in both themes. They are all quiet, so that the {@link Palette}'s own stand out. */
public enum MapColour {
    OFF_MAP(0x0B0E12, 0xE3E2DE),

    /** The land of a map with no buildings, which has nothing else to set its white streets off. */
    BARE_LAND(0x12161C, 0xEDEAE3),
    MAP_EDGE(0x232A35, 0xD5D2CA),
    BUILT_UP(0x171C24, 0xECE8E0),
    AREA(0x1A202A, 0xE4E2DE),
    PARK(0x15261F, 0xDAE9CF),
    WOOD(0x142B1F, 0xCCE0C0),
    SAND(0x26251D, 0xF4ECD4),
    WATER(0x112A41, 0xBEDAE9),
    STREAM(0x1A3E5E, 0xA9CFE4),
    SQUARE(0x1A1F27, 0xFBFAF7),
    BUILDING(0x1E242E, 0xE5E0D7),
    BUILDING_EDGE(0x29313D, 0xD7D0C4),
    MINOR_ROAD(0x2F3845, 0xFFFFFF),
    MAJOR_ROAD(0x414C5D, 0xFFFFFF),
    MOTORWAY(0x505C6F, 0xFFF9EA),
    MINOR_CASING(0x0E1116, 0xDAD4C9),
    MAJOR_CASING(0x0E1116, 0xC9C2B4),
    BRIDGE_CASING(0x05070A, 0xA9A294),

    /** A road that is too thin for a casing is one line, of this colour or the next. */
    MINOR_LINE(0x313A48, 0xD2CCC0),
    MAJOR_LINE(0x566276, 0xB0A898),
    PATH(0x384251, 0xCBC4B6),
    RAILWAY(0x454E5C, 0xB9B5AE),
    STREET_NAME(0xA3AFBF, 0x625F59),
    DISTRICT_NAME(0x8F9CAF, 0x77808C),
    TOWN_NAME(0xD0D8E4, 0x3B424D),
    GREEN_NAME(0x76A68A, 0x4C7444),
    WATER_NAME(0x6C9CC4, 0x3F7394),

    /** The icon of a place that is searched for. */
    PLACE(0xC9D3E1, 0x3F4856),
    OTHER_PLACE(0x6F7C8E, 0x948F85);

    private final Color dark;
    private final Color light;

    MapColour(int dark, int light) {
        this.dark = new Color(dark);
        this.light = new Color(light);
    }

    public Color in(Palette palette) {
        return palette == Palette.DARK ? dark : light;
    }
}
