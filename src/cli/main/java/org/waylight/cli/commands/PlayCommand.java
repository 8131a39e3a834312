package org.waylight.cli.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waylight.cli.parts.AlignedTable;
import org.waylight.cli.parts.Reply;
import org.waylight.cli.parts.SavedFiles;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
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
            ForeignTrace trace = ForeignTrace.read(InputFile.pathOf(file), Optional.empty());
            replays.add(play("", trace.map(), Query.between(trace, trace.start(), trace.start())));
        } else {
            Lesson.open(file)
                    .steps()
                    .forEach(step -> replays.add(play(
                            step.say() + " → ",
                            step.map().map(),
                            step.scene().query(step.map().map()))));
        }
        files.writeRun(replays.get(replays.size() - 1), new Reply());
        return SUCCESS;
    }

    private Replay play(String preface, RoadMap map, Query query) {
        Replay replay = Replay.record(new Solver(), map, query);
        console.out().println(AlignedTable.withoutControls(preface + Narrator.outcome(replay.answer())));
        return replay;
    }
}
