package org.waylight.engine.map;

/** What a feature of the {@link BaseMap} stands for. */
public enum FeatureKind {
    /** Land that is given to homes, shops or industry. */
    BUILT_UP(Form.AREA),

    /** An area of the user's own, of no known kind. */
    AREA(Form.AREA),

    /** Open green land: a park, a garden, a pitch, a cemetery or a meadow. */
    PARK(Form.AREA),
    WOOD(Form.AREA),
    SAND(Form.AREA),
    SEA(Form.AREA),
    WATER(Form.AREA),

    /** Paved ground: a square, a platform or a pier. */
    SQUARE(Form.AREA),
    BUILDING(Form.AREA),
    RIVER(Form.LINE),
    STREAM(Form.LINE),
    PIER(Form.LINE),
    RAILWAY(Form.LINE),
    TRAMWAY(Form.LINE),

    /** A street that is not among the map's roads, such as a motorway on a map for walking. */
    STREET(Form.LINE),

    /** The direction of the traffic on a street that the map's own traveller may follow both ways, or not at all. */
    ONE_WAY(Form.LINE),

    /** A line of the user's own, of no known kind. */
    LINE(Form.LINE),
    CITY(Form.POINT),
    TOWN(Form.POINT),
    VILLAGE(Form.POINT),
    DISTRICT(Form.POINT),
    NEIGHBOURHOOD(Form.POINT),
    PEAK(Form.POINT),

    /** A shop, a stop or a sight where it really stands. A {@link Poi} is moved onto its road. */
    PLACE(Form.POINT);

    /** The geometry that features of a kind have. */
    public enum Form {
        AREA,
        LINE,
        POINT
    }

    private final Form form;

    FeatureKind(Form form) {
        this.form = form;
    }

    public Form form() {
        return form;
    }
}
