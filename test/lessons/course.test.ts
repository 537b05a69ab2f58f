import { describe, expect, test } from "vitest";
import { questionsOf } from "../../src/lessons/lesson.js";
import { readLessons } from "../../src/lessons/read.js";
import { Store } from "../../src/progress/store.js";
import { showHome } from "../../src/ui/entries/home.js";
import { freshFolder, scopelab } from "../support/cli.js";
import { open } from "../support/terminal.js";

const { lessons } = readLessons();

const GUESSES = ["a", "b", "987", "x=987", "E98 E97", "none", "+", "E-seq", "(+ 987 1)"];
const wrongAnswer = (question) =>
  [...question.traps.map(({ answer }) => answer), ...GUESSES].find(
    (text) => question.grade(text).verdict === "wrong",
  );

test("lessons check finds no fault in the course", () => {
  const { status, stdout } = scopelab(["lessons", "check", "--json"]);
  expect({ status, ...JSON.parse(stdout), exit: status }).toMatchObject({ exit: 0, lessons: 16, faults: [] });
  expect(JSON.parse(stdout).questions).toBeGreaterThanOrEqual(120);
});

test("a plain lesson ends cleanly when its input does", () => {
  expect(scopelab(["learn", "9"])).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining("Stopped at page"),
  });
});

describe.each(lessons.map((lesson) => [lesson.id, lesson]))("%s", (id, lesson) => {
  const questions = questionsOf(lesson);

  test.each([
    ["right", ({ answer }) => answer, questions.length],
    ["wrong", wrongAnswer, 0],
  ])("plays line by line with %s answers", (_which, answer, score) => {
    const { stdout, stderr } = scopelab(["learn", id, "--plain"], {
      input: questions.map(answer).join("\n"),
    });
    expect(stderr).toBe("");
    expect(stdout).toContain(`Lesson complete. Score: ${score}/${questions.length}\n`);
  });

  test("plays on an 80×24 screen, and no page scrolls before its answer", async () => {
    const store = new Store(freshFolder());
    const user = await open((terminal) => showHome({ covers: lessons, prefix: "" }, store, lesson, terminal));
    const cramped = [];
    for (const [index, { activity }] of lesson.pages.entries()) {
      const screen = await user.until(`page ${index + 1}/`);
      if (/lines? (below|above)/.test(screen)) cramped.push(screen);
      if (activity?.kind === "step") await user.press("d", "end");
      if (activity?.kind === "question") {
        const answer = index % 2 ? activity.question.answer : wrongAnswer(activity.question);
        expect(await user.press(answer, "enter")).toContain(index % 2 ? "✓ Right" : "✗ Not quite");
      }
      if (activity?.kind === "challenge") {
        await user.press("tab", "tab");
        await user.until("✓ Solved");
      }
      await user.press("enter");
    }
    await user.until("Lesson complete");
    await user.quit();
    expect(cramped).toEqual([]);
    expect(store.progress.lessons.get(id).isDone).toBe(true);
  });
});
