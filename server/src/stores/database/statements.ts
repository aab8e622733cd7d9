// The statements that begin and end a transaction, each alone in its text.

export const BEGINS: RegExp = /^\s*(begin|start\s+transaction)\b[^;]*;?\s*$/i;
export const COMMITS: RegExp = /^\s*(commit|end)(\s+(work|transaction))?\s*;?\s*$/i;
export const ROLLS_BACK: RegExp = /^\s*(rollback|abort)(\s+(work|transaction))?\s*;?\s*$/i;

// Comments, strings and quoted names.
const OPAQUE =
  /--.*|\/\*[\s\S]*?\*\/|\be'[^'\\]*(?:(?:\\[\s\S]|'')[^'\\]*)*'|'[^']*'|"[^"]*"|(?<![\w$])(\$(?!\d)\w*\$)[\s\S]*?\1/gi;
// The body of a function in standard SQL has statements and an `end` of its own.
const ATOMIC_BODY =
  /(?:^|;)\s*create\s+(?:or\s+replace\s+)?(?:function|procedure)\b[^;]*?\bbegin\s+atomic\b(?:\s*|[\s\S]*?;\s*)end\b/gi;
const CONTROL =
  /(?:^|;)\s*(begin|commit|end|abort|(?:start|prepare)\s+transaction|rollback(?!(?:\s+\w+)?\s+to\b))\b([^;]*)/gi;
const MAY_CONTROL = /\b(?:begin|commit|end|abort|transaction|rollback)\b/i;

/** The statements of a text that begin or end a transaction: each one's first word, and its rest. */
function controlsIn(sql: string): RegExpExecArray[] {
  if (!MAY_CONTROL.test(sql)) return [];
  return [...sql.replace(OPAQUE, " ").replace(ATOMIC_BODY, " ").matchAll(CONTROL)];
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
