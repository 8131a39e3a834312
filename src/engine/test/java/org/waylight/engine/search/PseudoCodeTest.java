package org.waylight.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import org.junit.jupiter.api.Test;

class PseudoCodeTest {
    private static final PruningRule RULE = new PruningRule(4, "too long", "this path is too long");
    private static final Algorithm.Link LINK = new Algorithm.Link("shortcut", "Joined {from} and {to}.");

    @Test
    void aNameFollowsItsLineWhenAnotherIsInserted() {
        PseudoCode head = PseudoCode.begin().line("start", START);
        PseudoCode plain = head.line("queue", QUEUE, RULE);
        PseudoCode longer = head.line("loop:").line("queue", QUEUE, RULE);

        assertThat(plain.number(QUEUE)).isEqualTo(2);
        assertThat(longer.number(QUEUE)).isEqualTo(3).isEqualTo(longer.number(RULE));
        assertThat(longer.lines()).containsExactly("start", "loop:", "queue");
        assertThat(head.lines()).containsExactly("start");
    }

    @Test
    void eachPhaseHasItsOwnNames() {
        PseudoCode first = PseudoCode.begin().searchLine("search forward", RULE);
        PseudoCode second = first.nextPhase().searchLine("search backward");

        assertThat(first.number(SETTLE)).isEqualTo(1);
        assertThat(second.number(SETTLE)).isEqualTo(2);
        assertThat(second.has(RULE)).isFalse();
        assertThat(second.lines()).containsExactly("search forward", "search backward");
    }

    @Test
    void aMissingOrRepeatedNameIsRefused() {
        PseudoCode code = PseudoCode.begin().line("start", START);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> code.number(QUEUE))
                .withMessageContaining("QUEUE");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> code.line("again", START))
                .withMessageContaining("again");
    }

    @Test
    void linksStayInStepWithTheirLines() {
        PseudoCode code = PseudoCode.begin().linkLine("join", START, LINK).line("loop:");

        assertThat(code.links()).containsExactly(LINK);
        assertThatIllegalStateException().isThrownBy(() -> code.linkLine("join again", QUEUE, LINK));
    }
}
