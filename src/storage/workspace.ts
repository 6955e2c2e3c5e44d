import { join } from "node:path";
import { fail } from "../support/errors.ts";
import { quoted } from "../support/text.ts";

/** A name becomes a folder's, so it can be no path, and nothing hidden. */
export const isWorkspaceName = (name: string): boolean => /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_. -]{0,59}$/u.test(name);

/** Where a workspace keeps its state. Without a name, that is the data folder itself. */
export function workspaceFolder(dataFolder: string, name: string | undefined): string {
  if (name === undefined) return dataFolder;
  if (!isWorkspaceName(name))
    fail("file", `${quoted(name)} cannot name a workspace; use up to 60 letters, digits, - and _`);
  return join(dataFolder, "workspaces", name.normalize());
}
