package org.waylight.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.BaseMap;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.FeatureKind;
import org.waylight.engine.map.Incident;
import org.waylight.engine.map.Incidents;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapFeature;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.Structure;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.BackdropPainter;
import org.waylight.render.basemap.IncidentsLayer;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.OtherPlacesLayer;
import org.waylight.render.basemap.PlacesLayer;
import org.waylight.render.basemap.SafetyLayer;
import org.waylight.render.basemap.StreetNamesLayer;
import org.waylight.render.canvas.MapColour;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.canvas.Pixels;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.export.Pictures;
import org.waylight.render.labels.MapLabel;
import org.waylight.render.live.LiveRenderer;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.FramePainter;
import org.waylight.render.trace.Replay;

/** What the base map and the layers on it look like, by the colours of single pixels. */
class BaseMapPictureTest {
    private static final Viewport VIEW = new Viewport(new Point(300, 300), 1.3, 1100, 900, 1);

    /** Four streets each way, 200 m apart, by a sea. The second from the south is a bridge, and the third a tunnel. */
    private static RoadMap town() {
        NetworkBuilder builder = new NetworkBuilder(Projection.centredOn(8, 50));
        for (int i = 0; i < 16; i++) {
            builder.addVertex("v" + i, new Point(200 * (i % 4), 200 * (i / 4)));
            Structure structure = i / 4 == 1 ? Structure.BRIDGE : i / 4 == 2 ? Structure.TUNNEL : Structure.GROUND;
            if (i % 4 > 0) {
                builder.addRoad(
                        road("e" + i, i - 1, i, new RoadInfo("Street " + i / 4, RoadClass.PRIMARY, 0, structure)));
            }
            if (i >= 4) {
                builder.addRoad(road("n" + i, i - 4, i, new RoadInfo("Avenue " + i % 4, RoadClass.RESIDENTIAL, 0)));
            }
        }
        List<MapFeature> features = List.of(
                new MapFeature(FeatureKind.SEA, "", List.of(new Bounds(630, -40, 680, 640).corners())),
                new MapFeature(FeatureKind.PARK, "Green", List.of(new Bounds(220, 420, 380, 580).corners())),
                new MapFeature(
                        FeatureKind.BUILDING,
                        "",
                        List.of(new Bounds(20, 20, 180, 180).corners(), new Bounds(80, 80, 120, 120).corners())),
                new MapFeature(
                        FeatureKind.STREET,
                        new RoadInfo("", RoadClass.MOTORWAY, 0),
                        List.of(List.of(new Point(540, 100), new Point(540, 500)))));
        return RoadMap.of(builder.build())
                .withBaseMap(new BaseMap(features, Optional.of(new Bounds(-40, -40, 680, 640))))
                .withPois(List.of(
                        new Poi("p", "", "cafe", Location.atVertex(5)),
                        new Poi("q", "", "hospital", Location.atVertex(10))));
    }

    private static Road road(String id, int from, int to, RoadInfo info) {
        return new Road(id, from, to, Road.DRAWN_LENGTH, false, List.of(), info, TravelTimes.NONE);
    }

    private static Frame still(RoadMap map, Palette palette, MapLayer... layers) {
        return new Frame(new Backdrop(map, palette, Set.of(layers)), null, 0, -1, null);
    }

    private static Color at(BufferedImage picture, double x, double y) {
        return new Color(picture.getRGB((int) VIEW.screenX(x), (int) VIEW.screenY(y)));
    }

    private static List<MapLabel> labelsOf(Frame frame) {
        try (Pen pen = new Pen(new BufferedImage(1100, 900, BufferedImage.TYPE_INT_RGB), VIEW, Palette.LIGHT)) {
            FramePainter.paintForeground(pen, frame);
            return BackdropPainter.labelsOf(frame.backdrop(), VIEW.scale())
                    .labelsIn(VIEW.bounds())
                    .visibleTo(pen);
        }
    }

    private static long differences(int[] one, int[] other) {
        return IntStream.range(0, one.length)
                .filter(i -> Math.abs((one[i] >> 8 & 0xFF) - (other[i] >> 8 & 0xFF)) > 32)
                .count();
    }

    @ParameterizedTest
    @EnumSource(Palette.class)
    void eachThingHasItsColourAndLiesInItsOrder(Palette palette) {
        BufferedImage picture = Pictures.of(still(town(), palette), VIEW);

        assertThat(at(picture, 660, 300)).isEqualTo(MapColour.WATER.in(palette));
        assertThat(at(picture, 240, 440)).isEqualTo(MapColour.PARK.in(palette));
        assertThat(at(picture, 50, 50)).isEqualTo(MapColour.BUILDING.in(palette));
        assertThat(at(picture, 100, 100)).as("courtyard").isEqualTo(at(picture, 300, 100));
        assertThat(at(picture, -80, 300)).isEqualTo(MapColour.OFF_MAP.in(palette));
        assertThat(at(picture, 540, 200)).as("bridge").isEqualTo(MapColour.MAJOR_ROAD.in(palette));
        assertThat(at(picture, 540, 400)).as("over the tunnel").isEqualTo(MapColour.MOTORWAY.in(palette));
        assertThat(at(picture, 100, 400)).as("tunnel").isNotIn(MapColour.MAJOR_ROAD.in(palette), at(picture, 100, 300));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2})
    void theWindowsTilesAndLabelsMatchAnExportAfterAPan(double density) {
        Frame frame = still(
                withIncidents(town()), Palette.LIGHT, StreetNamesLayer.LAYER, PlacesLayer.LAYER, new IncidentsLayer());
        Viewport view = VIEW.resized(1100, 900, density);
        LiveRenderer renderer = new LiveRenderer(Runnable::run, () -> {});
        renderer.draw(frame, view.panned(421, -233), view.panned(421, -233));

        assertThat(differences(renderer.draw(frame, view, view), Pixels.of(Pictures.of(frame, view))))
                .isLessThan(20);
        assertThat(renderer.wasSharp()).isTrue();
        assertThat(labelsOf(frame)).hasSizeGreaterThan(8);
    }

    @Test
    void namesKeepFromUnderTheWindowsButtons() {
        Frame named = still(town(), Palette.LIGHT, StreetNamesLayer.LAYER);
        int[] nameless = new LiveRenderer(Runnable::run, () -> {}).draw(still(town(), Palette.LIGHT), VIEW, VIEW);
        LiveRenderer renderer = new LiveRenderer(Runnable::run, () -> {});
        List<Rectangle2D> everywhere = List.of(new Rectangle2D.Double(0, 0, VIEW.width(), VIEW.height()));

        assertThat(differences(renderer.draw(named, VIEW, VIEW), nameless)).isGreaterThan(100);
        assertThat(differences(renderer.draw(named, VIEW, VIEW, everywhere), nameless))
                .isZero();
    }

    @Test
    void namesGiveWayToTheRouteWhichHasAColourOfItsOwn() {
        RoadMap map = town();
        Replay replay = Replay.record(
                new Solver(),
                map,
                Query.placed(
                        Catalog.algorithm("route", "dijkstra"),
                        Question.Ends.TWO_ON_ROADS,
                        map.network(),
                        new Point(0, 600),
                        new Point(600, 600)));
        Frame start = new Frame(
                new Backdrop(map, Palette.DARK, Set.of(StreetNamesLayer.LAYER, SafetyLayer.LAYER)),
                replay,
                0,
                -1,
                null);
        Frame end = start.at(replay.trace().size());
        BufferedImage picture = Pictures.of(end, VIEW);

        assertThat(labelsOf(end).size()).isLessThan(labelsOf(start).size());
        assertThat(IntStream.range(30, 570).mapToObj(x -> at(picture, x, 600))).containsOnly(Palette.DARK.route());
        assertThat(end.markCount()).as("the search stays").isGreaterThan(end.firstMark());
    }

    /** Paths leave the start, where a place has this name, in all four directions. */
    private static BufferedImage crossroadsNamed(String name) {
        RoadMap map = town().withPois(IntStream.of(5, 1, 4, 6, 9)
                .mapToObj(vertex -> new Poi("p" + vertex, vertex == 5 ? name : "", "cafe", Location.atVertex(vertex)))
                .toList());
        Replay replay =
                Replay.record(new Solver(), map, Query.of(Catalog.algorithm("nearest", "ine"), Location.atVertex(5)));
        Backdrop backdrop = new Backdrop(map, Palette.DARK, Set.of());
        return Pictures.of(new Frame(backdrop, replay, replay.trace().size(), -1, null), VIEW);
    }

    @Test
    void theNameOfAResultFindsRoomBetweenThePaths() {
        BufferedImage picture = crossroadsNamed("The Crossroads Cafe");

        assertThat(IntStream.range(16, 70)
                        .boxed()
                        .flatMap(metres -> Stream.of(
                                at(picture, 200 + metres, 200),
                                at(picture, 200 - metres, 200),
                                at(picture, 200, 200 + metres),
                                at(picture, 200, 200 - metres))))
                .containsOnly(Palette.DARK.route());
        assertThat(differences(Pixels.of(picture), Pixels.of(crossroadsNamed("Inn"))))
                .as("the name is written")
                .isGreaterThan(100);
    }

    @ParameterizedTest
    @EnumSource(Palette.class)
    void noShadeOfASearchIsNearTheHueOfARoute(Palette palette) {
        ToDoubleFunction<Color> hue =
                colour -> 360 * Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null)[0];
        for (Color route : List.of(palette.route(), palette.otherRoute(), palette.rival(), palette.riskyStretch())) {
            assertThat(DoubleStream.of(0, 0.5, 1)
                            .map(share ->
                                    Math.abs(hue.applyAsDouble(palette.settled(share)) - hue.applyAsDouble(route))))
                    .allMatch(degrees -> degrees > 30);
        }
    }

    @Test
    void onlyRiskyRoadsAreColoured() {
        RoadMap plain = town();
        int[] levels = plain.network()
                .roads()
                .map(road -> road == plain.network().indexOf("e1") ? 2 : 3)
                .toArray();
        RoadMap map = plain.withSafety(Safety.of(5, levels, Safety.Source.GIVEN, Scoring.DEFAULT));
        BufferedImage picture = Pictures.of(still(map, Palette.LIGHT, SafetyLayer.LAYER), VIEW);

        assertThat(at(picture, 100, 0).getRed() - at(picture, 100, 0).getBlue()).isGreaterThan(60);
        assertThat(at(picture, 300, 0)).isEqualTo(MapColour.MAJOR_ROAD.in(Palette.LIGHT));
    }

    /** Ten at one spot, and one at another. */
    private static RoadMap withIncidents(RoadMap map) {
        return map.withIncidents(new Incidents(IntStream.range(0, 11)
                .mapToObj(i -> new Incident(new Point(i == 0 ? 100 : 300, 300), "", 1, null, null))
                .toList()));
    }

    @Test
    void heatGrowsWithTheIncidentsAndFadesWithDistance() {
        BufferedImage picture = Pictures.of(still(withIncidents(town()), Palette.LIGHT, new IncidentsLayer()), VIEW);

        assertThat(Stream.of(at(picture, 300, 300), at(picture, 310, 300), at(picture, 110, 300), at(picture, 160, 300))
                        .map(Color::getGreen)
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aPlaceThatIsNotSearchedForRecedesAndOneThatIsShowsOnce() {
        RoadMap cafes = town().withOnlyPois(poi -> poi.kind().equals("cafe"));

        assertThat(labelsOf(still(cafes, Palette.LIGHT, PlacesLayer.LAYER))).hasSize(1);
        assertThat(labelsOf(still(cafes, Palette.LIGHT, PlacesLayer.LAYER, OtherPlacesLayer.LAYER)))
                .hasSize(2);
        assertThat(labelsOf(still(town(), Palette.LIGHT, PlacesLayer.LAYER, OtherPlacesLayer.LAYER)))
                .hasSize(2);
    }
}
