import { existsSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { homeFolder } from "../support/paths.ts";

export function findOrpierc(): string | undefined {
  const { XDG_CONFIG_HOME = "" } = process.env;
  // The XDG specification says to ignore a relative path.
  const configHome = isAbsolute(XDG_CONFIG_HOME) ? XDG_CONFIG_HOME : join(homeFolder(), ".config");
  return [join(homeFolder(), ".orpierc"), join(configHome, "tsrpn/orpierc")].find((path) => existsSync(path));
}
