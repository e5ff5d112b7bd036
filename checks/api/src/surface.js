// What a declaration file lets a program rely on: its exports, and the unexported types that they mention.
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });

const hasModifier = (node, flags) => (ts.getCombinedModifierFlags(node) & flags) !== 0;

const isHidden = (node) =>
  ts.isClassElement(node) &&
  (hasModifier(node, ts.ModifierFlags.NonPublicAccessibilityModifier) ||
    (node.name && ts.isPrivateIdentifier(node.name)));

export class Surfaces {
  #program;
  #checker;

  constructor(files) {
    this.#program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
    this.#checker = this.#program.getTypeChecker();
  }

  /** The report of one of the files, and the names in it that have no TSDoc. */
  of(file) {
    const module = this.#checker.getSymbolAtLocation(this.#program.getSourceFile(file));
    const exported = this.#checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1));
    const symbols = new Set(exported.map((symbol) => this.#resolve(symbol)));

    const sections = [];
    const undocumented = [];
    // The set grows as the loop goes.
    for (const symbol of symbols) {
      const name = exported.find((alias) => this.#resolve(alias) === symbol)?.name;
      sections.push(`// ${name ? `export ${name}` : 'not exported'}\n${symbol.declarations.map(print).join('\n')}\n`);
      for (const declaration of symbol.declarations) {
        for (const mentioned of this.#mentionedIn(declaration)) symbols.add(mentioned);
        undocumented.push(...lackingDocs(declaration, name !== undefined));
      }
    }
    return { report: sections.join('\n'), undocumented };
  }

  #resolve(symbol) {
    return symbol.flags & ts.SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
  }

  *#mentionedIn(node) {
    if (isHidden(node)) return;
    const symbol = ts.isIdentifier(node) && this.#checker.getSymbolAtLocation(node);
    const [declaration] = (symbol && this.#resolve(symbol).declarations) || [];
    if (declaration && ts.isSourceFile(declaration.parent) && !declaration.parent.fileName.includes('/node_modules/')) {
      yield this.#resolve(symbol);
    }
    for (const child of node.getChildren()) if (!ts.isJSDoc(child)) yield* this.#mentionedIn(child);
  }
}

function print(declaration) {
  let node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  if (ts.isClassDeclaration(node)) {
    // A hidden constructor stays, as it is what forbids `new`.
    const members = node.members.filter((member) => !isHidden(member) || ts.isConstructorDeclaration(member));
    const { modifiers, name, typeParameters, heritageClauses } = node;
    node = ts.factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, members);
  }
  return printer.printNode(ts.EmitHint.Unspecified, node, declaration.getSourceFile());
}

function lackingDocs(declaration, isExported) {
  const lacks = (node) => !ts.getJSDocCommentsAndTags(node).some(ts.isJSDoc);
  const name = declaration.name.text;
  // A setter shares its getter's comment.
  const members = (declaration.members ?? []).filter((member) => !isHidden(member) && !ts.isSetAccessor(member));
  return [
    ...(isExported && lacks(declaration) ? [name] : []),
    ...members.filter(lacks).map((member) => `${name}.${member.name?.getText() ?? 'constructor'}`),
  ];
}
