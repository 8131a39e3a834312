package org.waylight.app.tools;

import java.util.OptionalInt;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.render.diagram.Diagram;

/** Passes clicks and drags on a diagram to the {@link GraphEditor}. */
public record GraphTool(GraphEditor editor) implements MouseTool {
    @Override
    public void click(Pointer pointer) {
        if (!editor.isAvailable()) {
            throw new InputException(
                    "only a small graph can be edited so; start one with Help ▸ Lessons ▸ Blank canvas");
        }
        OptionalInt junction = junctionAt(pointer);
        OptionalInt road = Diagram.roadAt(
                pointer.map().network(),
                pointer.point(),
                Pointer.REACH / pointer.view().scale());
        if (junction.isPresent()) {
            editor.pickJunction(junction.getAsInt());
        } else if (road.isPresent()) {
            editor.pickRoad(road.getAsInt());
        } else {
            editor.addJunction(pointer.point());
        }
    }

    @Override
    public boolean snapsToJunctions() {
        return false;
    }

    @Override
    public boolean canGrab(Pointer pointer) {
        return editor.isAvailable()
                && !pointer.map().network().restrictsTurns()
                && junctionAt(pointer).isPresent();
    }

    /** The junction keeps its offset from the cursor, so that it does not jump when it is grabbed off centre. */
    @Override
    public void drag(Pointer from, Pointer to) {
        junctionAt(from).ifPresent(junction -> {
            Point was = from.map().network().junctions().point(junction);
            editor.moveJunction(
                    junction,
                    new Point(
                            was.x() + to.point().x() - from.point().x(),
                            was.y() + to.point().y() - from.point().y()),
                    from);
        });
    }

    private static OptionalInt junctionAt(Pointer pointer) {
        return Diagram.junctionAt(pointer.map().network(), pointer.view(), pointer.point());
    }
}
