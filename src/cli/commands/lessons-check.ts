export const action = async (_a: unknown, _b: unknown) => 0;
