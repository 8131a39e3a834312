package org.waylight.app.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waylight.app.ModelCase;
import org.waylight.engine.route.Route;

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
}
