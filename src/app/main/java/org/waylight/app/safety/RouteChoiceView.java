package org.waylight.app.safety;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableObjectValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.LevelKey;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.safety.Allowance;
import org.waylight.engine.safety.RouteOptions;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.search.Answer;
import org.waylight.formats.io.Words;
import org.waylight.render.canvas.Palette;

/** The routes on offer as cards, and under them the chart of trade-offs. */
final class RouteChoiceView extends VBox {
    private final RouteChoiceModel model;
    private final QueryModel query;
    private final ObservableObjectValue<Palette> theme;

    private final Map<RouteOptions.Role, RouteCard> cards = new EnumMap<>(RouteOptions.Role.class);
    private final Label picked = Ui.wrapped("", "cell-text");
    private final LevelKey key = new LevelKey();
    private final VBox charted;
    private final Label remark = Ui.wrapped("", "remark");
    private final Button raise;

    RouteChoiceView(RouteChoiceModel model, QueryModel query, ObservableObjectValue<Palette> theme) {
        super(6);
        this.model = model;
        this.query = query;
        this.theme = theme;

        for (RouteOptions.Role role : RouteOptions.Role.values()) {
            RouteCard card = new RouteCard();
            card.setId("route-" + Words.of(role));
            card.setOnAction(event -> {
                card.setSelected(true);
                model.choose(requireNonNull(model.options.get()).routeFor(role));
            });
            cards.put(role, card);
            getChildren().add(card);
        }
        raise = Ui.button("", () -> model.betterLimit().ifPresent(model::setLimit));
        raise.setId("raise-limit");
        remark.setId("route-remark");
        picked.setId("picked-route");
        charted = new VBox(
                Ui.styled(Ui.heading("Every best trade-off"), "inner"), new RouteTradeOffChart(model, theme), picked);
        getChildren().addAll(key, remark, raise, charted);
        model.chosen.subscribe(route -> refresh());
        query.replay.subscribe(replay -> refresh());
        theme.subscribe(palette -> refresh());
    }

    private void refresh() {
        RouteOptions options = model.options.get();
        Route chosen = model.chosen.get();
        List<Route> routes = options == null || options.safest().path().isEmpty() ? List.of() : options.routes();

        cards.forEach((role, card) -> {
            Optional<Route> route = routes.stream()
                    .filter(each -> requireNonNull(options).roleOf(each) == role)
                    .findFirst();
            Ui.show(card, route.isPresent());
            card.setSelected(route.filter(each -> each.equals(chosen)).isPresent());
            route.ifPresent(each -> card.show(nameOf(role, routes.size()), each, requireNonNull(options), theme.get()));
        });
        Ui.show(key, !routes.isEmpty());
        if (options != null) {
            key.show(options.risk().map().safety(), theme.get());
        }
        remark.setText(query.answer().flatMap(Answer::remark).orElse(routes.size() == 1 ? adviceOnOneRoute() : ""));
        Ui.show(remark, !remark.getText().isEmpty());
        raise.setText(model.betterLimit()
                .map(metres -> "Allow " + SafestNearby.DC.show(metres))
                .orElse(""));
        raise.setMnemonicParsing(false);
        Ui.show(raise, !raise.getText().isEmpty());
        Ui.show(charted, routes.size() > 1);
        picked.setText(
                options == null || chosen == null || routes.contains(chosen)
                        ? "Click a point to see its route."
                        : Units.duration(chosen.seconds()) + " · " + options.extraInWords(chosen) + " · "
                                + options.changeInWords(chosen) + " risk");
    }

    private String nameOf(RouteOptions.Role role, int count) {
        Optional<Allowance> allowance = query.answer().flatMap(answer -> answer.finding(Allowance.class));
        return switch (role) {
            case SHORTEST -> "Shortest";
            case BALANCED -> "Balanced";
            case SAFEST ->
                count == 1
                        ? "Shortest and safest"
                        : allowance
                                .map(known ->
                                        "Safest under " + Units.distance(Math.ceil(Units.metres(known.limitMm()))))
                                .orElse("");
        };
    }

    private String adviceOnOneRoute() {
        return query.answer()
                        .filter(answer -> answer.map().safety().source() == Safety.Source.NONE)
                        .isPresent()
                ? "This map has no safety data. Add a file of incidents, or paint some roads."
                : "No route within the limit is safer. A longer limit may find one.";
    }
}
