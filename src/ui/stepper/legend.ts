import type { Line } from "../../text/styled.js";
import { keyHelp } from "../keys.js";

const SIGNS = {
  "‹x›": "The expression that this step is about",
  "«x»": "The binding that it finds or makes",
  "(x=1)": "A binding that a nearer one shadows",
  "λ→E1": "A closure that holds the handle E1; λ{a b} holds a copy of a and b",
  "↓ ↳": "From a frame to its parent; ⊥ is the end of the chain",
  "⇓ ⇒": "Evaluates to; is rewritten to",
};

export const legend = (width: number): Line[] =>
  keyHelp(
    Object.entries(SIGNS).map(([label, help]) => ({ on: {}, label, help })),
    width,
  );
