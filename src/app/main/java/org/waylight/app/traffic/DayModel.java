package org.waylight.app.traffic;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.QueryModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.search.Result;
import org.waylight.engine.traffic.Fastest;
import org.waylight.engine.traffic.TravelTimeCurves;

/** The results' travel times through the day, and a clock that can be set running. */
final class DayModel extends DepartureModel {
    static final int MOST_CURVES = 8;

    private static final javafx.util.Duration TICK = javafx.util.Duration.millis(220);

    final ObjectProperty<@Nullable TravelTimeCurves> curves = new SimpleObjectProperty<>();
    final BooleanProperty playing = new SimpleBooleanProperty();

    private final Timeline clock = new Timeline(new KeyFrame(TICK, event -> tick()));

    /** Whether anything that is shown depends on the time, so that the clock is worth running. */
    private final BooleanSupplier isTimeShown;

    DayModel(QueryModel query, BooleanSupplier hasTimedLayer, SolverThread thread, Consumer<Notice> notify) {
        super(query, thread, notify);
        isTimeShown = () -> hasTimedLayer.getAsBoolean()
                || query.question.getValue().parameters().contains(Fastest.DEPART);
        follow(this::refresh, query.replay);
        clock.setCycleCount(Animation.INDEFINITE);
        playing.subscribe(on -> (on ? (Runnable) clock::play : (Runnable) clock::stop).run());
    }

    @Override
    public void dispose() {
        clock.stop();
    }

    private void tick() {
        if (!isTimeShown.getAsBoolean()) {
            playing.set(false);
        } else if (!query.searcher.busy().get()) {
            setDepart((Math.floor(depart() / TravelTimeCurves.STEP_SECONDS) + 1)
                    * TravelTimeCurves.STEP_SECONDS
                    % TimeOfDay.DAY);
        }
    }

    private void refresh() {
        query.answer().ifPresent(answer -> {
            List<Object> wanted = List.of(
                    answer.map(),
                    answer.query().from(),
                    answer.results().stream()
                            .limit(MOST_CURVES)
                            .map(Result::poi)
                            .collect(Collectors.toSet()));
            // Another time of departure with the same results leaves the curves as they are.
            if (isNewSubject(wanted)) {
                worker.submit(() -> TravelTimeCurves.of(solver, answer, MOST_CURVES), curves::set);
            }
        });
    }
}
