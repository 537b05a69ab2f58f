import type { Belief } from "./beliefs/belief.js";
import type { Asked, Quiz } from "./quiz.js";

/** One go at a quiz: the question at hand, and the score. */
export class Sitting {
  current: Asked | undefined;
  score = 0;
  private number = 1;
  private isRetry = false;

  constructor(readonly quiz: Quiz) {
    this.current = quiz.next();
  }

  get label(): string {
    if (this.number > this.quiz.count) return "One more on that belief, not scored";
    return `Question ${this.number}/${this.quiz.count}${this.isRetry ? ", on the same belief" : ""}`;
  }

  /** A belief that a wrong answer has shown gets the next question, or one extra if there is none left. */
  advance(wasRight: boolean, shown?: Belief): void {
    const { quiz, current } = this;
    if (wasRight && this.number <= quiz.count) this.score++;
    const again = quiz.adapts && current && shown ? { ...current, aim: shown } : undefined;
    this.isRetry = again !== undefined;
    this.current = ++this.number <= quiz.count + (again ? 1 : 0) ? quiz.next(again) : undefined;
  }
}
