package org.waylight.cli.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waylight.cli.parts.AlignedTable;
import org.waylight.cli.parts.CheckReport;
import org.waylight.cli.parts.Reply;
import org.waylight.cli.parts.SavedFiles;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.formats.MapOpener;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Json;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.traces.ForeignTrace;
import org.waylight.render.narration.Narrator;
import org.waylight.render.trace.Replay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Plays a lesson or a trace from another program without a window. */
@Command(name = "play", description = "Read a lesson or a trace file, and say what it shows.", sortOptions = false)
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
            description = "Write the trace, or the lesson's last step, as a picture, a film or a trace.")
    private List<String> saved = new ArrayList<>();

    @Option(names = "--map", paramLabel = "MAP", description = "The map whose vertices the trace names.")
    private String map = "";

    @Option(names = "--checks", description = "Run the debugger's checks, and fail if a step breaks one.")
    private boolean checks;

    PlayCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ObjectNode keys = Json.object();
        saved.forEach(keys.putArray("save")::add);
        SavedFiles files = SavedFiles.ofRun(new Fields(keys));
        List<Replay> replays = new ArrayList<>();
        if (ForeignTrace.isTrace(InputFile.pathOf(file))) {
            Optional<RoadMap> open = Optional.of(map)
                    .filter(name -> !name.isEmpty())
                    .map(name -> MapOpener.open(name).map());
            ForeignTrace trace = ForeignTrace.read(InputFile.pathOf(file), open);
            replays.add(play("", trace.map(), trace.query()));
        } else {
            Lesson.open(file)
                    .steps()
                    .forEach(step -> replays.add(play(
                            step.say() + " → ",
                            step.map().map(),
                            step.scene().query(step.map().map()))));
        }
        files.writeRun(replays.get(replays.size() - 1), new Reply());
        return checks && !passesChecks(replays.get(replays.size() - 1)) ? FAILURE : SUCCESS;
    }

    private boolean passesChecks(Replay replay) {
        ObjectNode reply = Json.object();
        boolean passes = CheckReport.put(replay, reply);
        CheckReport.lines(reply).map(AlignedTable::withoutControls).forEach(console.out()::println);
        return passes;
    }

    private Replay play(String preface, RoadMap map, Query query) {
        Replay replay = Replay.record(new Solver(), map, query);
        console.out().println(AlignedTable.withoutControls(preface + Narrator.outcome(replay.answer())));
        return replay;
    }
}
