/** Finds the lines of a Markdown file that stand in its `tsrpn` code fences. */

/** What comes before a fence: indentation, the marks of quotations, and those of list items. */
const OPENING = /^((?:[ \t>]|(?:[-+*]|\d+[.)])(?=[ \t]))*)(`{3,}(?=[^`]*$)|~{3,})[ \t]*(.*)$/;
const OURS = /^\{?\.?tsrpn(?![\w-])/i;
const LIST_ITEM = /^[ \t>]*(?:[-+*]|\d+[.)])[ \t]/;

interface Fence {
  readonly isOurs: boolean;
  /** The marks of the quotations that it stands in. */
  readonly quoted: RegExp;
  readonly closing: RegExp;
}

function opening(line: string, isInList: boolean): Fence | undefined {
  const [, before = "", fence, info = ""] = OPENING.exec(line) ?? [];
  // Outside a list, a line that is indented so far is code itself.
  if (fence === undefined || (!isInList && /^(?: {4}| {0,3}\t)/.test(before))) return undefined;
  const quoted = new RegExp(`^(?:[ \\t]*>){${before.split(">").length - 1}}`);
  const indent = before.replace(/^.*>/, "").length + 3;
  return {
    isOurs: OURS.test(info),
    quoted,
    closing: new RegExp(`^[ \\t]{0,${indent}}${fence}${fence.charAt(0)}*\\s*$`),
  };
}

/** For each line, where its code starts, or undefined if it is in no fence of ours. */
export function codeStarts(lines: readonly string[]): (number | undefined)[] {
  let open: Fence | undefined;
  let isInList = false;
  return lines.map((line) => {
    const start = open?.quoted.exec(line)?.[0].length;
    if (open && start !== undefined) {
      if (open.closing.test(line.slice(start))) open = undefined;
      return open?.isOurs ? start : undefined;
    }
    if (LIST_ITEM.test(line) || /^\S/.test(line)) isInList = LIST_ITEM.test(line);
    open = opening(line, isInList);
    return undefined;
  });
}
