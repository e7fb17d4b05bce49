/**
 * The one use of mathjs, loaded only for ME models. It parses and never evaluates: its tree is translated
 * into our own steps, and any node that is not arithmetic is refused.
 */
import { InputError } from "@me/lp";
import {
  create,
  type FunctionNode,
  type MathNode,
  type OperatorNode,
  type ParenthesisNode,
  parseDependencies,
  type SymbolNode,
} from "mathjs/number";
import { CONSTANT, type Formula, type Step } from "../core/formula.js";

const { parse } = create({ parseDependencies });

const BINARY_STEPS = new Map<string, Step>([
  ["add", "+"],
  ["subtract", "-"],
  ["multiply", "*"],
  ["divide", "/"],
  ["pow", "**"],
]);

export function parseShape(shape: string, symbol: string): Formula {
  const steps: Step[] = [];
  try {
    // `^` in mathjs binds as `**` does in Python: from the right, and tighter than a sign on its left.
    const text = shape.replaceAll("**", "^").replaceAll(CONSTANT, ` ${CONSTANT} `).replace(/\s/g, " ");
    translate(parse(text), symbol, steps);
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    const fault = cause instanceof RangeError ? "it is nested too deeply" : "it is not well formed";
    throw new InputError(fault, { cause });
  }
  return steps;
}

function translate(node: MathNode, symbol: string, steps: Step[]): void {
  const { operands, step } = meaningOf(node, symbol);
  for (const operand of operands) translate(operand, symbol, steps);
  if (step) steps.push(step);
}

interface Meaning {
  readonly operands: readonly MathNode[];
  readonly step?: Step;
}

function meaningOf(node: MathNode, symbol: string): Meaning {
  switch (node.type) {
    case "ParenthesisNode":
      return { operands: [(node as ParenthesisNode).content] };
    case "SymbolNode":
      return meaningOfName((node as SymbolNode).name, symbol);
    case "OperatorNode":
      return meaningOfOperator(node as OperatorNode);
    case "FunctionNode":
      return meaningOfCall(node as FunctionNode);
    default:
      throw new InputError("it is not arithmetic");
  }
}

function meaningOfName(name: string, symbol: string): Meaning {
  if (name === CONSTANT) return { operands: [], step: CONSTANT };
  if (name === symbol) return { operands: [], step: "rate" };
  throw new InputError(`"${name}" is unknown, and the growth rate is "${symbol}"`);
}

function meaningOfOperator({ fn, op, args: operands, implicit }: OperatorNode): Meaning {
  if (implicit) throw new InputError("an operator is missing");
  if (fn === "unaryPlus") return { operands };
  const step = fn === "unaryMinus" ? "negate" : BINARY_STEPS.get(fn);
  if (step === undefined) throw new InputError(`"${op}" is not arithmetic`);
  return { operands, step };
}

function meaningOfCall({ fn, args: operands }: FunctionNode): Meaning {
  const step = fn.type === "SymbolNode" ? fn.name : undefined;
  if ((step === "exp" || step === "log") && operands.length === 1) return { operands, step };
  throw new InputError(
    step === CONSTANT ? "an operator is missing" : "the only functions are exp(x) and log(x)",
  );
}
