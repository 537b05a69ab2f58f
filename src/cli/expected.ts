export const diagnoseExpected = (..._: unknown[]) => ({ json: 1, lines: [] });
