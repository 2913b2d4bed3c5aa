// Reads what the functions' JSDoc says beyond Excel's metadata: remarks and examples.
const { readFileSync } = require("node:fs");
const path = require("node:path");
const ts = require("typescript");

const FOLDER = path.resolve(__dirname, "../src/functions");

/** The files that declare functions, in the order that the reference lists them. */
function functionFiles() {
  const index = readFileSync(path.join(FOLDER, "index.ts"), "utf8");
  return [...index.matchAll(/^import "\.\/(.+)";$/gm)].map(([, name]) => path.join(FOLDER, `${name}.ts`));
}

const FAMILIES = { text: "Text", series: "Series", axis: "Charts" };

/**
 * By function id: `{ family, remarks, examples: [{ formula, result }] }`.
 * An example's result follows an arrow, with ; between rows and | between cells.
 */
function functionNotes() {
  const declarations = functionFiles().flatMap((file) => {
    const source = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
    return source.statements.filter(ts.isFunctionDeclaration);
  });
  return Object.fromEntries(
    declarations.flatMap((declaration) => {
      const tagged = (name) =>
        ts
          .getJSDocTags(declaration)
          .filter((tag) => tag.tagName.text === name)
          .map((tag) => ts.getTextOfJSDocComment(tag.comment).replace(/\s*\n\s*/g, " "));
      const examples = tagged("example").map((example) => {
        const [formula, result] = example.split(" → ");
        return { formula, result: result.split("; ").map((row) => row.split(" | ")) };
      });
      const family = FAMILIES[/^[a-z]+/.exec(path.basename(declaration.parent.fileName))] ?? "Calendar";
      return tagged("customfunction").map((id) => [id, { family, remarks: tagged("remarks").join(" "), examples }]);
    }),
  );
}

module.exports = { functionFiles, functionNotes };
