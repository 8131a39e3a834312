// Shows one section of the lesson at a time, beside one picture of its film, and marks the learner's answers.
"use strict";
const byId = id => document.getElementById(id);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const sections = all("section");
const films = all(".film");
const track = byId("track");
const marks = sections.map(() => byId("progress").appendChild(document.createElement("span")));
/** For each question that has been tried, whether its first answer was right. */
const firstTries = new Map();
let current = 0;
let timer = 0;

const film = () => films[sections[current].dataset.film];
const pictures = () => all("template", film());
const openQuiz = () => sections[current].querySelector(".quiz:not(.solved)");

function showPicture(index) {
  const frames = pictures();
  const frame = frames[Math.max(0, Math.min(frames.length - 1, index))];
  const [image, sentence, table] = frame.content.cloneNode(true).children;
  const quiz = frame.dataset.position === sections[current].dataset.position ? openQuiz() : null;
  byId("picture").replaceChildren(quiz?.querySelector(".marked")?.content.cloneNode(true) ?? image);
  all("[data-x]", quiz ?? image).forEach(addTarget);
  byId("sentence").replaceChildren(...sentence.childNodes);
  byId("labels").replaceChildren(table ?? "");
  byId("code").replaceChildren(film().querySelector(".code").cloneNode(true));
  byId("code").firstChild.children[frame.dataset.line - 1]?.classList.add("current");
  track.max = frames.length - 1;
  track.value = frames.indexOf(frame);
  byId("count").textContent = `${frame.dataset.position} of ${frames.at(-1).dataset.position}`;
}

/** Lets a click on the picture stand for a click on an option. */
function addTarget(option) {
  const target = byId("picture").appendChild(document.createElement("span"));
  target.className = "target";
  target.title = option.textContent;
  target.style.left = `${option.dataset.x}%`;
  target.style.top = `${option.dataset.y}%`;
  target.onclick = () => option.click();
}

function seek(position) {
  pause();
  showPicture(pictures().findIndex(frame => frame.dataset.position === position));
}

function step(by) {
  pause();
  showPicture(Number(track.value) + by);
}

function pause() {
  clearInterval(timer);
  timer = 0;
  byId("play").textContent = "Play";
}

function togglePlaying() {
  if (timer) {
    pause();
    return;
  }
  showPicture(track.value === track.max ? 0 : Number(track.value));
  byId("play").textContent = "Pause";
  timer = setInterval(() => (track.value === track.max ? pause() : showPicture(Number(track.value) + 1)), 450);
}

function showSection(index) {
  current = Math.max(0, Math.min(sections.length - 1, index));
  sections.forEach((section, each) => (section.hidden = each !== current));
  marks.forEach((mark, each) => mark.classList.toggle("done", each <= current));
  byId("back").disabled = current === 0;
  byId("next").disabled = current === sections.length - 1;
  seek(sections[current].querySelector(".solved")?.dataset.solved ?? sections[current].dataset.position);
}

function record(quiz, isRight) {
  if (!firstTries.has(quiz)) {
    firstTries.set(quiz, isRight);
  }
  const right = [...firstTries.values()].filter(Boolean).length;
  byId("score").textContent = `${right} of ${firstTries.size} right so far`;
}

function say(quiz, style, words, option) {
  const verdict = quiz.querySelector(".verdict");
  verdict.className = `verdict ${style}`;
  verdict.replaceChildren(words, option?.querySelector("template").content.cloneNode(true) ?? "");
}

/** The option is null for a number that the lesson did not foresee. */
function answer(quiz, option) {
  const isRight = option?.hasAttribute("data-right") ?? false;
  record(quiz, isRight);
  say(quiz, isRight ? "right" : "wrong", isRight ? "Right. " : "Not quite. ", option);
  option?.classList.add("tried");
  if (isRight) {
    solve(quiz);
  }
}

function reveal(quiz) {
  record(quiz, false);
  say(quiz, "shown", "The answer is marked. ");
  solve(quiz);
}

function solve(quiz) {
  quiz.classList.add("solved");
  all(".options button", quiz).forEach(button => (button.disabled = true));
  seek(quiz.dataset.solved);
}

function checkNumber(quiz) {
  const typed = quiz.querySelector("input").value.trim().replace(/(\d)\s*[\p{L}%]+$/u, "$1");
  const digits = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(typed) ? typed.replaceAll(",", "") : typed.replace(",", ".");
  if (digits === "" || !Number.isFinite(Number(digits))) {
    say(quiz, "shown", "Type a number. ");
    return;
  }
  const isNear = option => Math.abs(option.dataset.number - digits) <= quiz.dataset.tolerance;
  answer(quiz, all("[data-number]", quiz).find(isNear) ?? null);
}

for (const quiz of all(".quiz")) {
  all(".options button", quiz).forEach(option => (option.onclick = () => answer(quiz, option)));
  const hints = all(".hint", quiz);
  const more = quiz.querySelector(".more");
  more.hidden = hints.length === 0;
  more.onclick = () => {
    hints.shift().classList.add("given");
    more.hidden = hints.length === 0;
  };
  quiz.querySelector(".show").onclick = () => reveal(quiz);
  quiz.onsubmit = event => {
    event.preventDefault();
    checkNumber(quiz);
  };
}
byId("back").onclick = () => showSection(current - 1);
byId("next").onclick = () => showSection(current + 1);
byId("earlier").onclick = () => step(-1);
byId("later").onclick = () => step(1);
byId("play").onclick = togglePlaying;
track.oninput = () => step(0);

// A clicker sends Page Down and Page Up. On a page of one run they step through the search.
const isOneRun = sections.length === 1 && !openQuiz();
const turn = by => (isOneRun ? step(by) : by > 0 && openQuiz() ? reveal(openQuiz()) : showSection(current + by));
const keys = {PageDown: () => turn(1), PageUp: () => turn(-1), ArrowRight: () => step(1), ArrowLeft: () => step(-1)};
document.onkeydown = event => {
  const isTyping = event.target.tagName === "INPUT" && event.key.startsWith("Arrow");
  if (keys[event.key] && !isTyping && !event.altKey) {
    event.preventDefault();
    keys[event.key]();
  }
};
document.body.classList.toggle("one-run", isOneRun);
showSection(0);
