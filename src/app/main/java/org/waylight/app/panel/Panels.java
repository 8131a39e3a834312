package org.waylight.app.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.waylight.app.model.QueryModel;

/** The panels of a window, and which one is open. */
public final class Panels implements AutoCloseable {
    /** Those that suit the chosen question, in the order of their tabs. */
    public final ObjectProperty<List<Panel>> offered = new SimpleObjectProperty<>(List.of());

    public final ObjectProperty<Panel> current;

    private final QueryModel query;
    private final List<Panel> all = new ArrayList<>();

    /** @param first suits every question, and is open for those that have no leading panel */
    public Panels(QueryModel query, Panel first) {
        this.query = query;
        current = new SimpleObjectProperty<>(first);
        add(first);
        current.subscribe(chosen -> {
            if (!chosen.model().examinesTheRun()) {
                query.stopDemonstrating();
            }
            all.stream().filter(panel -> !panel.equals(chosen)).forEach(panel -> panel.model()
                    .setOpen(false));
            chosen.model().setOpen(true);
        });
        query.question.subscribe(question -> {
            offerThoseThatSuit();
            current.set(offered.get().stream()
                    .filter(panel -> panel.rank() == Panel.Rank.LEADING)
                    .findFirst()
                    .orElse(first));
        });
    }

    public void add(Panel panel) {
        all.add(panel);
        all.sort(Comparator.comparing(Panel::rank));
        offerThoseThatSuit();
    }

    /** The model of the open panel. */
    public PanelModel model() {
        return current.get().model();
    }

    /** Opens the panel with this title, in any case of letters, if one is on offer. */
    public void open(String title) {
        offered.get().stream()
                .filter(panel -> panel.title().equalsIgnoreCase(title))
                .findFirst()
                .ifPresent(current::set);
    }

    public void openFirst() {
        current.set(all.get(0));
    }

    @Override
    public void close() {
        all.forEach(panel -> panel.model().dispose());
    }

    private void offerThoseThatSuit() {
        offered.set(all.stream()
                .filter(panel -> panel.suits().test(query.question.getValue()))
                .toList());
    }
}
