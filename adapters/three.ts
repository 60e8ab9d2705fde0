// Generated WGSL as functions of three.js's shading language, TSL.
import {
  noSuchFunction,
  own,
  perFile,
  type Signature,
  type Typed,
  type WgslFile,
} from "./wgsl-file.js";

/** The part of `three/tsl` that is needed. It is passed in, so that this package does not depend on three.js. */
export interface Tsl<Node> {
  wgsl(code: string): unknown;
  wgslFn(code: string, includes: never[]): (...args: never[]) => Node;
}

/** A node or a number. A WGSL array is a list of them, and a record an object with an entry for each field. */
export type Argument<Node> =
  | Node
  | number
  | boolean
  | readonly Argument<Node>[]
  | { readonly [field: string]: Argument<Node> };

/** `Result` is a node, unless the function returns an array or a record. */
export type TslFunction<Node> = <Result = Node>(...args: Argument<Node>[]) => Result;

/** The scalars and vectors that a type consists of, which are all that TSL can pass, and an expression that joins them. */
function flatten(file: WgslFile, type: string, leaves: Typed[]): string {
  const [, element, length] = /^array<(\w+), (\d+)>$/.exec(type) ?? [];
  const parts = element
    ? Array<string>(Number(length)).fill(element)
    : file.structs.get(type)?.map((each) => each.type);
  if (parts)
    return `${element ? type : own(type)}(${parts.map((part) => flatten(file, part, leaves)).join(", ")})`;
  leaves.push({ name: `part${leaves.length}`, type });
  return leaves.at(-1)!.name;
}

/** The argument's leaves, in the order of `flatten`. */
function spread(file: WgslFile, { name, type }: Typed, argument: unknown): unknown[] {
  if (argument === undefined) throw new TypeError(`${name} is missing; it must be a ${type}`);
  const members = file.structs.get(type);
  if (members)
    return members.flatMap((member) =>
      spread(file, member, (argument as Record<string, unknown>)[member.name]),
    );
  const length = Number(/^array<.*, (\d+)>$/.exec(type)?.[1]);
  if (length && (!Array.isArray(argument) || argument.length !== length))
    throw new TypeError(`${name} must be a list of ${length} nodes`);
  return length ? (argument as unknown[]) : [argument];
}

function bind(
  tsl: Tsl<unknown>,
  file: WgslFile,
  include: unknown,
  { name, parameters, result }: Signature,
): (...args: unknown[]) => unknown {
  const leaves: Typed[] = [];
  const call = `${own(name)}(${parameters.map(({ type }) => flatten(file, type, leaves)).join(", ")})`;
  const list = leaves.map((leaf) => `${leaf.name}: ${leaf.type}`).join(", ");
  let count = 0;
  // A call for each part of the result. Those that go unused never reach the shader, and compilers merge the rest.
  const pick = (type: string, path: string): ((parts: unknown[]) => unknown) => {
    const [, element, length] = /^array<(\w+), (\d+)>$/.exec(type) ?? [];
    if (element) {
      const items = Array.from({ length: Number(length) }, (_, index) =>
        pick(element, `${path}[${index}]`),
      );
      return (parts) => items.map((item) => item(parts));
    }
    const members = file.structs
      .get(type)
      ?.map((member) => [member.name, pick(member.type, `${path}.${member.name}`)] as const);
    if (members) {
      return (parts) =>
        Object.fromEntries(members.map(([field, member]) => [field, member(parts)]));
    }
    const wrapper = tsl.wgslFn(
      `fn call${count++}_${name}(${list}) -> ${type} { return ${call}${path}; }`,
      [include as never],
    );
    return (parts) =>
      wrapper(Object.fromEntries(leaves.map((leaf, index) => [leaf.name, parts[index]])) as never);
  };
  const whole = pick(result, "");
  return (...args) =>
    whole(parameters.flatMap((parameter, index) => spread(file, parameter, args[index])));
}

const functionsOf = /* @__PURE__ */ perFile((tsl: Tsl<unknown>, file) => {
  const include = tsl.wgsl(file.text);
  const functions = Object.fromEntries(
    file.functions.map((signature) => [signature.name, bind(tsl, file, include, signature)]),
  );
  // A misspelt name would otherwise be undefined, and fail far from its cause.
  return new Proxy(functions, {
    get: (target, name) =>
      typeof name === "string" && /pack_|stored_/.test(name) && !(name in target)
        ? noSuchFunction(file, name)
        : Reflect.get(target, name),
  });
});

/** Each function of a generated WGSL file, by its name. Any number of them can be used in one material. */
export function tslFunctions<Node>(
  tsl: Tsl<Node>,
  source: string,
): Readonly<Record<string, TslFunction<Node>>> {
  return functionsOf(tsl, source) as Record<string, TslFunction<Node>>;
}
