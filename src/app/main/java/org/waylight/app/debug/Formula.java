package org.waylight.app.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.waylight.app.ui.Ui;

/** Pseudo-code, a symbol or a sentence, set as a paper sets it: the "sh" of "D_sh" stands low and small. */
final class Formula extends TextFlow {
    /**
     * A subscript, and perhaps a superscript after it. It follows a word of one or two letters, so that a name such as
     * "best_cost" stays as it is.
     */
    private static final Pattern SUBSCRIPT = Pattern.compile("(?<=\\b\\p{L}{1,2})_(\\p{L}{1,4})\\b(?:\\^(\\p{L}+|<))?");

    private String shown = "";

    Formula(String text) {
        getStyleClass().add("formula");
        setText(text);
    }

    void setText(String text) {
        if (text.equals(shown)) {
            return;
        }
        shown = text;
        setAccessibleText(text);
        List<Text> pieces = new ArrayList<>();
        Matcher subscripts = SUBSCRIPT.matcher(text);
        int from = 0;
        for (; subscripts.find(); from = subscripts.end()) {
            pieces.add(Ui.styled(new Text(text.substring(from, subscripts.start())), "base"));
            pieces.add(Ui.styled(new Text(subscripts.group(1)), "base", "low"));
            if (subscripts.group(2) != null) {
                pieces.add(Ui.styled(new Text(subscripts.group(2)), "base", "high"));
            }
        }
        pieces.add(Ui.styled(new Text(text.substring(from)), "base"));
        getChildren().setAll(pieces);
    }
}
