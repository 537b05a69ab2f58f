import { DEFAULT_COLUMNS } from "../../semantics/index.js";
import type { Job } from "../../semantics/semantics.js";
import { attempt, Fault } from "../../text/fault.js";
import type { Key } from "../keys.js";
import type { Visit } from "../use-detour.js";
import { Stepper } from "./stepper.js";

/** The key that opens the three columns. While letters are text, it needs Ctrl. */
export function stepKey(visit: Visit, title: string, read: () => Job, isTyping: boolean): Key {
  const open = () => {
    const job = attempt(read);
    if (!(job instanceof Fault))
      visit((back) => <Stepper title={title} job={job} columns={DEFAULT_COLUMNS} onBack={back} />);
  };
  return {
    on: { "ctrl+t": open, ...(!isTyping && { s: open }) },
    label: isTyping ? "^T" : "s",
    hint: "step",
    help: "Step through the program under substitution, lexical and dynamic scope",
  };
}
