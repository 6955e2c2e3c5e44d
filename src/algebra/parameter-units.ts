/** The units that a model's parameters must have, worked out from those of its variables and of its value. */
import { at } from "../support/arrays.ts";
import { attempt } from "../support/errors.ts";
import { NONE, type Powers, product, quotient, raise } from "../units/powers.ts";
import { type Call, type Expr, argsOf, fold } from "../values/formula/expression.ts";
import type { Env } from "../values/kind.ts";
import { measured } from "../values/kinds/quantity.ts";
import { asReal } from "../values/kinds/real.ts";
import { stepOf } from "../values/unit-rules.ts";
import { angleIn } from "../values/units/angles.ts";
import { evaluate } from "./evaluate.ts";
import { compile } from "./real-function.ts";

/** Undefined for as long as it depends on a parameter that is still open. */
type Units = Powers | undefined;

interface Rule {
  /** The units of a call, from those of its arguments. */
  up(args: readonly Units[]): Units;
  /** The units of the arguments, from those of the call and of each other. */
  down(whole: Units, args: readonly Units[]): Units[];
}

const ALIKE: Rule = {
  up: (args) => args.find((units) => units),
  down: (whole, args) => args.map(() => ALIKE.up(args) ?? whole),
};
const PRODUCT: Rule = {
  up: ([a, b]) => a && b && product(a, b),
  down: (whole, [a, b]) => [whole && b && quotient(whole, b), whole && a && quotient(whole, a)],
};
const QUOTIENT: Rule = {
  up: ([a, b]) => a && b && quotient(a, b),
  down: (whole, [a, b]) => [whole && b && product(whole, b), whole && a && quotient(a, whole)],
};
const plainOf = (units: Powers): Rule => ({ up: () => NONE, down: (_, args) => args.map(() => units) });
const PLAIN = plainOf(NONE);
const raisedTo = (power: number): Rule => ({
  up: ([base]) => base && raise(base, power),
  down: (whole) => [whole && raise(whole, 1 / power)],
});

const RULES = new Map([
  ...["add", "sub", "neg", "abs", "min", "max", "hypot", "mod"].map((word) => [word, ALIKE] as const),
  ["mult", PRODUCT],
  ["div", QUOTIENT],
  ["sqrt", raisedTo(1 / 2)],
  ["cbrt", raisedTo(1 / 3)],
]);

/** A parameter that nothing settles is taken to have none. Whether the result is consistent is left to the caller. */
export function parameterUnits(
  model: Expr,
  result: Powers,
  names: readonly string[],
  given: readonly { name: string; units: Powers }[],
  env: Env,
): Map<string, Powers> {
  const known = new Map(given.map(({ name, units }) => [name, units]));
  const isOpen = (name: string): boolean => names.includes(name) && !known.has(name);

  /** In sin(b x), with x in degrees, b must not turn them into radians. */
  const angleWithin = (root: Expr): Units =>
    fold<Units>(root, (expr, parts) => {
      if (expr.type === "call") return parts.find((units) => units);
      const units = expr.type === "constant" ? measured(expr.value).units : known.get(expr.name);
      return units && angleIn(units, env) ? units : undefined;
    });

  function ruleFor({ word, args }: Call): Rule {
    if (env.findFunction(word)?.angle === "argument") return plainOf(angleWithin(at(args, 0)) ?? NONE);
    if (word !== "pow") return RULES.get(word) ?? PLAIN;
    const unknowns = { ...env, variables: new Map() };
    const exponent = attempt(() => evaluate(at(args, 1), unknowns));
    const power = exponent?.type === "constant" && asReal(exponent.value, env)?.toNumber();
    return power ? raisedTo(power) : PLAIN;
  }

  function pass(): void {
    const variables = [...known].map(([name, units]) => ({ name, units }));
    const open = new Map<Expr, { units: Units; args: Units[] }>();
    const unitsOf = (expr: Expr): Units =>
      open.has(expr) ? open.get(expr)?.units : attempt(() => compile(expr, variables, env).units);
    fold(model, (expr) => {
      if (expr.type === "variable" && isOpen(expr.name)) open.set(expr, { units: undefined, args: [] });
      if (expr.type !== "call" || !expr.args.some((arg) => open.has(arg))) return;
      const args = expr.args.map(unitsOf);
      open.set(expr, { units: ruleFor(expr).up(args), args });
    });

    const pending: [Expr, Units][] = [[model, result]];
    for (const [expr, wanted] of pending) {
      if (expr.type === "variable" && wanted && isOpen(expr.name)) known.set(expr.name, wanted);
      const found = open.get(expr);
      if (!found || expr.type !== "call") continue;
      const rule = ruleFor(expr);
      // A reading, such as a temperature, can be a term but not a factor.
      const inner = rule.down(rule === ALIKE ? wanted : wanted && stepOf(wanted, env), found.args);
      argsOf(expr).forEach((arg, index) => pending.push([arg, inner[index]]));
    }
  }

  for (let name = names.find(isOpen); name !== undefined; name = names.find(isOpen)) {
    const before = known.size;
    pass();
    if (known.size === before) known.set(name, NONE);
  }
  return known;
}
