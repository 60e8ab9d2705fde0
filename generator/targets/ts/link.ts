import { posix } from "node:path";
import {
  ModuleKind,
  ModuleResolutionKind,
  Project,
  ScriptTarget,
  ts,
  type SourceFile,
} from "ts-morph";
import type { Files } from "../plan.js";

const INDEX = "ts/index.ts";

/** What the index re-exports from the run-time modules. */
const PUBLIC: Readonly<Record<string, readonly string[]>> = {
  "ts/runtime/srgb.ts": ["linearToSrgb", "srgbToLinear"],
  "ts/runtime/types.ts": [
    "Allocation",
    "ByteLayout",
    "ChannelInfo",
    "ConvertOptions",
    "FormatInfo",
    "FormatSelector",
    "PackedInput",
    "PackedView",
    "PackOptions",
    "RecordOptions",
    "Rounding",
    "UnpackOptions",
    "UnpackRecordOptions",
    "UnsupportedInfo",
    "ValueArray",
  ],
};

interface Export {
  readonly path: string;
  readonly isType: boolean;
}

function specifier(path: string): string {
  return `./${posix.relative("ts", path).replace(/\.ts$/, ".js")}`;
}

function exportsOf(file: SourceFile): [string, Export][] {
  const path = file.getFilePath().slice(1);
  const values = [...file.getFunctions(), ...file.getVariableDeclarations()];
  const types = [...file.getInterfaces(), ...file.getTypeAliases()];
  return [values, types].flatMap((declarations) =>
    declarations
      .filter((each) => each.hasExportKeyword())
      .map((each): [string, Export] => [each.getName()!, { path, isType: declarations === types }]),
  );
}

/** What brings a name into scope, as a property does not. */
const DECLARATIONS = new Set([
  ts.SyntaxKind.FunctionDeclaration,
  ts.SyntaxKind.InterfaceDeclaration,
  ts.SyntaxKind.Parameter,
  ts.SyntaxKind.TypeAliasDeclaration,
  ts.SyntaxKind.TypeParameter,
  ts.SyntaxKind.VariableDeclaration,
]);

/** The names that a module mentions without declaring them. */
function freeNames(file: SourceFile): Set<string> {
  const [used, declared] = [new Set<string>(), new Set<string>()];
  const visit = (node: ts.Node, parent?: ts.Node): void => {
    if (ts.isExportDeclaration(node)) return;
    if (ts.isIdentifier(node)) {
      const isName = (parent as ts.NamedDeclaration).name === node;
      if (!isName) used.add(node.text);
      else if (DECLARATIONS.has(parent!.kind)) declared.add(node.text);
    }
    ts.forEachChild(node, (child) => visit(child, node));
  };
  visit(file.compilerNode);
  return new Set([...used].filter((name) => !declared.has(name)));
}

/** Imports whatever the module uses from the shared ones, below its opening comments. */
function addImports(
  file: SourceFile,
  shared: ReadonlyMap<string, Export>,
  more: string[] = [],
): void {
  const byPath = new Map<string, string[]>();
  for (const name of [...freeNames(file)].sort()) {
    const path = shared.get(name)?.path;
    if (path) byPath.set(path, [...(byPath.get(path) ?? []), name]);
  }
  const imports = [...byPath.keys()].sort().map((path) => {
    const names = byPath.get(path)!;
    const typesOnly = names.every((name) => shared.get(name)!.isType);
    const list = names.map((name) =>
      shared.get(name)!.isType && !typesOnly ? `type ${name}` : name,
    );
    return `import ${typesOnly ? "type " : ""}{ ${list.join(", ")} } from "${specifier(path)}";`;
  });
  file.insertText(
    file.getStatements()[0].getStart(true),
    `${[...imports, ...more].join("\n")}\n\n`,
  );
}

/** The name under which the index imports a format module's kernels. */
export function kernelsAlias(fileName: string): string {
  return `${fileName}_kernels`;
}

/** Adds the imports and the index's exports, then type-checks the whole. */
export function link(files: Files): Files {
  const project = new Project({
    useInMemoryFileSystem: true,
    compilerOptions: {
      strict: true,
      noUnusedLocals: true,
      noUnusedParameters: true,
      noUncheckedIndexedAccess: true,
      exactOptionalPropertyTypes: true,
      noImplicitReturns: true,
      noPropertyAccessFromIndexSignature: true,
      skipLibCheck: true,
      // No DOM and no Node: generated code depends on nothing.
      lib: ["lib.es2020.d.ts"],
      types: [],
      target: ScriptTarget.ES2020,
      module: ModuleKind.ES2022,
      moduleResolution: ModuleResolutionKind.Bundler,
    },
  });
  const modules = new Map(
    [...files]
      .filter(([path]) => path.endsWith(".ts"))
      .map(([path, text]) => [path, project.createSourceFile(`/${path}`, text)]),
  );
  const isShared = (path: string): boolean => posix.dirname(path) !== "ts";
  const shared = new Map(
    [...modules].flatMap(([path, file]) => (isShared(path) ? exportsOf(file) : [])),
  );
  const formats = [...modules].filter(([path]) => !isShared(path) && path !== INDEX);

  const index = modules.get(INDEX)!;
  const wanted = freeNames(index);
  index.addExportDeclarations([
    ...Object.entries(PUBLIC).map(([path, names]) => ({
      moduleSpecifier: specifier(path),
      namedExports: [...names],
      isTypeOnly: shared.get(names[0])!.isType,
    })),
    ...formats.map(([path, file]) => ({
      moduleSpecifier: specifier(path),
      namedExports: [
        ...file.getFunctions().filter((each) => each.hasExportKeyword()).map((each) => each.getName()!),
        ...file.getInterfaces().map((each) => ({ name: each.getName(), isTypeOnly: true })),
      ],
    })),
  ]);
  addImports(
    index,
    shared,
    formats.filter(([path]) => wanted.has(kernelsAlias(posix.basename(path, ".ts")))).map(
      ([path]) =>
        `import { kernels as ${kernelsAlias(posix.basename(path, ".ts"))} } from "${specifier(path)}";`,
    ),
  );
  for (const [, file] of formats) addImports(file, shared);

  const diagnostics = project.getPreEmitDiagnostics();
  if (diagnostics.length > 0) {
    const lines = diagnostics.map((each) => {
      const message = ts.flattenDiagnosticMessageText(each.compilerObject.messageText, "\n");
      return `${each.getSourceFile()?.getFilePath()}:${each.getLineNumber()}: ${message}`;
    });
    throw new Error(`the generated TypeScript does not compile:\n${lines.join("\n")}`);
  }
  return new Map(
    [...files].map(([path, text]) => [path, modules.get(path)?.getFullText() ?? text]),
  );
}
