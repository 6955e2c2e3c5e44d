import { existsSync } from "node:fs";
import { join } from "node:path";
import { homeFolder } from "../support/paths.ts";

export function findOrpierc(): string | undefined {
  const configHome = process.env.XDG_CONFIG_HOME || join(homeFolder(), ".config");
  return [join(homeFolder(), ".orpierc"), join(configHome, "tsrpn/orpierc")].find((path) => existsSync(path));
}
