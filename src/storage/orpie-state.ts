import { generate } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import { checkLimit } from "../support/limits.ts";
import { damaged, readMarshalled } from "./marshal.ts";
import type { Block, Doubles, Marshalled } from "./marshal.ts";

export interface OrpieState {
  angle: "rad" | "deg";
  radix: 2 | 8 | 10 | 16;
  complex: "rect" | "polar";
  /** Literals, oldest first. */
  stack: string[];
  variables: [name: string, literal: string][];
  /** Curses key codes and orpierc operation names, oldest first. */
  autobindings: { key: number; operation: string }[];
  /** How many values were left out for holding NaN or an infinity. */
  skipped: number;
}

// The layout and the codes below were observed in states that Orpie 1.6.1 saved.
const ANGLES = ["rad", "deg"] as const;
const RADIXES = [2, 8, 16, 10] as const;
const COMPLEX_FORMS = ["rect", "polar"] as const;
const KIND = { integer: 0, real: 1, complex: 2, realMatrix: 3, complexMatrix: 4, variable: 5 } as const;

/** An operation's code is its place in its family. Orpie never saves the codes marked `-`. */
const OPERATION_FAMILIES = [
  {
    prefix: "function_",
    names: `add sub mult div neg inv pow sqrt sq abs arg exp ln 10_x log10 conj sin cos tan asin acos atan sinh cosh tanh
      asinh acosh atanh re im gamma lngamma erf erfc factorial transpose mod floor ceiling to_int to_real solve_linear
      eval store purge gcd lcm binomial_coeff permutation total mean sumsq var_unbiased var_biased stdev_unbiased
      stdev_biased minimum maximum utpn standardize_units convert_units unit_value trace`,
  },
  {
    prefix: "command_",
    names: `drop clear swap dup undo begin_browsing - begin_variable - rad deg rect polar bin oct dec hex
      toggle_angle_mode toggle_complex_mode cycle_base view about refresh enter_pi rand edit_input cycle_help
      begin_constant`,
  },
].map(({ prefix, names }) => names.split(/\s+/).map((name) => (name === "-" ? undefined : prefix + name)));

/** One value can stand on many levels, so a small file could otherwise ask for any amount of text. */
const TEXT_ALLOWANCE = { characters: 10_000_000, perByte: 8 };

/** Reads Orpie's `calc_state`: one tuple of the modes, variables, autobindings, stack array and its used length. */
export function readOrpieState(bytes: Buffer): OrpieState {
  const [modes, table, autobindings, levels, used] = fields(readMarshalled(bytes), 5);
  const [angle, radix, complex] = fields(modes, 3);
  const depth = integer(used);
  if (depth < 0 || depth > block(levels).fields.length) damaged("the length of the stack is wrong");
  checkLimit("stackLevels", depth);

  const literals = new Literals(TEXT_ALLOWANCE.characters + TEXT_ALLOWANCE.perByte * bytes.length);
  const values = block(levels).fields.slice(0, depth);
  const stack = values.flatMap((value) => literals.of(value) ?? []);
  const variables: OrpieState["variables"] = [];
  for (const [name, value] of readVariables(table)) {
    const literal = literals.of(value);
    if (literal !== undefined) variables.push([name, literal]);
  }
  return {
    angle: choice(ANGLES, angle),
    radix: choice(RADIXES, radix),
    complex: choice(COMPLEX_FORMS, complex),
    stack,
    variables,
    autobindings: readAutobindings(autobindings),
    skipped: literals.skipped,
  };
}

/** A part of the file, which may be missing or of any kind until it is checked. */
type Part = Marshalled | undefined;

const unexpected = (): never => damaged("it is not laid out as Orpie 1.6 saves its state");
const block = (part: Part): Block => (typeof part === "object" && "fields" in part ? part : unexpected());
const floats = (part: Part): Doubles => (typeof part === "object" && "doubles" in part ? part : unexpected());
const integer = (part: Part): number => (typeof part === "number" ? part : unexpected());
const choice = <T>(choices: readonly T[], part: Part): T => choices[integer(part)] ?? unexpected();
const nameIn = (part: Part): string => (typeof part === "string" && /^[\w-]{1,1000}$/.test(part) ? part : unexpected());

function fields(part: Part, count: number): readonly Marshalled[] {
  return block(part).fields.length === count ? block(part).fields : unexpected();
}

/** OCaml's empty list, empty tree and `None`. */
const EMPTY = 0;

/** A hash table keeps an array of lists, in which a name's first entry hides its later ones. */
function readVariables(table: Part): [string, Part][] {
  const variables = new Map<string, Part>();
  const seen = new Set<Part>();
  for (const bucket of block(block(table).fields[1]).fields) {
    for (let entry: Part = bucket; entry !== EMPTY;) {
      if (seen.has(entry)) damaged("the variables form a loop");
      seen.add(entry);
      const [name, value, next] = fields(entry, 3);
      if (!variables.has(nameIn(name))) variables.set(nameIn(name), value);
      entry = next;
    }
  }
  return [...variables].sort(([a], [b]) => (a < b ? -1 : 1));
}

function readAutobindings(slots: Part): OrpieState["autobindings"] {
  const bound = block(slots).fields.flatMap((slot) => {
    const [key, , binding, age] = fields(slot, 4);
    if (binding === EMPTY) return [];
    const [family] = fields(binding, 1);
    const operation = OPERATION_FAMILIES[block(family).tag]?.[integer(fields(family, 1)[0])] ?? unexpected();
    return [{ key: integer(key), operation, age: integer(age) }];
  });
  return bound.sort((a, b) => b.age - a.age).map(({ key, operation }) => ({ key, operation }));
}

class Literals {
  skipped = 0;
  private finite = true;

  constructor(private allowance: number) {}

  of(value: Part): string | undefined {
    this.finite = true;
    const literal = this.write(block(value));
    this.allowance -= literal.length;
    if (this.allowance < 0) fail("file", "the file repeats its values too often to be read");
    if (this.finite) return literal;
    this.skipped++;
    return undefined;
  }

  /** On the stack, a last field holds the text that Orpie showed. */
  private write({ tag, fields: [content, units] }: Block): string {
    switch (tag) {
      case KIND.integer: {
        const [sign, magnitude] = fields(content, 2);
        if (typeof magnitude !== "bigint" || Math.abs(integer(sign)) > 1) return unexpected();
        return `#${BigInt(integer(sign)) * magnitude}`;
      }
      case KIND.real:
      case KIND.complex:
        return this.cells(content, 1, tag === KIND.complex).join("") + this.units(units);
      case KIND.realMatrix:
      case KIND.complexMatrix: {
        const [rows = unexpected(), columns = unexpected()] = floats(content).dimensions ?? [];
        checkLimit("matrixCells", rows * columns);
        const cells = this.cells(content, rows * columns, tag === KIND.complexMatrix);
        const lines = generate(rows, (row) => `[${cells.slice(row * columns, (row + 1) * columns).join(", ")}]`);
        return `[${lines.join("")}]${this.units(units)}`;
      }
      case KIND.variable:
        return `@${nameIn(content)}`;
      default:
        return unexpected();
    }
  }

  private cells(part: Part, count: number, complex: boolean): string[] {
    const { doubles } = floats(part);
    if (doubles.length !== (complex ? 2 * count : count)) unexpected();
    this.finite &&= doubles.every(Number.isFinite);
    return generate(count, (index) =>
      complex ? `(${doubles[2 * index]}, ${doubles[2 * index + 1]})` : String(doubles[index]),
    );
  }

  /** Units are a search tree from names to powers. */
  private units(tree: Part): string {
    const powers = new Map<string, string>();
    const pending = [tree];
    while (pending.length > 0) {
      const node = pending.pop();
      if (node === EMPTY) continue;
      const [left, name, power, right] = fields(node, 5);
      if (powers.has(nameIn(name))) damaged("a unit occurs twice in one value");
      powers.set(nameIn(name), this.cells(power, 1, false).join(""));
      pending.push(left, right);
    }
    const factors = [...powers.keys()]
      .sort()
      .map((name) => (powers.get(name) === "1" ? name : `${name}^${powers.get(name)}`));
    return factors.length === 0 ? "" : `_${factors.join("*")}`;
  }
}
