import { ask, beside } from "./process.js";

/** What real Racket makes of each source: { output, ending, message, failed }. */
export const askRacket = (sources, mode = "modules") =>
  ask("racket", [beside("racket-driver.rkt"), mode], JSON.stringify(sources), "racket");
