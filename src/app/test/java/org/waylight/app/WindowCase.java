package org.waylight.app;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.waylight.engine.map.Bounds;

/**
 * The window on Mesa, with a search at its end. The ends, the values and the view are fixed here, so that what a test
 * clicks does not depend on the examples.
 */
abstract class WindowCase extends ScreenCase {
    @BeforeEach
    void openMesa() {
        open("mesa");
        interact(() -> bench.query.changeAndPlay(() -> {
            bench.query.pin.set(ModelCase.START);
            bench.query.endPin.set(ModelCase.END);
            // A value counts as the user's own once they have changed it.
            bench.query.values.clear();
            bench.query.values.putAll(Map.of("k", 5.0, "dc", 1200.0, "r", 135.0, "alpha", 0.3));
            bench.query.automatic.set(true);
        }));
        fixTheView();
    }

    @Override
    void ask(String id) {
        super.ask(id);
        if (map().title().equals("Mesa")) {
            interact(() -> bench.query.automatic.set(true));
            fixTheView();
        }
    }

    private void fixTheView() {
        interact(() -> bench.camera.jumpTo(Bounds.around(ModelCase.START, 720)));
        finish();
    }
}
