package org.waylight.app.model;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.search.Question;
import org.waylight.formats.io.Words;

/**
 * Walk, bike or car. A question that shows nothing in the map's mode may borrow another for as long as it is asked.
 * That is always said, and is never done against the user's own choice or to a map that is slow to read again.
 */
public final class TravelChoice {
    /**
     * The mode in which a question makes its point.
     *
     * @param reason a sentence with no full stop, such as "Rush hours slow only cars"
     */
    public record Preference(TravelMode mode, String reason) {}

    /** The mode of the open map, or the one that is being read for it; null while there is no map. */
    public final ObjectProperty<@Nullable TravelMode> mode = new SimpleObjectProperty<>();

    /** What the user should know about the mode for this question; empty if nothing. */
    public final StringProperty remark = new SimpleStringProperty("");

    /** The mode that the remark recommends; null for none. */
    public final ObjectProperty<@Nullable TravelMode> recommended = new SimpleObjectProperty<>();

    private final MapModel map;
    private final ObservableValue<Question> question;
    private final BiFunction<Question, RoadMap, Optional<Preference>> preferences;
    private boolean isUsersOwn;

    /** The mode to go back to; null unless one is borrowed. */
    private @Nullable TravelMode lender;

    private Runnable onceSwitched = () -> {};

    public TravelChoice(
            MapModel map,
            ObservableValue<Question> question,
            BiFunction<Question, RoadMap, Optional<Preference>> preferences) {
        this.map = map;
        this.question = question;
        this.preferences = preferences;
        map.shown.subscribe(shown -> followMap());
        question.subscribe(asked -> explain());
        // A switch may fail or be cancelled, so whatever waits for it goes on as soon as the loader is done.
        map.loader.busy().subscribe((before, busy) -> {
            if (!busy) {
                followMap();
                Runnable waiting = onceSwitched;
                onceSwitched = () -> {};
                waiting.run();
            }
        });
    }

    /** Takes the user's choice, which then holds for all questions. */
    public void choose(TravelMode chosen) {
        if (canSwitch()) {
            isUsersOwn = true;
            lender = null;
            switchTo(chosen, onceSwitched);
        }
    }

    /** The mode in which a question would show more than in the open map's; null while there is none to switch to. */
    public ObservableValue<@Nullable Preference> adviceFor(Question subject) {
        return Bindings.createObjectBinding(() -> unmet(subject).orElse(null), map.shown, mode);
    }

    /** Starts afresh for another map. A project's mode counts as the user's choice. */
    void forget(boolean isSaved) {
        isUsersOwn = isSaved;
        lender = null;
        onceSwitched = () -> {};
    }

    /** Borrows a mode for the question or gives one back, if either is due, and then runs an action. */
    void suitQuestion(Runnable afterwards) {
        TravelMode own = lender == null ? mode.get() : lender;
        // A switch starts Undo afresh, so nothing is borrowed from a map that has been edited.
        boolean mayBorrow = map.isBundled() && map.history.undoName.get().isEmpty();
        if (own == null || isUsersOwn || !canSwitch() || (lender == null && !mayBorrow)) {
            afterwards.run();
            return;
        }
        TravelMode wanted =
                preference(question.getValue()).map(Preference::mode).orElse(own);
        lender = wanted == own ? null : own;
        switchTo(wanted, afterwards);
    }

    private void switchTo(TravelMode wanted, Runnable afterwards) {
        TravelMode shown = requireNonNull(map.shown.get()).mode();
        onceSwitched = () -> {};
        if (wanted != shown) {
            map.switchMode(wanted);
            onceSwitched = afterwards;
        } else if (mode.get() != shown) {
            map.loader.cancel();
        }
        mode.set(wanted);
        explain();
        if (wanted == shown) {
            afterwards.run();
        }
    }

    private void followMap() {
        mode.set(Optional.ofNullable(map.shown.get()).map(RoadMap::mode).orElse(null));
        explain();
    }

    private void explain() {
        Optional<Preference> preferred = preference(question.getValue());
        Optional<Preference> unmet = unmet(question.getValue());
        TravelMode own = lender;
        recommended.set(unmet.map(Preference::mode).orElse(null));
        remark.set(unmet.map(wanted -> wanted.reason + ".")
                .or(() -> preferred
                        .filter(wanted -> own != null)
                        .map(wanted -> wanted.reason + ", so this question goes " + inWords(wanted.mode)
                                + ". The others stay " + inWords(requireNonNull(own)) + "."))
                .orElse(""));
    }

    public static String inWords(TravelMode mode) {
        return mode == TravelMode.WALK ? "on foot" : "by " + Words.of(mode);
    }

    private Optional<Preference> preference(Question subject) {
        return Optional.ofNullable(map.shown.get())
                .filter(shown -> canSwitch())
                .flatMap(shown -> preferences.apply(subject, shown));
    }

    private Optional<Preference> unmet(Question subject) {
        return preference(subject).filter(wanted -> wanted.mode != mode.get());
    }

    private boolean canSwitch() {
        return map.shown.get() != null && map.modeRefusal.getValue().isEmpty();
    }
}
