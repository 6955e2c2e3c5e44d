/** The part of mathjs that tsrpn uses. It is built as a bundle of its own, and loaded with the first formula. */
import * as mathjs from "mathjs";

/** What mathjs makes of operators between numbers and names. */
export type Syntax =
  | { readonly type: "ConstantNode"; readonly value: number }
  | { readonly type: "SymbolNode"; readonly name: string }
  | { readonly type: "OperatorNode"; readonly fn: string; readonly args: readonly Syntax[] }
  | { readonly type: "RelationalNode"; readonly conditionals: readonly string[]; readonly params: readonly Syntax[] }
  | {
      readonly type: "ConditionalNode";
      readonly condition: Syntax;
      readonly trueExpr: Syntax;
      readonly falseExpr: Syntax;
    };

type Factory = (dependencies: Record<string, unknown>) => unknown;

/** mathjs documents its factories, but its types leave them out. */
declare module "mathjs" {
  export const createNode: Factory;
  export const createConstantNode: Factory;
  export const createSymbolNode: Factory;
  export const createOperatorNode: Factory;
  export const createRelationalNode: Factory;
  export const createConditionalNode: Factory;
  export const createParse: Factory;
}

const Node = mathjs.createNode({ mathWithTransform: {} });

/** The syntax for these never reaches the parser. Without them, no evaluator is bundled at all. */
const UNUSED_NODES = "Accessor Array Assignment Block FunctionAssignment Function Index Object Parenthesis Range";

/** Stands in for typed-function, which would dispatch on the argument's type. Ours is always a string. */
const typed = Object.assign((_name: string, signatures: { string: object }) => signatures.string, {
  addConversion: () => undefined,
});

export const parse = mathjs.createParse({
  ...Object.fromEntries(UNUSED_NODES.split(" ").map((name) => [`${name}Node`, null])),
  typed,
  numeric: Number,
  config: { number: "number" },
  ConstantNode: mathjs.createConstantNode({ Node, isBounded: Number.isFinite }),
  SymbolNode: mathjs.createSymbolNode({ Node, math: {} }),
  OperatorNode: mathjs.createOperatorNode({ Node }),
  RelationalNode: mathjs.createRelationalNode({ Node }),
  ConditionalNode: mathjs.createConditionalNode({ Node }),
}) as (text: string) => Syntax;
