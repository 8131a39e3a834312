package org.waylight.app.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

    @ParameterizedTest
    @ValueSource(strings = {"zone-route", "zone-crossing"})
    void theLastCurveStaysUntilTheNextHasALineAndThatOneGrowsPointByPoint(String question) {
        ask(question);
        DetourModel model = open(new DetourModel(query, panelThread, notices::add));
        AlphaCurve last = model.curve.get();
        List<AlphaCurve> shown = new ArrayList<>();
        model.curve.addListener((property, before, now) -> shown.add(now));

        query.moveEnd(START.towards(END, 0.6), false);
        settle();

        AlphaCurve whole = model.curve.get();
        assertThat(whole).isNotEqualTo(last);
        assertThat(shown).doesNotContainNull().allSatisfy(part -> {
            assertThat(whole.costs()).containsAllEntriesOf(part.costs());
            assertThat(part.ceiling()).isEqualTo(whole.ceiling());
        });
        assertThat(shown.stream().map(part -> part.costs().size()).distinct())
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(2, whole.costs().size()).boxed().toList());
    }

    @Test
    void aCurveThatIsOvertakenShowsNoMoreOfItself() {
        DetourModel model = open(new DetourModel(query, panelThread, notices::add));
        AlphaCurve last = model.curve.get();
        query.moveEnd(START.towards(END, 0.6), false);
        ui.runUntil(() -> !last.equals(model.curve.get()));
        List<AlphaCurve> shown = new ArrayList<>();
        model.curve.addListener((property, before, now) -> shown.add(now));

        query.moveEnd(END, false);
        settle();

        assertThat(model.curve.get()).isEqualTo(last);
        assertThat(shown.stream().dropWhile(part -> part.ceiling() != last.ceiling()))
                .allMatch(part -> part.ceiling() == last.ceiling());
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
