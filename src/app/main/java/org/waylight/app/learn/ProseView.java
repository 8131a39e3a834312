package org.waylight.app.learn;

import javafx.css.PseudoClass;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.waylight.app.ui.Ui;
import org.waylight.formats.lessons.Prose;

/** Shows the markup of a lesson. Its size and its colour come from the style of the class "prose". */
final class ProseView extends TextFlow {
    ProseView(String markup, String... styles) {
        getStyleClass().add("prose");
        getStyleClass().addAll(styles);
        setMinHeight(USE_PREF_SIZE);
        show(markup);
    }

    /** It takes no room while it is empty. */
    void show(String markup) {
        Prose prose = Prose.of(unbroken(markup));
        getChildren().setAll(prose.spans().stream().map(ProseView::textOf).toList());
        setAccessibleText(Prose.of(markup).plain());
        Ui.show(this, !markup.isEmpty());
    }

    /** A scroll pane asks for its height without a width, and a flow would then answer for one long line. */
    @Override
    protected double computePrefHeight(double width) {
        return super.computePrefHeight(width < 0 && getWidth() > 0 ? getWidth() : width);
    }

    /** No line breaks within an equation, or between a number and its unit. */
    private static String unbroken(String markup) {
        return Ui.unbroken(markup).replaceAll("(?<=\\)) (?=m\\b)| (?=[=+])|(?<=[=+]) ", "\u00A0");
    }

    private static Text textOf(Prose.Span span) {
        Text text = Ui.styled(new Text(span.text()), "words");
        text.pseudoClassStateChanged(PseudoClass.getPseudoClass("bold"), span.isBold());
        text.pseudoClassStateChanged(PseudoClass.getPseudoClass("low"), span.isSubscript());
        return text;
    }
}
