package org.waylight.course.handout;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.waylight.course.exercise.Exercise;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Search;

/**
 * Writes slides as a worksheet to print: each with its picture and room to answer, and then the key on a page of its
 * own.
 */
final class Worksheet {
    private Worksheet() {}

    static String of(String title, String about, List<Slide> slides) {
        StringBuilder html = new StringBuilder("<h1>" + Units.markup(title) + "</h1>\n")
                .append(Html.paragraph("about", about))
                .append("<p class=\"name\">Name <span class=\"blank\"></span> "
                        + "Date <span class=\"blank\"></span></p>\n");
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < slides.size(); i++) {
            Search.stopIfCancelled();
            Slide slide = slides.get(i);
            int number = i + 1;
            html.append("<section>\n<div>\n<h2>")
                    .append(number)
                    .append("</h2>\n")
                    .append(slide.text());
            slide.exercise().ifPresent(exercise -> {
                html.append(question(exercise));
                String choice = exercise.form() == Exercise.Form.CHOICE
                        ? "(" + (exercise.options().indexOf(exercise.solution()) + 1) + ") "
                        : "";
                key.append("<li value=\"")
                        .append(number)
                        .append("\">")
                        .append(choice)
                        .append(Html.of(exercise.solutionInWords()))
                        .append("</li>\n");
            });
            html.append("</div>\n")
                    .append(Html.picture(slide.askingFrame(), slide.view()))
                    .append("\n</section>\n");
        }
        if (!key.isEmpty()) {
            html.append("<div id=\"key\">\n<h1>Answer key: ")
                    .append(Units.markup(title))
                    .append("</h1>\n")
                    .append(Html.paragraph("about", about))
                    .append("<ol>\n")
                    .append(key)
                    .append("</ol>\n</div>\n");
        }
        return Html.document(title, "worksheet", html.toString());
    }

    private static String question(Exercise exercise) {
        String room = exercise.form() == Exercise.Form.CHOICE
                ? exercise.options().stream()
                        .map(option -> "<li>" + Html.of(option.text()) + "</li>")
                        .collect(joining("", "<ol class=\"choices\">", "</ol>\n"))
                : "<p>Answer <span class=\"blank\"></span></p>\n";
        return Html.paragraph("question", exercise.question()) + room;
    }
}
