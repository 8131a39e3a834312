package org.waylight.bench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waylight.app.extension.Models;
import org.waylight.app.extension.QuestionUi;
import org.waylight.engine.Catalog;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.QuestionPart;

/**
 * Each question lives in packages of one name, and shared code names none. The names are taken from the catalog, so a
 * new question is held to this by being registered.
 */
class QuestionHomesTest {
    private static final Set<String> NAMES = Catalog.questions().stream()
            .map(question -> question.getClass().getPackageName().replace("org.waylight.engine.", ""))
            .collect(Collectors.toSet());

    private static final String[] HOMES =
            NAMES.stream().map(name -> "org.waylight.*." + name + "..").toArray(String[]::new);

    @Test
    void sharedCodeUsesNoClassOfAQuestion() {
        noClasses()
                .that()
                .resideOutsideOfPackages(HOMES)
                .and()
                .resideOutsideOfPackage("org.waylight.bench..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(HOMES)
                .check(ArchitectureTest.CODE);
    }

    @Test
    void everyPartLivesInItsQuestionsPackage() {
        classes()
                .that()
                .implement(QuestionPart.class)
                .should()
                .resideInAnyPackage(HOMES)
                .check(ArchitectureTest.CODE);
    }

    @Test
    void withinAQuestionOnlyItsPartIsHandedAllTheModels() {
        noClasses()
                .that()
                .resideInAnyPackage(HOMES)
                .and()
                .doNotImplement(QuestionUi.class)
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Models.class)
                .check(ArchitectureTest.CODE);
    }

    /** ArchUnit does not see strings, so this reads the source. */
    @Test
    void sharedCodeLooksNoQuestionUpByItsId() throws IOException {
        String ids = Catalog.questions().stream().map(Question::id).collect(joining("|"));
        Pattern lookUp = Pattern.compile("(question\\(|algorithm\\(|equals\\(|case )\\s*\"(" + ids + ")\"");
        for (String module : List.of("engine", "formats", "render", "course", "cli", "app")) {
            Path root = Path.of("..", module, "main", "java", "org", "waylight", module);
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    if (!NAMES.contains(root.relativize(file).getName(0).toString())) {
                        assertThat(lookUp.matcher(Files.readString(file)).find())
                                .as(file.toString())
                                .isFalse();
                    }
                }
            }
        }
    }
}
