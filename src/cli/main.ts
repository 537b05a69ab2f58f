#!/usr/bin/env node
import { CommanderError } from "commander";
import { harmless } from "../text/styled.js";
import { program } from "./program.js";

// A reader such as `head` may leave early. That is its right, and no cause for a message.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 2));
}

try {
  await program().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    const what = harmless(error instanceof Error ? error.message : String(error));
    process.stderr.write(`scopelab: this is a fault in scopelab, not in your input: ${what}\n`);
    if (process.env.SCOPELAB_DEBUG) throw error;
    process.exitCode = 2;
  }
}
