package org.waylight.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.waylight.course.exercise.Practice;
import org.waylight.course.lesson.StagedStep;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.lessons.Lesson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Makes an exercise for an algorithm on a fresh graph, as Learn's "Your turn" does. */
@Command(
        name = "practise",
        description = "Make questions on an algorithm's steps, with their answers, on a small random graph.",
        sortOptions = false)
final class PractiseCommand implements Subcommand {
    private final Console console;

    @Mixin
    private AlgorithmArguments algorithm = new AlgorithmArguments();

    @Option(names = "--exercise", paramLabel = "SEED", description = "Chooses the graph and the questions (default 1).")
    private int seed = 1;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Write it as a .worksheet.html to print, an .html page or a .lesson.json.")
    private List<String> saved = new ArrayList<>();

    PractiseCommand(Console console) {
        this.console = console;
    }

    @Override
    public void complete(CommandSpec command) {
        PluginFlag.addTo(command);
    }

    @Override
    public Integer call() {
        for (String name : saved) {
            if (!LessonOutput.takes(name)) {
                throw new InputException(name + ": this can be saved as .worksheet.html, .html or .lesson.json");
            }
            OutputFile.requireWritable(InputFile.pathOf(name));
        }
        Lesson lesson = Practice.onNewGraph(algorithm.find(), seed);
        List<StagedStep> steps = StagedStep.allOf(lesson);
        new LessonOutput(console).print(lesson.title(), steps);
        saved.forEach(name -> LessonOutput.write(lesson, steps, name));
        return SUCCESS;
    }
}
