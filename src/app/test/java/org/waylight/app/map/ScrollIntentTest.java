package org.waylight.app.map;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.ScrollEvent;
import org.junit.jupiter.api.Test;

class ScrollIntentTest {
    private static final long SECOND = 1_000_000_000;

    private final ScrollIntent intent = new ScrollIntent();

    /** A notch of a wheel is 40. */
    private static ScrollEvent scroll(double dx, double dy, boolean withControl) {
        return new ScrollEvent(
                ScrollEvent.SCROLL,
                0,
                0,
                0,
                0,
                false,
                withControl,
                false,
                false,
                false,
                false,
                dx,
                dy,
                dx,
                dy,
                40,
                40,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null);
    }

    @Test
    void wholeNotchesZoomUnlessTheyArePartOfAGesture() {
        assertThat(intent.pans(scroll(0, 80, false), 0)).isFalse();
        intent.setInGesture(true);
        assertThat(intent.pans(scroll(0, 80, false), SECOND)).isTrue();
    }

    @Test
    void fingersGoOnPanningUntilTheyPause() {
        assertThat(intent.pans(scroll(0, 7, false), 0)).isTrue();
        assertThat(intent.pans(scroll(0, 40, false), SECOND / 10)).isTrue();
        assertThat(intent.pans(scroll(0, 40, false), 2 * SECOND)).isFalse();
        assertThat(intent.pans(scroll(40, 0, false), 3 * SECOND)).isTrue();
    }

    @Test
    void aPinchThatComesAsScrollingZooms() {
        assertThat(intent.pans(scroll(0, 7, true), 0)).isFalse();
    }
}
