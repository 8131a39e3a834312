package org.waylight.app.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waylight.app.ModelCase;
import org.waylight.engine.map.Projection;
import org.waylight.engine.route.Route;
import org.waylight.render.route.Street;

class StreetsModelTest extends ModelCase {
    @Test
    void theStreetsAddUpToTheRouteAndASelectionEndsWithIt() {
        ask("route");
        StreetsModel model = open(new StreetsModel(query, camera));
        assertThat(model.streets.stream().flatMap(street -> street.legs().stream()))
                .isNotEmpty()
                .isEqualTo(Route.of(answer()).orElseThrow().path());
        assertThat(IntStream.range(1, model.streets.size())).noneMatch(i -> model.streets
                .get(i)
                .name()
                .equals(model.streets.get(i - 1).name()));

        model.select(0);
        assertThat(model.highlights()).hasSize(1);

        query.moveEnd(query.pin.get(), false);
        settle();
        assertThat(model.streets).isEmpty();
        assertThat(model.highlights()).isEmpty();
    }

    @Test
    void aFootwayIsToldFromTheOthersByAStreetCloseBy() {
        map.open("helsinki");
        settle();
        Projection projection = map.shown.get().network().projection();
        query.pin.set(projection.project(24.9380, 60.1718));
        query.endPin.set(projection.project(24.9490, 60.1692));
        ask("route");
        StreetsModel model = open(new StreetsModel(query, camera));
        assertThat(model.streets)
                .filteredOn(street -> street.name().equals("a footway"))
                .isNotEmpty()
                .map(Street::title)
                .allMatch(title -> title.matches("a footway near .+"));
    }
}
