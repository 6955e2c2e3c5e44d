// A module named `*.computed.ts` exports only data. It is run at build time, and the bundles get what it came to.
import { modulesIn } from "./survey.js";

export const COMPUTED = modulesIn("src").filter((path) => path.endsWith(".computed.ts"));

function literal(value) {
  if (value instanceof Map || value instanceof Set) return `new ${value.constructor.name}(${literal([...value])})`;
  if (Array.isArray(value)) return `[${value.map(literal)}]`;
  if (value?.constructor === Object)
    return `{${Object.entries(value).map(([key, part]) => `${literal(key)}:${literal(part)}`)}}`;
  if (Object(value) === value) throw new Error(`a ${value.constructor.name} cannot be computed at build time`);
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

export const computed = (modules) => ({
  name: "computed",
  setup(plugin) {
    plugin.onLoad({ filter: /\.computed\.ts$/ }, ({ path }) => ({
      contents: Object.entries(modules.get(path))
        .map(([name, value]) => `export const ${name} = ${literal(value)};`)
        .join("\n"),
    }));
  },
});
