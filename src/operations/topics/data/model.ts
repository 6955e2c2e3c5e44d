/** From a table, a formula and guesses to the numerical fit, and back. */
import { derivative } from "../../../algebra/derivative.ts";
import { DEFAULTS, withValues, without } from "../../../algebra/definitions.ts";
import { inDoubles } from "../../../algebra/numerical/doubles.ts";
import { parameterUnits } from "../../../algebra/parameter-units.ts";
import { compile, compilePlain } from "../../../algebra/real-function.ts";
import { fit } from "../../../numeric/statistics/fitting/fit.ts";
import { at } from "../../../support/arrays.ts";
import { CalcError, attempt, fail } from "../../../support/errors.ts";
import { counted, quoted, shortened } from "../../../support/text.ts";
import { NONE, type Powers } from "../../../units/powers.ts";
import { type Expr, argsOf, isRelation, variablesOf, wordOf } from "../../../values/formula/expression.ts";
import type { Env } from "../../../values/kind.ts";
import type { Uncertain } from "../../../values/kinds/error-form.ts";
import { columnsIn, uncertainSampleOf } from "../../../values/cells/samples.ts";
import type { Grid } from "../../../values/kinds/matrix.ts";
import type { Value } from "../../../values/value.ts";
import { dependent, independent } from "./points.ts";

export interface Fitted {
  /** With the stored values put in. */
  readonly model: Expr;
  readonly parameters: readonly (Uncertain & { name: string; units: Powers })[];
}

/** `y = …` is its right side. */
function modelOf(formula: Expr): Expr {
  if (!isRelation(formula)) return formula;
  const [left, right] = [at(argsOf(formula), 0), at(argsOf(formula), 1)];
  const isSolved = wordOf(formula) === "=" && left.type === "variable" && !variablesOf(right).has(left.name);
  return isSolved ? right : fail("type", "needs a formula for y, such as 'a x + b' or 'y = a x + b'");
}

const hiding = (names: readonly string[], env: Env): Env => names.reduce((rest, name) => without(name, rest), env);

/** In alphabetical order: those without a value, or failing that, those that are named. */
function variablesFor(model: Expr, parameters: readonly string[], count: number, env: Env): string[] {
  const others = (expr: Expr): string[] =>
    [...variablesOf(expr)]
      .filter((name) => !parameters.includes(name))
      .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const [free, named] = [others(withValues(model, hiding(parameters, env))), others(model)];
  const plain = (names: string[]): string[] => names.filter((name) => !DEFAULTS.has(name));
  const found = [plain(free), plain(named), free].find((names) => names.length === count);
  if (found) return found;
  if (count === 1 && plain(free).length === 0 && (plain(named).length === 0 || named.includes("x"))) return ["x"];
  const listed = shortened((plain(free).length > 0 ? plain(free) : plain(named)).join(", "));
  return fail(
    "shape",
    `the data has ${counted(count, "column")} before y, and besides its parameters the formula has ${listed || "no variable"}`,
  );
}

function checkParameters(names: readonly string[], guesses: readonly Value[]): void {
  if (names.length === 0) fail("shape", "needs at least one parameter");
  if (names.length !== guesses.length) {
    fail(
      "shape",
      `needs ${names.length === 1 ? "1 guess" : `${names.length} guesses`}, one for each parameter, not ${guesses.length}`,
    );
  }
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined) fail("domain", `the parameter ${quoted(repeated)} is named twice`);
}

function withAdviceOnUnits<T>(work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof CalcError && thrown.code === "units")) throw thrown;
    return fail("units", `${thrown.message}; make the formula suit the units, or take them off the data with uvalue`);
  }
}

export function fitted(table: Grid, formula: Expr, names: string[], guesses: readonly Value[], env: Env): Fitted {
  if (table.columns < 2) fail("shape", `needs at least two columns, x and y, not ${table.columns}`);
  checkParameters(names, guesses);
  const variables = variablesFor(modelOf(formula), names, table.columns - 1, env);
  const model = withValues(modelOf(formula), hiding([...names, ...variables], env));
  const unused = names.find((name) => !variablesOf(model).has(name));
  if (unused !== undefined) fail("domain", `the formula has no parameter ${quoted(unused)}`);

  const columns = columnsIn(table);
  const ys = at(columns, variables.length);
  const xs = variables.map((name, index) => ({ name, ...independent(at(columns, index), env) }));
  const starts = names.map((name, index) => ({ name, ...uncertainSampleOf([at(guesses, index)], env) }));
  const known = [...xs, ...starts.filter(({ units }) => units.length > 0)];
  const unitsOf = parameterUnits(model, dependent(ys.slice(0, 1), env).units, names, known, env);
  const inputs = [...names.map((name) => ({ name, units: unitsOf.get(name) ?? NONE })), ...xs];
  const { f, units, expr } = withAdviceOnUnits(() => compile(model, inputs, env));
  const y = withAdviceOnUnits(() => dependent(ys, env, { units }));

  const bare = inputs.map(({ name }) => name);
  const derivatives = names.map((name) => attempt(() => derivative(expr, name, env)));
  const slopes = derivatives.map((slope) => slope && compilePlain({ expr: slope, units: NONE }, bare, env).f);
  const { f: value, isQuick } = inDoubles(expr, bare, env);
  const rough = { value, isQuick, slopes: derivatives.map((slope) => slope && inDoubles(slope, bare, env).f) };
  const points = y.numbers.map((height, row) => ({
    xs: xs.map(({ numbers }) => at(numbers, row)),
    y: height,
    sigma: y.sigmas?.[row],
  }));
  const estimates = fit(
    { value: f, slopes },
    rough,
    points,
    starts.map(({ numbers }) => at(numbers, 0)),
    env,
  );
  return { model, parameters: estimates.map((estimate, index) => ({ ...at(inputs, index), ...estimate })) };
}
