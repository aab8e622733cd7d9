import { distance } from "fastest-levenshtein";

/** The candidate that `word` is most likely a slip for, if any is near enough. */
export function nearest(word: string, candidates: Iterable<string>, maxEdits?: number): string | undefined {
  let best: string | undefined;
  let fewest = (maxEdits ?? Math.max(2, Math.floor(word.length / 3))) + 1;
  for (const candidate of candidates) {
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}

/** ` Did you mean "x"?` with its leading space, or `otherwise`. */
export function didYouMean(word: string, candidates: Iterable<string>, otherwise = ""): string {
  const match = nearest(word, candidates);
  return match === undefined ? otherwise : ` Did you mean "${match}"?`;
}
