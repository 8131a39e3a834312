package org.waylight.engine.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.RandomEdits;
import org.waylight.engine.TestMaps;
import org.waylight.engine.cells.CellRegions;
import org.waylight.engine.map.Homes;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.WeightedPoint;
import org.waylight.engine.search.Query;
import org.waylight.engine.verify.SmallMaps;

class AccessTest extends AccessCase {
    @Test
    void theHeadlineCountsThePartOfARoadThatIsWithinTheLimit() {
        AccessMap access = ask(TOWN, "within", 220);

        // All of a-b and b-c, 120 m of b-d, and 20 m each of d-c and c-e, out of 750 m.
        assertThat(access.weightWithin()).isEqualTo(360);
        assertThat(new AccessWords(access).headline()).isEqualTo("48% of streets are within 220 m of a place");
    }

    @Test
    void theIndexIsTheDefaultOnlyForManyPlacesByDistanceOnALargeMap() {
        RoadMap street = TestMaps.parse(
                1,
                IntStream.range(0, 50_000)
                        .mapToObj(junction -> junction + "-" + (junction + 1) + " 10 1")
                        .toArray(String[]::new));
        Query tenth = Query.ofWholeMap(new MultiSourceSearch()).with("k", 10);

        assertThat(Catalog.byDefault(street, tenth).algorithm().id()).isEqualTo("knn-index");
        assertThat(List.of(
                        Catalog.byDefault(TOWN, tenth),
                        Catalog.byDefault(street, tenth.with("k", 9)),
                        Catalog.byDefault(street, tenth.with("by", "time")),
                        Catalog.byDefault(street, tenth.with("minLevel", 2))))
                .allMatch(query -> query.algorithm().id().equals("multi-source"));
    }

    @Test
    void keepingOffRiskyRoadsCutsADistrictOffAndSendsAnotherRound() {
        AccessMap safe = ask(TOWN, "minLevel", 2, "within", 220);

        Detours detours = Detours.of(solver, safe);

        assertThat(safe.weightIn(Bands.TOO_RISKY)).isEqualTo(150);
        assertThat(safe.weightIn(Bands.CUT_OFF)).isEqualTo(200);
        assertThat(detours.cutOff())
                .map(district -> idsOf(TOWN, district.roads()))
                .containsExactly(List.of("e-f"));
        // From the middle of d-c it is 325 m by d, and 275 m by c.
        assertThat(detours.longest()).map(Detours.Detour::extra).containsExactly(50_000L);
        assertThat(new AccessWords(safe).wayFrom(TestMaps.at(TOWN, "c"))).startsWith("400 m to ");
        assertThat(new AccessWords(safe).wayFrom(TestMaps.at(TOWN, "b-c:50"))).isEqualTo("Too risky to use");
    }

    @Test
    void theSecondNearestPlaceMayBeNearerInsideARoadThanAtEitherEnd() {
        RoadMap map = TestMaps.parse(1, "a-b 100 1", "p@a", "q@b");

        AccessMap access = ask(map, "k", 2, "within", 60);

        assertThat(access.costAt(0)).isEqualTo(100_000);
        assertThat(access.field().costAt(0, 50_000)).isEqualTo(50_000);
        assertThat(access.weightWithin()).isEqualTo(20);
    }

    @Test
    void homesAreCountedByTheirWeightsInThePlaceOfStreets() {
        Function<String, Point> at = place -> TOWN.network().pointAt(TestMaps.at(TOWN, place));
        RoadMap map = TOWN.withHomes(new Homes(List.of(
                new WeightedPoint(at.apply("a"), 30),
                new WeightedPoint(at.apply("f"), 60),
                new WeightedPoint(new Point(1e6, 0), 10))));

        AccessMap access = ask(map, "within", 220);

        assertThat(new AccessWords(access).headline()).startsWith("30% of people live within");
        assertThat(access.weightIn(Bands.CUT_OFF)).isEqualTo(10);
    }

    @Test
    void tooFewPlacesAndTooHighALevelAreExplained() {
        Query query = Query.ofWholeMap(new MultiSourceSearch());

        assertThat(solver.answer(TOWN, query.with("k", 2)).remark())
                .hasValue("This map has only 1 place to reach. Lower k.");
        assertThat(solver.answer(TOWN, query.with("minLevel", 4)).remark().orElseThrow())
                .contains("level 3");
    }

    @ParameterizedTest
    @CsvSource({
        "school, 1, a school",
        "atm, 1, an ATM",
        "university, 1, a university",
        "toilets, 1, toilets",
        "pharmacy, 3, 3 pharmacies",
        "bus_stop, 2, 2 bus stops",
        "church, 2, 2 churches"
    })
    void theHeadlineNamesTheKindOfPlace(String kind, int k, String words) {
        RoadMap map = TOWN.withPois(List.of(new Poi("p", "", kind, Location.atVertex(0))));

        assertThat(new AccessWords(ask(map, "k", k)).goal()).isEqualTo(words);
    }

    @Test
    void aPercentageIsNeverRoundedToNothingOrToAll() {
        assertThat(DoubleStream.of(0, 0.001, 0.5, 0.999, 1).mapToObj(AccessWords::percentOf))
                .containsExactly("0%", "<1%", "50%", ">99%", "100%");
    }

    @Test
    void anyPointCostsWhatBruteForceFindsAndItsWayCostsTheSame() {
        forRandomAnswers(300, (access, random) -> {
            RoadMap map = access.map();
            Location start = SmallMaps.somewhere(random, map);
            long cost = access.field().costAt(start);
            List<Leg> way = access.field().wayFrom(start);

            assertThat(cost).isEqualTo(AccessReference.costFrom(map, access.query(), start));
            assertThat(way.stream()
                            .mapToLong(leg -> access.field().costs().cost(leg.arc(), leg.lengthMm()))
                            .sum())
                    .isEqualTo(cost == JunctionCosts.NO_WAY ? 0 : cost);
        });
    }

    /** A cut is rounded to a millimetre, so a point right beside one is passed over. */
    @Test
    void everyPieceOfARoadLiesInItsBand() {
        forRandomAnswers(300, (access, random) -> access.map().network().roads().forEach(road -> {
            List<CellRegions.Piece> pieces = access.bands().piecesOf(road);
            assertThat(pieces.stream().mapToInt(piece -> piece.leg().lengthMm()).sum())
                    .isEqualTo(access.map().network().lengthMm(road));
            for (CellRegions.Piece piece : pieces) {
                assertThat(IntStream.iterate(
                                piece.leg().fromMm() + 2, mm -> mm < piece.leg().toMm() - 1, mm -> mm + 97))
                        .allMatch(mm -> access.bands().bandAt(Location.onRoad(road, mm)) == piece.cell());
            }
        }));
    }

    @Test
    void theEndsOfARoadBoundTheCostOfEveryPointOnIt() {
        forRandomAnswers(600, (access, random) -> access.map().network().roads().forEach(road -> {
            AccessField field = access.field();
            int offsetMm = random.nextInt(access.map().network().lengthMm(road) + 1);
            long cost = field.costAt(road, offsetMm);

            assertThat(cost).isBetween(field.leastOn(road), field.mostOn(road));
            assertThat(field.isWithin(road, offsetMm, cost)).isTrue();
            assertThat(field.isWithin(road, offsetMm, cost - 1)).isFalse();
        }));
    }

    @Test
    void addingOnePlaceToAnAnswerGivesWhatAWholeSearchDoes() {
        forRandomAnswers(400, (access, random) -> {
            RoadMap more = MapEdits.addNewPlace(access.map(), "", SmallMaps.somewhere(random, access.map()));

            AccessMap quick = access.with(solver, more, access.map().pois().slots());
            AccessMap whole = access.on(solver, more);

            assertThat(IntStream.range(0, more.network().junctions().count()))
                    .allMatch(junction -> quick.costAt(junction) == whole.costAt(junction));
            assertThat(more.network().roads())
                    .allMatch(road ->
                            quick.bands().piecesOf(road).equals(whole.bands().piecesOf(road)));
        });
    }

    @Test
    void aChangeMissesNoPointThatAnEditHasMoved() {
        forRandomAnswers(400, (before, random) -> {
            RoadMap edited = RandomEdits.next(random, new ArrayList<>(List.of(before.map())));
            AccessMap after = before.on(solver, edited);
            Network old = before.map().network();

            Change change = Change.between(before, after);

            after.demand().forEach((point, road, offsetMm) -> {
                if (old.exists(road) && offsetMm <= old.lengthMm(road)) {
                    assertThat(Integer.signum(change.effectAt(road, offsetMm).compareTo(Change.Effect.SAME)))
                            .isEqualTo(Long.compare(
                                    after.field().costAt(Location.onRoad(road, offsetMm)),
                                    before.field().costAt(Location.onRoad(road, offsetMm))));
                }
            });
        });
    }
}
