/** A pattern that only backtracking can match has used up its steps. No verdict is known, not even under `not`. */
export class TooCostly extends Error {
  constructor(pattern: string) {
    super(`takes too many steps to check against the pattern ${pattern}: send shorter text, or less of it`);
  }
}

const FREE_STEPS = 1_000_000;
const STEPS_PER_CHARACTER = 16;

let left = 0;
let isShared = false;

/** The texts that `judge` looks at share their free steps, or many short ones would each get them all. */
export function withOneAllowance<Result>(judge: () => Result): Result {
  if (isShared) return judge();
  left = FREE_STEPS;
  isShared = true;
  try {
    return judge();
  } finally {
    isShared = false;
  }
}

/** For a spec's own texts. `judge` has steps of its own, whatever a request has left; `undefined` if they run out. */
export function unlessTooCostly<Result>(judge: () => Result): Result | undefined {
  const [hadLeft, wasShared] = [left, isShared];
  isShared = false;
  try {
    return withOneAllowance(judge);
  } catch (error) {
    if (error instanceof TooCostly) return undefined;
    throw error;
  } finally {
    left = hadLeft;
    isShared = wasShared;
  }
}

export function allowFor(text: string): void {
  left = (isShared ? left : FREE_STEPS) + text.length * STEPS_PER_CHARACTER;
}

/** Whether these steps were still allowed. */
export function spend(steps: number): boolean {
  left -= steps;
  return left >= 0;
}
