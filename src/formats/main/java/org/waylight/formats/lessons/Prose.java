package org.waylight.formats.lessons;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a lesson, with its markup read. {@code **Two stars**} make words bold. {@code [4](g:b)} shows "4", and
 * claims that it is the value of the facts in the round brackets. A backslash makes the next
 * character plain. A symbol such as d_c gets its subscript.
 */
public record Prose(List<Span> spans) {
    private static final Pattern TOKEN = Pattern.compile("\\\\(?<plain>.)|(?<stars>\\*\\*)"
            + "|\\[(?<shown>[^\\[\\]]*\\d[^\\[\\]]*)]\\((?<claim>[^()]+)\\)"
            + "|(?<=\\b\\p{L})_(?<low>\\p{L}{1,3})\\b");

    /**
     * A run of text in one style.
     *
     * @param claim what its number is said to be; empty for none
     */
    public record Span(String text, boolean isBold, boolean isSubscript, String claim) {}

    public static Prose of(String markup) {
        List<Span> spans = new ArrayList<>();
        Matcher token = TOKEN.matcher(markup);
        boolean isBold = false;
        int from = 0;
        for (; token.find(); from = token.end()) {
            spans.add(new Span(markup.substring(from, token.start()), isBold, false, ""));
            if (token.group("stars") != null) {
                isBold = !isBold;
            } else if (token.group("claim") != null) {
                spans.add(new Span(token.group("shown"), isBold, false, token.group("claim")));
            } else {
                boolean isLow = token.group("low") != null;
                spans.add(new Span(token.group(isLow ? "low" : "plain"), isBold, isLow, ""));
            }
        }
        spans.add(new Span(markup.substring(from), isBold, false, ""));
        return new Prose(spans.stream().filter(span -> !span.text.isEmpty()).toList());
    }

    /** Markup that shows a text as it is, such as a name from a user's map. */
    public static String literal(String text) {
        return text.replaceAll("[\\\\*\\[]", "\\\\$0");
    }

    /** The same in bold. */
    public static String bold(String text) {
        return "**" + literal(text) + "**";
    }

    /** The words alone, for a terminal or a screen reader. */
    public String plain() {
        return spans.stream()
                .map(span -> (span.isSubscript ? "_" : "") + span.text)
                .collect(joining());
    }
}
