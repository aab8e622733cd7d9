import {
  asObject,
  type Contract,
  copyOf,
  type JsonObject,
  type JsonPath,
  type Lineage,
  type Operation,
  readContract,
  type SecurityRequirement,
} from "@specbound/contract";

/** A way in, with the scopes that the handler's operation needs beside its own. */
interface Way extends Pick<SecurityRequirement, "schemes" | "scopes"> {
  readonly added: readonly string[];
}

/** An older contract as its reference shows it: with the scopes that the operations which serve it add. */
export function described(contract: Contract, lineages: readonly Lineage[]): Contract {
  let document: JsonObject | undefined;
  const edit = (at: JsonPath, members: JsonObject): void => {
    document ??= copyOf(contract.document);
    const holder = at.reduce<JsonObject>((parent, key) => {
      if (parent[key] === undefined) Object.assign(parent, { [key]: {} });
      return asObject(parent[key]);
    }, document);
    Object.assign(holder, members);
  };

  for (const { hops, end } of lineages) {
    const own = hops[0]?.older.operation;
    const ways = own && !end.operation.isPublic ? waysIn(own, end.operation) : [];
    const added = [...new Set(ways.flatMap((way) => way.added))];
    if (!own || added.length === 0) continue;
    const common = added.filter((scope) => ways.every((way) => way.added.includes(scope)));
    const everywhere = [...own.scopes, ...common];
    const security = ways.map(({ schemes, scopes, added }) => {
      const listed = [...scopes, ...added].filter((scope) => !everywhere.includes(scope));
      // Only OAuth takes a list in every version of OpenAPI.
      const holder = schemes.find(({ definition }) =>
        /^(oauth2|openIdConnect)$/.test(String(definition.type)),
      );
      return Object.fromEntries(
        schemes.map((each) => [each.name, each === (holder ?? schemes[0]) ? listed : []]),
      );
    });
    edit(own.at, { security, ...(everywhere.length > 0 && { "x-scopes": everywhere }) });
    for (const { name, definition } of ways.flatMap(({ schemes }) => schemes))
      if (!contract.schemes.has(name)) edit(["components", "securitySchemes"], { [name]: definition });
    for (const scope of added.filter((each) => !contract.scopes.has(each)))
      if (end.contract.scopes.has(scope))
        edit(["x-specbound", "scopes"], { [scope]: end.contract.scopes.get(scope) });
  }
  return document ? readContract(document) : contract;
}

/** Each of the older requirements with each newer one that the same credentials meet, or else with every one. */
function waysIn(older: Operation, newer: Operation): Way[] {
  const own = older.security.filter(({ schemes }) => schemes.length > 0);
  if (own.length === 0)
    return newer.security.map(({ schemes, scopes }) => ({ schemes, scopes: [], added: scopes }));
  return own.flatMap(({ schemes, scopes }) => {
    const met = newer.security.filter((each) =>
      each.schemes.every(({ name, auth }) =>
        schemes.some((one) => one.name === name || (auth && auth !== "oauth" && one.auth === auth)),
      ),
    );
    return (met.length > 0 ? met : newer.security).map((each) => ({
      schemes,
      scopes,
      added: each.scopes.filter((scope) => !scopes.includes(scope)),
    }));
  });
}
