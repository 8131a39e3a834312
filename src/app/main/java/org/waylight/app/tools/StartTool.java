package org.waylight.app.tools;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.app.shell.Workbench;
import org.waylight.render.trace.Replay;

/** A click sets the start or a route's nearer end, or selects the result under it. Both can be dragged. */
public final class StartTool implements MouseTool {
    private final Workbench bench;
    private @Nullable Pointer gesture;
    private boolean dragsEnd;

    public StartTool(Workbench bench) {
        this.bench = bench;
    }

    @Override
    public void click(Pointer pointer) {
        if (bench.studies
                        .current
                        .get()
                        .pick(
                                pointer.poi(),
                                bench.studies.current.get().examinesTheRun()
                                        ? pointer.junctionOrRoad()
                                        : pointer.place())
                || bench.studies.current.get().pickAt(pointer.point())) {
            return;
        }
        Replay replay = bench.query.replay.get();
        int found = replay == null ? 0 : replay.trace().resultsAt(bench.playback.position.get());
        for (int rank = 0; replay != null && rank < found; rank++) {
            if (pointer.isOver(replay.answer()
                    .map()
                    .pois()
                    .point(replay.answer().results().get(rank).poi()))) {
                bench.query.selected.set(bench.query.selected.get() == rank ? -1 : rank);
                return;
            }
        }
        move(isNearerToEnd(pointer), pointer, true);
    }

    @Override
    public void hover(Pointer pointer) {
        bench.query.pointAtQueue(pointer.point(), Pointer.REACH / pointer.view().scale());
        bench.studies.current.get().pointAt(pointer.map().network(), pointer.point());
    }

    @Override
    public boolean canGrab(Pointer pointer) {
        Replay replay = bench.query.replay.get();
        return replay != null
                && Stream.concat(
                                replay.answer().query().points(replay.answer().map()).stream(),
                                Stream.of(requireNonNull(bench.query.pin.get())))
                        .anyMatch(pointer::isOver);
    }

    @Override
    public void drag(Pointer from, Pointer to) {
        dragsEnd = from.equals(gesture) ? dragsEnd : isNearerToEnd(from);
        gesture = from;
        move(dragsEnd, to, false);
    }

    @Override
    public void drop(Pointer from, Pointer to) {
        gesture = null;
    }

    private void move(boolean end, Pointer to, boolean play) {
        if (end) {
            bench.query.moveEnd(to.point(), play);
        } else {
            bench.query.moveStart(to.point(), play);
        }
    }

    private boolean isNearerToEnd(Pointer pointer) {
        return bench.query.algorithm.get().question().usesZones()
                && requireNonNull(bench.query.endPin.get()).distanceTo(pointer.point())
                        < requireNonNull(bench.query.pin.get()).distanceTo(pointer.point());
    }
}
