package org.waylight.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waylight.app.ModelCase;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.trace.Breakpoint;

class PlaybackTest extends ModelCase {
    @BeforeEach
    void runAPlainSearch() {
        query.play(Nearest.byExpansion());
        settle();
    }

    @Test
    void playingStopsAtABreakpointAndGoesOnFromThere() {
        playback.toggle(Breakpoint.parse("report"));

        playback.advance(100);
        assertThat(playback.playing.get()).isFalse();
        assertThat(playback.position.get()).isEqualTo(query.replay.get().trace().positionOfResult(0));

        playback.toggle();
        playback.advance(100);
        assertThat(playback.position.get()).isEqualTo(query.replay.get().trace().positionOfResult(1));
    }

    @Test
    void stridesGoBothWaysAndStopAtTheEnds() {
        playback.nextResult();
        playback.nextResult();
        playback.previousResult();
        assertThat(playback.position.get()).isEqualTo(query.replay.get().trace().positionOfResult(0));

        playback.previousResult();
        assertThat(playback.position.get()).isZero();

        playback.seek(Integer.MAX_VALUE);
        playback.toggle();
        assertThat(playback.position.get()).isZero();
        assertThat(playback.playing.get()).isTrue();
    }
}
