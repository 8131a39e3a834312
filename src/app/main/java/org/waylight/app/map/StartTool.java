package org.waylight.app.map;

import static java.util.Objects.requireNonNull;

import org.waylight.app.model.Workbench;
import org.waylight.render.Replay;

/** A click sets the start, or selects the result under it. The start can be dragged. */
final class StartTool implements MouseTool {
    private final Workbench bench;

    StartTool(Workbench bench) {
        this.bench = bench;
    }

    @Override
    public void click(Pointer pointer) {
        if (bench.studies.current.get().pick(pointer.poi(), pointer.place())) {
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
        bench.query.moveStart(pointer.point(), true);
    }

    @Override
    public void hover(Pointer pointer) {
        bench.studies.current.get().pointAt(pointer.map().network(), pointer.point());
    }

    @Override
    public boolean canGrab(Pointer pointer) {
        Replay replay = bench.query.replay.get();
        return replay != null
                && (pointer.isOver(replay.answer()
                                .map()
                                .network()
                                .pointAt(replay.answer().query().from()))
                        || pointer.isOver(requireNonNull(bench.query.pin.get())));
    }

    @Override
    public void drag(Pointer from, Pointer to) {
        bench.query.moveStart(to.point(), false);
    }
}
