package org.waylight.app;

import org.junit.jupiter.api.BeforeEach;

/** The window on Learn's front page, with what the tests of that workspace share. */
abstract class LearnCase extends ScreenCase {
    @BeforeEach
    void openLearn() {
        open("soho");
        clickOn("#workspace-learn");
    }

    void lesson(String id) {
        interact(() -> bench.lessons.open(id));
        rest();
    }

    void goToStep(int number) {
        clickOn("#lesson-step-" + number);
        rest();
    }

    /** Waits for the step's search and its question, of which one starts the other. */
    void rest() {
        idle();
        idle();
    }

    double routeMetres() {
        return answer().question().answerKind().invariantsOf(answer())[0];
    }
}
