package org.waylight.app.traffic;

import java.util.function.Consumer;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.traffic.Fastest;

/** The model of a panel whose chart has a line at the time of departure. */
abstract class DepartureModel extends SolvingPanelModel {
    final QueryModel query;

    DepartureModel(QueryModel query, SolverThread thread, Consumer<Notice> notify) {
        super(thread, notify);
        this.query = query;
    }

    final double depart() {
        return query.amountOf(Fastest.DEPART);
    }

    final void setDepart(double second) {
        query.values.put(Fastest.DEPART.id(), second);
    }
}
