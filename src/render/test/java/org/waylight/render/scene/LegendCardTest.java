package org.waylight.render.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.canvas.Viewport;

class LegendCardTest {
    private static final LegendEntry ENTRY = LegendEntry.line(Color.BLUE, "risky stretch");

    private static Rectangle2D boxOf(List<LegendEntry> entries, int viewWidth, Rectangle2D... controls) {
        BufferedImage picture = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        try (Pen pen = new Pen(picture, Viewport.of(viewWidth, 600, 1), Palette.LIGHT)) {
            List.of(controls).forEach(pen::obscure);
            return new LegendCard(pen, entries, 0).box();
        }
    }

    @Test
    void entriesShareALineUntilItWouldReachTheButtons() {
        Rectangle2D wide = boxOf(Collections.nCopies(10, ENTRY), 1260);
        Rectangle2D narrow = boxOf(Collections.nCopies(10, ENTRY), 940);

        assertThat(List.of(wide.getX(), wide.getY())).containsOnly(12.0);
        assertThat(wide.getHeight()).isEqualTo(boxOf(List.of(ENTRY), 1260).getHeight());
        assertThat(narrow.getHeight()).isBetween(wide.getHeight() + 1, 2 * wide.getHeight());
        assertThat(narrow.getWidth())
                .isEqualTo(boxOf(Collections.nCopies(5, ENTRY), 940).getWidth());
    }

    @Test
    void itWrapsBeforeAPageOfControlsButIgnoresWhatLiesLower() {
        List<LegendEntry> entries = Collections.nCopies(6, ENTRY);
        Rectangle2D page = new Rectangle2D.Double(532, 12, 340, 500);
        Rectangle2D tools = new Rectangle2D.Double(12, 92, 36, 200);

        assertThat(boxOf(entries, 930).intersects(page)).isTrue();
        assertThat(boxOf(entries, 930, page).intersects(page)).isFalse();
        assertThat(boxOf(entries, 930, tools)).isEqualTo(boxOf(entries, 930));
    }

    @Test
    void aRampStaysWithItsWordsEvenWhereTheyDoNotFit() {
        List<LegendEntry> ramp = LegendEntry.scale("free", 3, step -> Color.RED, "jammed");

        assertThat(boxOf(ramp, 220)).isEqualTo(boxOf(ramp, 1260));
    }

    @Test
    void aLongRampIsSetSmallerRatherThanRunOffANarrowMap() {
        List<LegendEntry> ramp =
                LegendEntry.scale("risky roads: level 1", 6, step -> Color.RED, "to 6 of 10 (modelled)");

        assertThat(boxOf(ramp, 1260).getMaxX()).isGreaterThan(300);
        assertThat(boxOf(ramp, 300).getMaxX()).isLessThanOrEqualTo(300);
    }

    @Test
    void anEmptyLegendTakesNoRoom() {
        assertThat(boxOf(List.of(), 940).isEmpty()).isTrue();
    }
}
