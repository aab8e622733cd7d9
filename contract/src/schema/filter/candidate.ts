import type { Shape } from "../shape.js";
import { lacksName } from "./names.js";
import type { Fit, Trial } from "./trial.js";

/** One branch beside one value. Each thing about them is found out when it is first asked for, and once. */
export class Candidate {
  /** Whether nothing is wrong with the value but its extras. */
  readonly isSound: boolean;
  private fit?: Fit;
  private verdict?: boolean;

  constructor(
    private readonly trial: Trial,
    private readonly owner: Shape,
    readonly shape: Shape,
    private readonly value: unknown,
  ) {
    this.isSound = !lacksName(shape, value) && this.gain.faults === 0;
  }

  get gain(): Fit {
    this.fit ??= this.trial.gain(this.owner, this.shape, this.value);
    return this.fit;
  }

  get likeness(): number {
    return this.gain.described - this.gain.faults;
  }

  get isValid(): boolean {
    this.verdict ??= this.trial.accepts(this.shape, this.value);
    return this.verdict;
  }

  /** Whether this further branch of `anyOf` holds too, once the value is rid of its extras. */
  fitsBeside(best: Candidate): boolean {
    return this.isSound && (this.gain.extras === 0 ? this.isValid : best.gain.extras > 0);
  }
}
