package org.waylight.course.handout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Units;
import org.waylight.engine.trace.Listing;
import org.waylight.formats.io.Words;
import org.waylight.formats.lessons.Prose;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.diagram.LabelTable;
import org.waylight.render.export.Cut;
import org.waylight.render.export.Pictures;
import org.waylight.render.narration.Narrator;
import org.waylight.render.scene.Frame;

/** The pieces that a page and a worksheet share. Every text that goes through here is escaped. */
final class Html {
    private Html() {}

    /** A whole file. Its policy lets the browser fetch nothing, so it works the same with no network. */
    static String document(String title, String bodyClass, String body) {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; "
                + "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
                + "<link rel=\"icon\" href=\"data:,\">\n<title>" + Units.markup(title) + "</title>\n<style>\n"
                + resource("handout.css")
                + "</style>\n</head>\n<body class=\"" + bodyClass + "\">\n" + body + "</body>\n</html>\n";
    }

    static String of(String markup) {
        return Prose.of(markup).spans().stream()
                .map(span -> {
                    String text = Stream.of(span.text().split("\n", -1))
                            .map(Units::markup)
                            .collect(joining("<br>"));
                    String lowered = span.isSubscript() ? "<sub>" + text + "</sub>" : text;
                    return span.isBold() ? "<b>" + lowered + "</b>" : lowered;
                })
                .collect(joining());
    }

    static String paragraph(String style, String markup) {
        return markup.isEmpty() ? "" : "<p class=\"" + style + "\">" + of(markup) + "</p>\n";
    }

    /** A diagram is drawn as vectors, and a map as a photograph would be, which is far smaller. */
    static String picture(Frame frame, Viewport view) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        boolean isDiagram = frame.diagram().isPresent();
        try {
            if (isDiagram) {
                Pictures.write(".svg", position -> List.of(frame), Cut.at(0), view, bytes);
            } else {
                Pictures.writeJpeg(Pictures.of(frame, view.resized(view.width(), view.height(), 1.3)), bytes);
            }
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        String sentence = Narrator.sentence(requireNonNull(frame.replay()), frame.position());
        return "<img alt=\"" + Units.markup(sentence) + "\" src=\"data:image/" + (isDiagram ? "svg+xml" : "jpeg")
                + ";base64," + Base64.getEncoder().encodeToString(bytes.toByteArray()) + "\">";
    }

    static String table(LabelTable table) {
        StringBuilder html = new StringBuilder("<table><tr>");
        table.headings()
                .forEach(heading ->
                        html.append("<th>").append(Units.markup(heading)).append("</th>"));
        html.append("</tr>");
        for (LabelTable.Row row : table.rows()) {
            html.append("<tr class=\"")
                    .append(row.state().map(Words::of).orElse("unreached"))
                    .append(row.side() == 1 ? " backward" : "")
                    .append("\">");
            for (int cell = 0; cell < row.cells().size(); cell++) {
                html.append("<td>");
                row.struck().stream()
                        .limit(cell == 1 ? Long.MAX_VALUE : 0)
                        .forEach(old -> html.append("<s>").append(old).append("</s> "));
                html.append(Units.markup(row.cells().get(cell))).append("</td>");
            }
            html.append("</tr>");
        }
        return html.append("</table>").toString();
    }

    static String code(Listing listing) {
        return IntStream.rangeClosed(1, listing.lines().size())
                .mapToObj(line -> "<li>" + of(Prose.literal(listing.statement(line))) + "</li>")
                .collect(joining("", "<ol class=\"code\">", "</ol>"));
    }

    static String resource(String name) {
        try (InputStream bytes = requireNonNull(Html.class.getResourceAsStream(name))) {
            return new String(bytes.readAllBytes(), UTF_8);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
