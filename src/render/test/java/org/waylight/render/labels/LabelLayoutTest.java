package org.waylight.render.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.canvas.Pixels;
import org.waylight.render.canvas.Viewport;

/** The lazy layout against the plain greedy one, and the lettering that it places. */
class LabelLayoutTest {
    private static final Bounds WORLD = new Bounds(0, 0, 2000, 2000);
    private static final Lettering PLAIN = new Lettering(Fonts.regular(12), Color.BLACK, Color.WHITE);

    private static List<MapLabel> randomLabels(Random random) {
        return IntStream.range(0, 1500)
                .mapToObj(i -> new MapLabel(
                        new Point(2000 * random.nextDouble(), 2000 * random.nextDouble()),
                        PLAIN.along(
                                new Lettering.Line("x", PLAIN.font(), 20 + random.nextInt(200)),
                                new Baseline(new Point(0, 0), random.nextGaussian(), 0)),
                        MapLabel.Tier.values()[random.nextInt(3)],
                        random.nextInt(4),
                        new MapLabel.Spacing("name " + random.nextInt(40), random.nextInt(320))))
                .toList();
    }

    @Test
    void anyViewInAnyOrderGetsTheGreedyChoiceOfTheWholeMap() {
        for (int seed = 0; seed < 5; seed++) {
            Random random = new Random(seed);
            double scale = 0.5 + random.nextDouble();
            List<MapLabel> all = randomLabels(random);
            List<MapLabel> greedy = new ArrayList<>();
            all.stream().sorted(MapLabel.BY_IMPORTANCE).forEach(label -> {
                if (greedy.stream().noneMatch(shown -> shown.conflictsWith(label, scale))) {
                    greedy.add(label);
                }
            });
            LabelLayout layout = new LabelLayout(List.of((area, labels) -> all.forEach(labels)), scale);

            assertThat(greedy.size()).isBetween(50, 1000);
            for (int view = 0; view < 6; view++) {
                Bounds area = view == 5 ? WORLD : Bounds.around(all.get(view).anchor, 250);
                assertThat(layout.labelsIn(area).labels())
                        .containsExactlyElementsOf(greedy.stream()
                                .filter(label -> area.contains(label.anchor.x(), label.anchor.y()))
                                .toList());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6, 1.5, 2.5, 3.14, 4, 5.5})
    void aNameReadsFromLeftToRightWhicheverWayItsStreetRuns(double angle) {
        Polyline street = new Polyline(
                List.of(new Point(500, 500), new Point(500 + 300 * Math.cos(angle), 500 + 300 * Math.sin(angle))));

        assertThat(street.slotsIn(WORLD, 1, 80))
                .isNotEmpty()
                .allMatch(slot -> Math.cos(slot.baseline().heading()) >= 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aNameFollowsABendButNotACorner(int side) {
        Polyline bend = new Polyline(IntStream.rangeClosed(-10, 10)
                .mapToObj(i -> new Point(500 + 200 * Math.sin(i / 25.0), 500 + side * 200 * Math.cos(i / 25.0)))
                .toList());
        Polyline corner = new Polyline(List.of(new Point(0, 0), new Point(60, 0), new Point(60, 60)));

        assertThat(bend.slotsIn(WORLD, 1, 100))
                .isNotEmpty()
                .allSatisfy(slot -> assertThat(slot.baseline().curvature()).isCloseTo(side / 200.0, within(5e-4)));
        assertThat(corner.slotsIn(WORLD, 1, 100)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Töölönlahdenkatu",
                "Невский проспект",
                "Οδός Ερμού",
                "Đường Nguyễn Huệ",
                "Gardens of the Inner Temple"
            })
    void aNameIsDrawnWithinItsFootprint(String name) {
        MapLabel label = new MapLabel(
                new Point(0, 0),
                PLAIN.block(name, 0, false).orElseThrow(),
                MapLabel.Tier.TOWN,
                0,
                MapLabel.Spacing.NONE);
        BufferedImage picture = new BufferedImage(400, 200, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = picture.createGraphics();
        graphics.translate(200, 100);
        label.paint(graphics);
        List<Point> ink = IntStream.range(0, 400 * 200)
                .filter(i -> Pixels.of(picture)[i] == Color.BLACK.getRGB())
                .mapToObj(i -> new Point(i % 400 - 200, i / 400 - 100))
                .toList();

        assertThat(ink).hasSizeGreaterThan(50);
        assertThat(label.footprint.bounds().contains(Bounds.of(ink))).isTrue();
    }

    @Test
    void aNameThatCannotBeWrittenIsLeftOutAndNotDrawnAsBoxes() {
        assertThat(PLAIN.measure(Character.toString(0x10FFF0))).isEmpty();
        assertThat(PLAIN.block(" \n", 0, false)).isEmpty();
        assertThat(PLAIN.block("", 0, false)).isEmpty();
        assertThat(PLAIN.block("W".repeat(5000), 0, false)).isEmpty();
    }

    @Test
    void anIconStaysWhenOnlyItsNameIsCovered() {
        Viewport view = new Viewport(new Point(0, 0), 1, 200, 200, 1);
        MapLabel icon = new MapLabel(
                new Point(0, 0),
                new Drawing(Footprint.disc(9), graphics -> {}),
                MapLabel.Tier.FEW_PLACES,
                1,
                MapLabel.Spacing.NONE);
        MapLabel named = icon.plus(PLAIN.block("Library", 14, true).orElseThrow());
        PlacedLabels placed = new LabelLayout(
                        List.of((area, labels) -> List.of(icon, named).forEach(labels)), 1)
                .labelsIn(view.bounds());

        try (Pen pen = new Pen(new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB), view, Palette.LIGHT)) {
            assertThat(placed.visibleTo(pen)).containsExactly(named);
            pen.reserve(new Rectangle2D.Double(0, 120, 200, 4));
            assertThat(placed.visibleTo(pen)).containsExactly(icon);
            pen.reserving(() -> pen.disc(100, 100, 3, Color.BLUE));
            assertThat(placed.visibleTo(pen)).isEmpty();
        }
    }
}
