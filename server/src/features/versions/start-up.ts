import {
  type Contract,
  ContractError,
  continuationOf,
  didYouMean,
  isObject,
  type JsonPath,
  type Problem,
  type ReadVersion,
  readContract,
  type Version,
} from "@specbound/contract";

type Report = (at: JsonPath, message: string) => void;

const VERSION_KEYS = ["spec", "adapters", "handlers", "webhooks"];
const ADAPTER_KEYS = ["to", "request", "response"];
const PLAIN_SEMVER = /^\d+\.\d+\.\d+$/;

interface Supplied {
  readonly partial?: boolean;
  /** What keeps an older contract from being enforced. */
  problemsOf(contract: Contract): readonly Problem[];
}

/** Reads the versions and puts today's last. Throws, naming everything at once, if they could not be served. */
export function readServable(today: Contract, given: readonly Version[], supplied: Supplied): ReadVersion[] {
  const problems: Problem[] = [];
  const within = (index: number, found: readonly Problem[]): void =>
    void problems.push(...found.map((each) => ({ ...each, at: ["versions", index, "spec", ...each.at] })));
  const reportAt =
    (index: number): Report =>
    (at, message) =>
      void problems.push({ rule: "start-up", at: ["versions", index, ...at], message });

  const older = given.flatMap((version, index): ReadVersion[] => {
    checkKeys(version, VERSION_KEYS, [], reportAt(index));
    const { spec, adapters, handlers, webhooks } = version;
    try {
      return [{ contract: readContract(spec), adapters, handlers, webhooks }];
    } catch (error) {
      if (!(error instanceof ContractError)) throw error;
      within(index, error.problems);
      return [];
    }
  });
  if (older.length < given.length) throw new ContractError(problems);

  const versions = [...older, { contract: today }];
  older.forEach((version, index) => {
    const later = versions.slice(index + 1).map(({ contract }) => contract);
    within(index, supplied.problemsOf(version.contract));
    checkOrder(version.contract, later, reportAt(index));
    checkOperations(version, later[0] ?? today, supplied, reportAt(index));
  });
  if (problems.length > 0) throw new ContractError(problems);
  return versions;
}

function checkOrder({ version }: Contract, later: readonly Contract[], report: Report): void {
  const at = ["spec", "info", "version"];
  const next = later[0]?.version ?? "";
  if (later.some((each) => each.version === version))
    report(
      at,
      `version ${version} is served twice. Each contract, today's too, needs an info.version of its own.`,
    );
  else if (
    [version, next].every((each) => PLAIN_SEMVER.test(each)) &&
    version.localeCompare(next, "en", { numeric: true }) > 0
  )
    report(
      at,
      `version ${version} stands before ${next}. List the versions oldest first, all older than today's.`,
    );
}

function checkOperations(version: ReadVersion, next: Contract, { partial }: Supplied, report: Report): void {
  const { contract } = version;
  const ids = contract.operations.map(({ id }) => id);
  const entriesOf = (key: "adapters" | "handlers" | "webhooks"): Map<string, unknown> => {
    const value: unknown = version[key] ?? {};
    if (!isObject(value)) report([key], "must be an object.");
    const entries = Object.entries(isObject(value) ? value : {}).filter(([, each]) => each !== undefined);
    for (const [name, each] of entries) {
      if (key !== "adapters" && typeof each !== "function") report([key, name], "must be a function.");
      if (key !== "webhooks" && !ids.includes(name))
        report([key], `version ${contract.version} has no operation "${name}".${didYouMean(name, ids)}`);
    }
    return new Map(entries);
  };
  const adapters = entriesOf("adapters");
  const handlers = entriesOf("handlers");
  entriesOf("webhooks");

  for (const operation of contract.operations) {
    const { id, label } = operation;
    const to = adapters.has(id) ? checkAdapter(adapters.get(id), ["adapters", id], report) : undefined;
    const continued = continuationOf(operation, contract, next, to);
    const newIds = (): string[] => next.operations.map((each) => each.id);
    if (continued && handlers.has(id))
      report(
        ["handlers", id],
        `version ${next.version} still has this operation, as "${continued.id}". A handler of its own would be a way around that one's policies: write an adapter.`,
      );
    if (continued) continue;
    if (to !== undefined)
      report(
        ["adapters", id, "to"],
        `version ${next.version} has no operation "${to}".${didYouMean(to, newIds())}`,
      );
    else if (!handlers.has(id) && (!partial || adapters.has(id)))
      report(
        ["handlers"],
        `${label} of version ${contract.version} is gone from ${next.version}. Add "${id}" to this version's handlers, or give it an adapter whose "to" names its successor.`,
      );
    else if (adapters.has(id))
      report(
        ["adapters", id],
        "would never run, since the operation is gone and has a handler of its own. Drop one of them.",
      );
  }
}

/** Gives its `to`. */
function checkAdapter(adapter: unknown, at: JsonPath, report: Report): string | undefined {
  if (!isObject(adapter)) return void report(at, "must be an object such as { request, response }.");
  checkKeys(adapter, ADAPTER_KEYS, at, report);
  for (const side of ["request", "response"].filter((each) => adapter[each] !== undefined))
    if (typeof adapter[side] !== "function") report([...at, side], "must be a function.");
  if (adapter.to === undefined || typeof adapter.to === "string") return adapter.to;
  return void report([...at, "to"], "must be the id of an operation.");
}

function checkKeys(owner: object, known: readonly string[], at: JsonPath, report: Report): void {
  for (const key of Object.keys(owner).filter((each) => !known.includes(each)))
    report(at, `there is no key "${key}".${didYouMean(key, known, ` It takes ${known.join(", ")}.`)}`);
}
