package org.waylight.cli.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waylight.cli.parts.AlignedTable;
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

@Command(name = "play", description = "Read a lesson or a trace file, and say what it shows.", sortOptions = false)
public final class PlayCommand implements Runnable {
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

    public PlayCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        ObjectNode keys = Json.object();
        saved.forEach(keys.putArray("save")::add);
        SavedFiles files = new SavedFiles(new Fields(keys), SavedFiles.OF_A_RUN);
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
        files.write(replays.get(replays.size() - 1), null, List.of());
    }

    private Replay play(String preface, RoadMap map, Query query) {
        Replay replay = Replay.record(new Solver(), map, query);
        console.out().println(AlignedTable.harmless(preface + Narrator.outcome(replay.answer())));
        return replay;
    }
}
