package org.waylight.cli.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waylight.engine.Catalog;
import org.waylight.engine.search.Question;

class QuestionCliTest {
    @Test
    void eachPartServesAQuestionAndNoQuestionHasTwo() {
        List<QuestionCli> parts = QuestionCli.PARTS.builtIn();

        assertThat(parts).isNotEmpty().allMatch(part -> Catalog.questions().stream()
                .anyMatch(part::serves));
        assertThat(Catalog.questions())
                .allMatch(question ->
                        parts.stream().filter(part -> part.serves(question)).count() <= 1);
    }

    @Test
    void noTwoPartsClaimTheSameSubject() {
        assertThat(QuestionCli.all())
                .flatExtracting(QuestionCli::inspections)
                .extracting(Inspection::subject)
                .doesNotHaveDuplicates()
                .doesNotContain("health");
    }

    @Test
    void aParametersFlagGivesItsRangeAndItsDefault() {
        assertThat(Flag.of(Question.K))
                .isEqualTo(new Flag(
                        "--k",
                        Flag.Value.TEXT,
                        "VALUE",
                        "Places: a whole number from 1 to 1,000,000 (default 5).",
                        List.of("k")));
    }
}
