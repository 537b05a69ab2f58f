import { expect, test } from "vitest";
import { builtInCourse } from "../../src/lessons/built-in.js";
import { Store } from "../../src/progress/store.js";
import { showHome } from "../../src/ui/entries/home.js";
import { freshFolder } from "../support/cli.js";
import { randomProgram, sourceOf } from "../support/programs.js";
import { Random, seeds } from "../support/random.js";
import { open, openStepper } from "../support/terminal.js";

const KEYS = `enter enter enter right right left up down home end tab backspace ^N ^T ^O ^P ^R ^Z ^U ^K
  d e E o h t c a w s p + ? 1 4 5 ( ) " 名 😀 error \x1b[5~ \x1b[6~`.split(/\s+/);

async function thump(user, random) {
  for (let count = 0; count < 80; count++) {
    if (random.chance(0.06)) await user.resize(random.between(8, 140), random.between(3, 50));
    else await user.press(random.chance(0.03) ? "escape" : random.pick(KEYS));
  }
  await user.resize(80, 24);
  expect((await user.screen()).split("\n").at(-1)).toMatch(/help|close/);
  await user.quit();
}

const COUNT = Number(process.env.FUZZ ?? 4);

test.each(seeds(COUNT))("the stepper stands random keys and sizes, seed %i", async (seed) => {
  await thump(await openStepper(sourceOf(randomProgram(seed))), new Random(seed));
});

test.each(seeds(COUNT))("so does the course, seed %i", async (seed) => {
  const random = new Random(seed);
  const course = builtInCourse();
  const lesson = await course.open(random.pick(course.covers));
  await thump(await open((terminal) => showHome(course, new Store(freshFolder()), lesson, terminal)), random);
});
