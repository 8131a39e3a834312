package org.waylight.course.handout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waylight.course.exercise.Exercise;
import org.waylight.course.exercise.OptionMarks;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Search;
import org.waylight.formats.io.Words;
import org.waylight.formats.lessons.Prose;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.diagram.LabelTable;
import org.waylight.render.narration.Narrator;
import org.waylight.render.trace.FocusOverlay;
import org.waylight.render.trace.Replay;

/**
 * Writes slides as a page that steps. The text, the questions and the tables are plain HTML. Each run is a <i>film</i>,
 * which is a template for each of its positions, and {@code page.js} shows one at a time.
 */
final class SteppingPage {
    /** A run with more steps than these is sampled evenly. Its slides' own positions are always kept. */
    private static final int MOST_DIAGRAMS = 150;

    private static final int MOST_MAPS = 12;

    /** What two slides have in common if they can share a film. */
    private record Film(Replay replay, Set<MapLayer> layers, boolean hasOverlay, Bounds area) {
        static Film of(Slide slide) {
            Backdrop backdrop = slide.frame().backdrop();
            return new Film(
                    slide.replay(),
                    backdrop.layers(),
                    backdrop.overlay() != null && !(backdrop.overlay() instanceof FocusOverlay),
                    slide.area());
        }
    }

    private final StringBuilder html = new StringBuilder();

    private SteppingPage() {}

    static String of(String title, List<Slide> slides) {
        Map<Film, List<Slide>> films =
                slides.stream().collect(Collectors.groupingBy(Film::of, LinkedHashMap::new, Collectors.toList()));
        List<Film> order = List.copyOf(films.keySet());
        SteppingPage page = new SteppingPage();
        page.html.append("<article>\n<h1>").append(Units.markup(title)).append("</h1>\n<div id=\"progress\"></div>\n");
        slides.forEach(slide -> page.slide(slide, order.indexOf(Film.of(slide))));
        page.html.append(Html.resource("page.html"));
        films.values().forEach(sharing -> page.film(sharing, slides.size() == 1 ? 3 : 1));
        page.html.append("<script>\n").append(Html.resource("page.js")).append("</script>\n");
        return Html.document(title, "page", page.html.toString());
    }

    private void slide(Slide slide, int film) {
        html.append("<section data-film=\"")
                .append(film)
                .append("\" data-position=\"")
                .append(slide.frame().position())
                .append("\">\n")
                .append(slide.text());
        slide.exercise().ifPresent(exercise -> exercise(slide, exercise));
        html.append("</section>\n");
    }

    private void exercise(Slide slide, Exercise exercise) {
        html.append("<form class=\"quiz ")
                .append(Words.of(exercise.form()))
                .append("\" data-solved=\"")
                .append(exercise.solvedPosition())
                .append("\" data-tolerance=\"")
                .append(Exercise.TOLERANCE)
                .append("\">\n<h2>Your turn</h2>\n")
                .append(Html.paragraph("question", exercise.question()))
                .append("<div class=\"options\">\n");
        boolean isMarked = !OptionMarks.of(exercise).isEmpty();
        for (int i = 0; i < exercise.options().size(); i++) {
            option(slide, exercise, exercise.options().get(i), isMarked ? "<b>" + (i + 1) + "</b> " : "");
        }
        html.append("</div>\n");
        if (exercise.form() == Exercise.Form.NUMBER) {
            html.append("<p class=\"entry\"><input aria-label=\"Your answer\" inputmode=\"decimal\" "
                    + "autocomplete=\"off\"> <button>Check</button></p>\n");
        }
        if (isMarked) {
            html.append("<template class=\"marked\">")
                    .append(Html.picture(slide.askingFrame(), slide.view()))
                    .append("</template>\n");
        }
        html.append("<p class=\"verdict\" role=\"status\"></p>\n");
        exercise.hints().forEach(hint -> html.append(Html.paragraph("hint", hint)));
        html.append(Html.paragraph("why", exercise.explanation()))
                .append("<p class=\"help\"><button type=\"button\" class=\"more\">Hint</button> "
                        + "<button type=\"button\" class=\"show\">Show me</button></p>\n</form>\n");
    }

    /** An option's place is given in percent of the picture, so that a click there can pick it. */
    private void option(Slide slide, Exercise exercise, Exercise.Option option, String prefix) {
        html.append("<button type=\"button\"").append(option.isRight() ? " data-right" : "");
        if (exercise.form() == Exercise.Form.NUMBER) {
            html.append(" data-number=\"")
                    .append(Exercise.numberIn(option.text()))
                    .append('"');
        }
        option.point()
                .ifPresent(point -> html.append(String.format(
                        Locale.ROOT,
                        " data-x=\"%.1f\" data-y=\"%.1f\"",
                        100 * slide.view().screenX(point.x()) / Slide.WIDTH,
                        100 * slide.view().screenY(point.y()) / Slide.HEIGHT)));
        html.append('>')
                .append(prefix)
                .append(Html.of(option.text()))
                .append("<template>")
                .append(Html.of(option.reply()))
                .append("</template></button>\n");
    }

    /** A run that has a page to itself can afford several times as many pictures. */
    private void film(List<Slide> sharing, int richness) {
        Slide first = sharing.get(0);
        Replay replay = first.replay();
        int size = replay.trace().size();
        int stretches = Math.max(1, Math.min(size, richness * (first.isDiagram() ? MOST_DIAGRAMS : MOST_MAPS)));
        SortedSet<Integer> positions = new TreeSet<>();
        IntStream.rangeClosed(0, stretches).forEach(i -> positions.add((int) ((long) i * size / stretches)));
        for (Slide slide : sharing) {
            positions.add(slide.frame().position());
            slide.exercise().ifPresent(exercise -> positions.add(exercise.solvedPosition()));
        }
        html.append("<div class=\"film\" hidden>")
                .append(Html.code(replay.listing()))
                .append('\n');
        for (int position : positions) {
            Search.stopIfCancelled();
            html.append("<template data-position=\"")
                    .append(position)
                    .append("\" data-line=\"")
                    .append(position == 0 ? 0 : replay.trace().line(position - 1))
                    .append("\">")
                    .append(Html.picture(first.frame().at(position), first.view()))
                    .append("<p>")
                    .append(Html.of(Prose.literal(
                            position == size
                                    ? Narrator.outcome(replay.answer())
                                    : Narrator.sentence(replay, position))))
                    .append("</p>")
                    .append(
                            first.isDiagram() && LabelTable.suits(replay, position)
                                    ? Html.table(LabelTable.at(replay, position))
                                    : "")
                    .append("</template>\n");
        }
        html.append("</div>\n");
    }
}
