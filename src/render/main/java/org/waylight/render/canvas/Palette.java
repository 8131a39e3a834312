package org.waylight.render.canvas;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;

/** The map's colours. Each ramp also runs from dark to light, so it can be read without telling hues apart. */
public enum Palette {
    DARK,
    LIGHT;

    private static final List<Color> DARK_LEVELS = colours(0xE0344F, 0xF47B35, 0xF9B233, 0xF7E26B, 0xFFFCE6);
    private static final List<Color> LIGHT_LEVELS = colours(0xC0212B, 0xF0742A, 0xF6A92B, 0xF8D55E, 0xFFF0A0);
    private static final List<Color> DARK_SEARCH = colours(0x14807C, 0x1DB89F, 0x4DF0C0);
    private static final List<Color> LIGHT_SEARCH = colours(0x56C2B4, 0x16A594, 0x008A73);

    /** Okabe and Ito's colours for colour-blind readers, with a violet for their black. */
    private static final List<Color> DARK_GROUPS =
            colours(0xE69F00, 0x56B4E9, 0x00B884, 0xE8DC4A, 0x3D86E8, 0xE8692A, 0xDD85B6, 0x9D86F0);

    private static final List<Color> LIGHT_GROUPS =
            colours(0xD98F00, 0x3BA3DE, 0x009E73, 0xA39A00, 0x0060A8, 0xD55E00, 0xCC6FA4, 0x6B4FD0);

    private static final List<Color> DARK_CONGESTION = colours(0x24454F, 0x8A6A2C, 0xE06A2B, 0xFF4F6E);
    private static final List<Color> LIGHT_CONGESTION = colours(0xB4D5D6, 0xEDB44C, 0xDD5A1E, 0x8F0A34);
    /** From viridis. */
    private static final List<Color> DARK_TIME = colours(0xDDE340, 0x5EC962, 0x21A19C, 0x3B6AA8, 0x5A3A8E);

    private static final List<Color> LIGHT_TIME = colours(0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xD4C62A);

    public Color background() {
        return pick(0x12161C, 0xF6F4EF);
    }

    public Color minorRoad() {
        return pick(0x272F3A, 0xD3D8E0);
    }

    public Color majorRoad() {
        return pick(0x455163, 0xA9B2C0);
    }

    public Color text() {
        return pick(0xE9EEF5, 0x1B222C);
    }

    public Color mutedText() {
        return pick(0x93A0B2, 0x566273);
    }

    public Color card() {
        return pick(0x161B22, 0xFFFFFF);
    }

    public Color cardEdge() {
        return pick(0x303843, 0xCDD3DC);
    }

    public Color accent() {
        return pick(0x2F81F7, 0x0A62D0);
    }

    public Color frontier() {
        return pick(0xD8FFF2, 0x06473F);
    }

    public Color pruned() {
        return pick(0xF07CE0, 0xB81CA0);
    }

    public Color incident() {
        return pick(0xFF4470, 0xEB2F5B);
    }

    /** A road outside the area that the incidents cover. It is on no ramp, so that it passes for no level. */
    public Color noData() {
        return pick(0x66748A, 0x7C8798);
    }

    /** A line that an algorithm draws. */
    public Color figure() {
        return pick(0xFFFCE6, 0x2A2F38);
    }

    /** The path that the debugger stands on. */
    public Color currentPath() {
        return pick(0xFFD166, 0xE08600);
    }

    /** The path that is selected in the debugger. */
    public Color selectedPath() {
        return pick(0xA98BFF, 0x6639BA);
    }

    public Color zone() {
        return pick(0x84BD5A, 0x4F9416);
    }

    public Color exposed() {
        return pick(0xFF8A3D, 0xE8590C);
    }

    /** The outline that sets a path off from what lies under it. */
    public Color casing() {
        return pick(0x0A0D12, 0xFFFFFF);
    }

    /** The route or the paths of an answer. No search is ever blue, so that neither is taken for the other. */
    public Color route() {
        return pick(0x4C9AFF, 0x0A62D0);
    }

    public Color level(int level, int levels) {
        return ramp(this == DARK ? DARK_LEVELS : LIGHT_LEVELS, levels == 1 ? 1 : (level - 1.0) / (levels - 1));
    }

    /** One of a few colours that only tell things apart, such as cells. */
    public Color group(int index) {
        return (this == DARK ? DARK_GROUPS : LIGHT_GROUPS).get(index % DARK_GROUPS.size());
    }

    /** From 0 (free) to 1 (jammed). */
    public Color congestion(double share) {
        return ramp(this == DARK ? DARK_CONGESTION : LIGHT_CONGESTION, share);
    }

    /** From 0 (at once) to 1 (the longest). */
    public Color time(double share) {
        return ramp(this == DARK ? DARK_TIME : LIGHT_TIME, share);
    }

    /**
     * The largest component's colour is its own, so that any that breaks away from it shows. None is blue or green,
     * since a route and a search lie over them.
     */
    public Color component(int rank) {
        return group(rank == 0 ? 7 : List.of(0, 6, 3, 5).get((rank - 1) % 4));
    }

    /** The paths of a second answer, shown beside the first. */
    public Color rival() {
        return pick(0xCBA8FF, 0x8A4FD8);
    }

    /** One of two searches that run side by side: 0 from the start, and 1 from the destination. */
    public Color side(int number) {
        return number == 0 ? settled(0.65) : pick(0xF2953A, 0xD9650B);
    }

    /** An edge of a hierarchy that stands for several roads. */
    public Color shortcut() {
        return pick(0xB48CFF, 0x7B3FD0);
    }

    /** A landmark, and the triangle that it makes. */
    public Color landmark() {
        return pick(0xC9A6FF, 0x6B35C9);
    }

    /** The routes that are not chosen. */
    public Color otherRoute() {
        return pick(0x9AA9BF, 0x7096DB);
    }

    /** The risky stretches of a chosen route. */
    public Color riskyStretch() {
        return pick(0xFFC23D, 0xFFB000);
    }

    /** A settled road, from 0 (the first) to 1 (the last). */
    public Color settled(double share) {
        return ramp(this == DARK ? DARK_SEARCH : LIGHT_SEARCH, share);
    }

    public static Color mix(Color from, Color to, double share) {
        return new Color(
                mix(from.getRed(), to.getRed(), share),
                mix(from.getGreen(), to.getGreen(), share),
                mix(from.getBlue(), to.getBlue(), share));
    }

    public static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }

    private Color pick(int dark, int light) {
        return new Color(this == DARK ? dark : light);
    }

    private static Color ramp(List<Color> stops, double share) {
        double position = share * (stops.size() - 1);
        int below = Math.min(stops.size() - 2, (int) position);
        return mix(stops.get(below), stops.get(below + 1), position - below);
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + (to - from) * share);
    }

    private static List<Color> colours(int... rgb) {
        return Arrays.stream(rgb).mapToObj(Color::new).toList();
    }
}
