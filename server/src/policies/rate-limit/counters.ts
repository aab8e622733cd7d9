/** One bucket's share of a request. */
export interface Charge {
  /** Starts with a hash tag in braces, the same for all the charges of a request. */
  readonly key: string;
  readonly limit: number;
  readonly windowMs: number;
}

export interface Tally {
  readonly allowed: boolean;
  /** For each charge, in order: the requests counted in its window, and the milliseconds until that ends. */
  readonly windows: readonly { readonly count: number; readonly leftMs: number }[];
}

export interface Counters {
  /** Only where Redis is set: whether this process is counting by itself. */
  readonly degraded?: boolean;
  /**
   * Charges all, or none if one is at its limit. A window opens with its first request.
   * With no charges it only finds out whether the store could count.
   */
  charge(charges: readonly Charge[]): Tally | Promise<Tally>;
}

/** Counters that several processes share, a round trip away. */
export interface SharedCounters {
  /** Requests can share a round trip if their charges are in the same part of the store. */
  partOf(charges: readonly Charge[]): string;
  /** Charges each request as `Counters.charge` does. */
  chargeAll(requests: readonly (readonly Charge[])[]): Promise<Tally[]>;
}
