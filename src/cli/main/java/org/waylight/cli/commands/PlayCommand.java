package org.waylight.cli.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waylight.cli.parts.AlignedTable;
import org.waylight.cli.parts.CheckReport;
import org.waylight.cli.parts.Reply;
import org.waylight.cli.parts.SavedFiles;
import org.waylight.course.lesson.StagedStep;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Solver;
import org.waylight.formats.MapOpener;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.traces.ForeignTrace;
import org.waylight.render.export.Cut;
import org.waylight.render.narration.Narrator;
import org.waylight.render.trace.Replay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Plays a lesson or a trace from another program without a window. */
@Command(
        name = "play",
        description = "Read a lesson or a trace, say what it shows, and check a lesson's numbers.",
        sortOptions = false)
final class PlayCommand implements Subcommand {
    private final Console console;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A .lesson.json or a bundled lesson's name; a .trace.json, .trace.yaml or .jsonl.")
    private String file = "";

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Write an .html page or a .worksheet.html; or the trace, or the lesson's last step, "
                    + "as a picture, a film or a trace.")
    private List<String> saved = new ArrayList<>();

    @Option(
            names = "--film-seconds",
            paramLabel = "N",
            description = "How long a saved film lasts, from 1 to 300 (default 6).")
    private double filmSeconds = Cut.USUAL_SECONDS;

    @Option(names = "--map", paramLabel = "MAP", description = "The map whose vertices the trace names.")
    private String map = "";

    @Option(names = "--checks", description = "Run the debugger's checks, and fail if a step breaks one.")
    private boolean checks;

    PlayCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        boolean isTrace = ForeignTrace.isTrace(InputFile.pathOf(file));
        List<String> ofLesson = saved.stream()
                .filter(name -> !isTrace && LessonOutput.takes(name))
                .toList();
        ofLesson.forEach(name -> OutputFile.requireWritable(InputFile.pathOf(name)));
        ObjectNode keys = Json.object().put("filmSeconds", filmSeconds);
        saved.stream().filter(name -> !ofLesson.contains(name)).forEach(keys.putArray("save")::add);
        SavedFiles files = SavedFiles.ofRun(new Fields(keys));
        Replay last;
        if (isTrace) {
            last = playTrace();
        } else {
            Lesson lesson = Lesson.open(file);
            List<StagedStep> steps = StagedStep.allOf(lesson);
            if (!new LessonOutput(console).print(file, steps)) {
                return FAILURE;
            }
            ofLesson.forEach(name -> LessonOutput.write(lesson, steps, name));
            last = steps.get(steps.size() - 1).replay();
        }
        files.writeRun(last, new Reply());
        return checks && !passesChecks(last) ? FAILURE : SUCCESS;
    }

    private boolean passesChecks(Replay replay) {
        ObjectNode reply = Json.object();
        boolean passes = CheckReport.put(replay, reply);
        CheckReport.lines(reply).map(AlignedTable::withoutControls).forEach(console.out()::println);
        return passes;
    }

    private Replay playTrace() {
        Optional<RoadMap> open = Optional.of(map)
                .filter(name -> !name.isEmpty())
                .map(name -> MapOpener.open(name).map());
        ForeignTrace trace = ForeignTrace.read(InputFile.pathOf(file), open);
        Replay replay = Replay.record(new Solver(), trace.map(), trace.query());
        console.out().println(AlignedTable.withoutControls(Narrator.outcome(replay.answer())));
        return replay;
    }
}
