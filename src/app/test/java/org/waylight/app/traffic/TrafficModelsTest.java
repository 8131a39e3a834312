package org.waylight.app.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waylight.app.ModelCase;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.route.Route;
import org.waylight.engine.traffic.Isochrones;
import org.waylight.engine.traffic.RouteDay;
import org.waylight.engine.traffic.Traffic;
import org.waylight.render.basemap.Overlay;

class TrafficModelsTest extends ModelCase {
    @BeforeEach
    void askForTheFastest() {
        ask("fastest-nearby");
    }

    @Test
    void panelsAndSearchesShareOneTableOfTravelTimes() {
        Traffic ofTheSearch = Traffic.of(searchThread.solver(), answer().map());

        RoadTimesModel road = open(new RoadTimesModel(map, query, panelThread, notices::add));

        assertThat(road.traffic.get()).isSameAs(ofTheSearch);
    }

    @Test
    void bothLayersServeAQuestionThatIsNotAboutTime() {
        ask("nearest");
        CongestionModel congestion = open(new CongestionModel(map, query, panelThread, notices::add));
        Overlay atFirst = congestion.overlay();
        set("depart", 3.0 * TimeOfDay.HOUR);
        assertThat(congestion.overlay()).isNotNull().isNotSameAs(atFirst);

        IsochronesModel reach = open(new IsochronesModel(query, playback, panelThread, notices::add));
        long atNight = reach.isochrones.get().pieces().count();
        set("depart", 17.0 * TimeOfDay.HOUR);
        assertThat(reach.isochrones.get().pieces().count()).isPositive().isLessThan(atNight);
    }

    @Test
    void theBandsKeepTheirWidthWhileOnlyTheDepartureChanges() {
        IsochronesModel model = open(new IsochronesModel(query, playback, panelThread, notices::add));
        Isochrones before = model.isochrones.get();

        set("depart", 3.0 * TimeOfDay.HOUR);

        assertThat(model.isochrones.get()).isNotSameAs(before);
        assertThat(model.isochrones.get().bandSeconds()).isEqualTo(before.bandSeconds());
    }

    @Test
    void editingOneDirectionOfARoadLeavesTheOther() {
        RoadTimesModel model = open(new RoadTimesModel(map, query, panelThread, notices::add));
        int arc = model.arc.get();
        double back = model.traffic.get().seconds(arc ^ 1, 0);

        model.setProfile(TravelTimeProfile.of(new TreeMap<>(Map.of(0.0, 777.0))));
        settle();

        assertThat(model.traffic.get().seconds(arc, 0)).isEqualTo(777);
        assertThat(model.traffic.get().seconds(arc ^ 1, 0)).isCloseTo(back, within(0.01));
    }

    @Test
    void theBoundsAreGivenForTheJunctionUnderTheCursor() {
        BoundsModel model = open(new BoundsModel(map, query, playback, panelThread, notices::add));

        assertThat(model.overlay()).isNotNull();
        assertThat(model.hover(Optional.empty(), Optional.of(answer().query().from())))
                .singleElement()
                .asString()
                .startsWith("From its junction a place takes");
    }

    @Test
    void aRoutesDayIsKeptWhileOnlyTheDepartureChanges() {
        ask("fastest-route");
        BooleanProperty showsCongestion = new SimpleBooleanProperty();
        RouteDayModel model = open(new RouteDayModel(query, playback, showsCongestion, panelThread, notices::add));
        RouteDay day = model.day.get();

        model.setDepart(17.0 * TimeOfDay.HOUR);
        settle();
        assertThat(model.day.get()).isSameAs(day);
        assertThat(day.seconds().get(17 * 4))
                .isEqualTo(Route.of(answer()).orElseThrow().seconds());
        assertThat(model.highlights()).hasSize(1);
        showsCongestion.set(true);
        assertThat(model.highlights()).isEmpty();

        query.moveEnd(query.pin.get(), false);
        settle();
        assertThat(model.day.get()).isNull();
    }
}
