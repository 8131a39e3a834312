package org.waylight.render.scene;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;
import org.waylight.engine.zones.ZoneRoute;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.trace.FocusOverlay;
import org.waylight.render.trace.Replay;

/**
 * All that one picture shows. Equal frames give equal pictures, however they were arrived at.
 *
 * @param position how many of the replay's events have happened
 * @param selected the rank, from 0, of the result that stands out; -1 for none
 * @param pin where the user put the start, before it was snapped
 */
public record Frame(
        Backdrop backdrop,
        @Nullable Replay replay,
        int position,
        int selected,
        @Nullable Point pin,
        List<Highlight> highlights) {
    /** Roads that the search says it keeps to take the place of the backdrop's other colours. */
    public Frame {
        Overlay focus = replay == null || position == replay.trace().size() ? null : replay.focusAt(position);
        backdrop = focus == null || backdrop.overlay() != null
                ? backdrop
                : new Backdrop(backdrop.map(), backdrop.palette(), backdrop.parts(), focus, backdrop.basemap());
        highlights = List.copyOf(highlights);
    }

    public Frame(Backdrop backdrop, @Nullable Replay replay, int position, int selected, @Nullable Point pin) {
        this(backdrop, replay, position, selected, pin, List.of());
    }

    /** The same at another position. */
    public Frame at(int other) {
        return new Frame(
                new Backdrop(
                        backdrop.map(),
                        backdrop.palette(),
                        backdrop.parts(),
                        backdrop.overlay() instanceof FocusOverlay ? null : backdrop.overlay()),
                replay,
                other,
                selected,
                pin,
                highlights);
    }

    /** Downloaded tiles are for the screen alone. */
    public Frame withoutBasemap() {
        return new Frame(
                new Backdrop(backdrop.map(), backdrop.palette(), backdrop.parts(), backdrop.overlay()),
                replay,
                position,
                selected,
                pin,
                highlights);
    }

    public boolean isAtEnd() {
        return replay == null || position == replay.trace().size();
    }

    public Optional<ZoneRoute> route() {
        return replay != null && isAtEnd() ? replay.answer().finding(ZoneRoute.class) : Optional.empty();
    }

    /** What the newest note draws, until a route or a safe region takes its place. */
    public List<Figure> figures() {
        if (replay == null || route().isPresent()) {
            return List.of();
        }
        Network network = replay.answer().map().network();
        return region().map(found -> found.figures(network))
                .or(() -> replay.trace().noteAt(Math.max(1, position)).map(Note::figures))
                .orElse(List.of());
    }

    private Optional<SafeRegion> region() {
        return replay != null && isAtEnd() ? replay.answer().finding(SafeRegion.class) : Optional.empty();
    }

    /** The marks of an earlier search in the same trace are wiped. */
    public int firstMark() {
        return replay == null ? 0 : replay.marksAt(replay.trace().searchStart(position));
    }

    /** A search that has ended makes way for roads that are coloured for a reason of their own. */
    public int markCount() {
        return replay == null
                        || (isAtEnd()
                                && (backdrop.coloursRoads()
                                        || region().isPresent()
                                        || highlights.stream().anyMatch(Highlight::wantsQuiet)))
                ? 0
                : replay.marksAt(position);
    }
}
