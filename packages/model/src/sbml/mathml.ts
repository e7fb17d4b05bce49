/** The values that initial assignments and rules give, from their MathML, in Quad. */
import { Quad } from "@me/lp";
import type { Value } from "../core/model.js";
import { parseValue, valueOfQuad } from "../core/value.js";
import { MAX_ITEMS, MAX_XML_DEPTH } from "../files/limits.js";
import { childOf, listOf, type XmlElement } from "../files/xml.js";
import { constantOf, faultAt, numberIn, numberOf, optional } from "./attributes.js";
import { CONSTANTS, OPERATORS } from "./operators.js";

type Scope = ReadonlyMap<string, Quad>;

/** Rounding in Quad leaves 0.1 * 3 a hair off 0.3, but not in these digits. */
const SURE_DIGITS = 30;
const SHORT_DIGITS = /^-?(?:0\.0*)?[\d.]{1,16}(?:e|$)/;

export class Assignments {
  private readonly assignments = new Map<string, XmlElement>();
  private readonly functions = new Map<string, XmlElement>();
  private readonly values = new Map<string, Quad>();
  private readonly pending = new Set<string>();
  private steps = 0;
  private depth = 0;

  /** `stated` gives the value that a symbol has where nothing is assigned to it. */
  constructor(
    model: XmlElement,
    private readonly stated: (symbol: string) => Value | undefined,
  ) {
    for (const rule of [...listOf(model, "listOfInitialAssignments"), ...listOf(model, "listOfRules")]) {
      const symbol = optional(rule, "symbol") ?? optional(rule, "variable");
      // Since Level 3 Version 2, an assignment may be empty, and then has no effect.
      if (symbol !== undefined && childOf(rule, "math")) this.assignments.set(symbol, rule);
    }
    for (const definition of listOf(model, "listOfFunctionDefinitions")) {
      const lambda = childOf(childOf(definition, "math"), "lambda");
      if (lambda) this.functions.set(optional(definition, "id") ?? "", lambda);
    }
  }

  /** The rule that ties a symbol to others at all times, if there is one. */
  ruleFor(symbol: string): XmlElement | undefined {
    const assignment = this.assignments.get(symbol);
    return assignment?.name === "initialAssignment" ? undefined : assignment;
  }

  /** Undefined if nothing is assigned to the symbol. */
  assignedTo(symbol: string | undefined): Value | undefined {
    const assignment = this.assignments.get(symbol ?? "");
    if (symbol === undefined || !assignment) return undefined;
    const plain = assignment.name === "rateRule" ? undefined : constantOf(assignment);
    return plain ?? tidied(this.symbol(symbol, assignment));
  }

  /** The value of the <math> in an element. */
  formulaIn(element: XmlElement): Value {
    return constantOf(element) ?? tidied(this.first(childOf(element, "math") ?? element, new Map()));
  }

  private symbol(symbol: string, place: XmlElement): Quad {
    const known = this.values.get(symbol);
    if (known) return known;
    const assignment = this.assignments.get(symbol);
    if (!assignment) {
      const value = this.stated(symbol);
      if (value === undefined) throw faultAt(place, `a formula uses "${symbol}", which has no fixed value`);
      return quadOf(value);
    }
    if (assignment.name === "rateRule") throw faultAt(assignment, `"${symbol}" changes with time`);
    if (this.pending.has(symbol)) throw faultAt(assignment, `the formula for "${symbol}" depends on itself`);
    this.pending.add(symbol);
    const value = this.first(childOf(assignment, "math") ?? assignment, new Map());
    this.values.set(symbol, value);
    return value;
  }

  private first(parent: XmlElement, scope: Scope): Quad {
    if (parent.children.length === 0) throw faultAt(parent, `<${parent.name}> holds no formula`);
    return this.evaluate(parent.children[0], scope);
  }

  private evaluate(node: XmlElement, scope: Scope): Quad {
    if (++this.steps > MAX_ITEMS || ++this.depth > MAX_XML_DEPTH / 2) {
      throw faultAt(node, "the formulas are too long or too deeply nested");
    }
    const value = this.valueOfNode(node, scope);
    this.depth--;
    return value;
  }

  private valueOfNode(node: XmlElement, scope: Scope): Quad {
    const text = node.text?.trim() ?? "";
    if (node.name === "ci") return scope.get(text) ?? this.symbol(text, node);
    if (node.name === "apply" && node.children.length > 0) return this.applied(node, scope);
    if (node.name === "semantics") return this.first(node, scope);
    if (node.name === "piecewise") {
      const holds = ({ children: [, condition] }: XmlElement): boolean =>
        !condition || this.evaluate(condition, scope).hi !== 0;
      const piece = node.children.find(holds);
      return piece ? this.first(piece, scope) : quadOf(Number.NaN);
    }
    const value = node.name === "cn" ? numberIn(node) : CONSTANTS.get(node.name);
    if (value === undefined) throw unknown(node);
    return quadOf(value);
  }

  private applied({ children: [head, ...rest] }: XmlElement, scope: Scope): Quad {
    const isQualifier = ({ name }: XmlElement): boolean => name === "degree" || name === "logbase";
    const qualifier = rest.find(isQualifier);
    const operands = rest.filter((node) => !isQualifier(node)).map((node) => this.evaluate(node, scope));
    const lambda = head.name === "ci" ? this.functions.get(head.text?.trim() ?? "") : undefined;
    if (lambda?.children.length === operands.length + 1) {
      const names = lambda.children.map((variable) => childOf(variable, "ci")?.text?.trim() ?? "");
      const bound = new Map(operands.map((value, index) => [names[index], value]));
      return this.evaluate(lambda.children[operands.length], bound);
    }
    const value = OPERATORS.get(head.name)?.(operands, qualifier && this.first(qualifier, scope));
    if (value === undefined) throw unknown(head);
    return value;
  }
}

/** The first of these attributes that an element has. */
export function statedIn(element: XmlElement | undefined, names: readonly string[]): Value | undefined {
  const name = element && names.find((candidate) => optional(element, candidate) !== undefined);
  return element && name ? numberOf(element, name) : undefined;
}

function unknown(node: XmlElement): Error {
  const what = `<${node.name}> ${node.text?.trim() ?? ""}`.trim();
  return faultAt(node, `${what} gives this formula no fixed value that can be computed`);
}

function quadOf(value: Value): Quad {
  return typeof value === "number" && !Number.isFinite(value) ? new Quad(value, 0) : Quad.from(value);
}

function tidied(quad: Quad): Value {
  if (!Number.isFinite(quad.hi)) return quad.hi;
  const rounded = parseValue(quad.toString(SURE_DIGITS));
  return typeof rounded === "number" && SHORT_DIGITS.test(String(rounded)) ? rounded : valueOfQuad(quad);
}
