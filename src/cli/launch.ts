/** All of a command that Node loads from source. */
import { bytecodeFolder, loadBundle, uncached } from "../support/bundles.ts";

function saveWhatIsMissing(): void {
  if (uncached.size === 0 || !bytecodeFolder?.isUsers) return;
  try {
    (loadBundle("bytecode") as typeof import("./bytecode.ts")).saveBytecode(bytecodeFolder.path, uncached);
  } catch {
    // Without a cache, the next start is only as slow as this one.
  }
}

export function launch(command: string): void {
  process.on("exit", saveWhatIsMissing);
  (loadBundle(command) as { main: (args: readonly string[]) => void }).main(process.argv.slice(2));
}
