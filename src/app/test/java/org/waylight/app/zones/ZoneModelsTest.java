package org.waylight.app.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waylight.app.ModelCase;
import org.waylight.engine.map.Zone;
import org.waylight.engine.zones.AlphaCurve;
import org.waylight.render.canvas.Palette;

class ZoneModelsTest extends ModelCase {
    @BeforeEach
    void askForARouteThroughAZone() {
        addZone(zoneOnTheWay());
        ask("zone-route");
    }

    @Test
    void theCurveIsKeptWhileOnlyAlphaChanges() {
        DetourModel model = open(new DetourModel(query, panelThread, notices::add));
        AlphaCurve curve = model.curve.get();

        set("alpha", 0.5);

        assertThat(model.curve.get()).isSameAs(curve);
        assertThat(curve.costs().get(0.5)).isCloseTo(model.rivals.get().route().cost(), within(0.01));
        assertThat(model.rivals.get().shortest().length())
                .isLessThanOrEqualTo(model.rivals.get().route().length());
    }

    @Test
    void aPickedZoneTakesItsOwnAlphaAndIsForgottenWhenRemoved() {
        ZoneEditorModel model = open(new ZoneEditorModel(map, query));

        assertThat(model.pickAt(zoneOnTheWay().centre())).isTrue();
        model.setAlpha(OptionalDouble.of(0.25));
        assertThat(model.picked.get().alpha()).hasValue(0.25);

        model.remove();
        assertThat(model.picked.get()).isNull();
        assertThat(map.shown.get().zones()).extracting(Zone::id).doesNotContain("park");
    }

    @Test
    void theGraphIsDrawnAgainWhenItsDroppedEdgesAreHidden() {
        ZoneGraphModel model = open(new ZoneGraphModel(query, playback, panelThread, notices::add));
        assertThat(model.overlay().legend(Palette.DARK)).hasSize(2);

        model.withDropped.set(false);

        assertThat(model.overlay().legend(Palette.DARK)).hasSize(1);
    }
}
