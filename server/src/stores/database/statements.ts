// The statements that begin and end a transaction, each alone in its text.

export const BEGINS: RegExp = /^\s*(begin|start\s+transaction)\b[^;]*;?\s*$/i;
export const COMMITS: RegExp = /^\s*(commit|end)(\s+(work|transaction))?\s*;?\s*$/i;
export const ROLLS_BACK: RegExp = /^\s*(rollback|abort)(\s+(work|transaction))?\s*;?\s*$/i;

// Strings, quoted names, line comments and the start of a block comment. A name may hold `$` and all that is not ASCII.
const OPAQUE =
  /--[^\r\n]*|\/\*|'[^']*'|"[^"]*"|(?<![\w$\x80-\uffff])(?:[eE]'[^'\\]*(?:(?:\\[\s\S]|'')[^'\\]*)*'|(\$(?!\d)[\w\x80-\uffff]*\$)[\s\S]*?\1)/g;
const COMMENT_EDGE = /\/\*|\*\//g;
// The body of a function in standard SQL has statements and an `end` of its own.
const ATOMIC_BODY =
  /(?:^|;)\s*create\s+(?:or\s+replace\s+)?(?:function|procedure)\b[^;]*?\bbegin\s+atomic\b(?:\s*|[\s\S]*?;\s*)end\b/gi;
const CONTROL =
  /(?:^|;)\s*(begin|commit|end|abort|(?:start|prepare)\s+transaction|rollback(?!(?:\s+\w+)?\s+to\b))\b([^;]*)/gi;
const MAY_CONTROL = /\b(?:begin|commit|end|abort|transaction|rollback)\b/i;

/** Where the block comment ends whose content begins here. They nest. */
function endOfComment(sql: string, start: number): number {
  COMMENT_EDGE.lastIndex = start;
  for (let depth = 1; depth > 0; ) {
    const edge = COMMENT_EDGE.exec(sql);
    if (!edge) return sql.length;
    depth += edge[0] === "/*" ? 1 : -1;
  }
  return COMMENT_EDGE.lastIndex;
}

function withoutOpaque(sql: string): string {
  let bare = "";
  for (let from = 0; ; ) {
    OPAQUE.lastIndex = from;
    const found = OPAQUE.exec(sql);
    if (!found) return bare + sql.slice(from);
    bare += `${sql.slice(from, found.index)} `;
    from = found[0] === "/*" ? endOfComment(sql, OPAQUE.lastIndex) : OPAQUE.lastIndex;
  }
}

/** The statements of a text that begin or end a transaction: each one's first word, and its rest. */
function controlsIn(sql: string): RegExpExecArray[] {
  if (!MAY_CONTROL.test(sql)) return [];
  return [...withoutOpaque(sql).replace(ATOMIC_BODY, " ").matchAll(CONTROL)];
}

/** Whether a transaction is open after this text has run, or `undefined` if it is as before. */
export function leavesOpen(sql: string): boolean | undefined {
  const [, word, rest = ""] = controlsIn(sql).at(-1) ?? [];
  return word === undefined ? undefined : /^(begin|start)/i.test(word) || /\band\s+chain\b/i.test(rest);
}

/**
 * For a text that is none of those three. If it began or ended a transaction all the same, what follows would run
 * outside the transaction that holds the idempotency record and the tenant.
 */
export function refuseTransactionControl(sql: string): void {
  const word = controlsIn(sql)[0]?.[1]?.toLowerCase();
  if (word)
    throw new Error(
      `Send "${word}" by itself, without other statements, a comment or a chain, so that the runtime can follow the ` +
        "transaction. Statements that are sent in one text are one transaction already.",
    );
}
