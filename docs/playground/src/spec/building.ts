// What it takes to build a generated scanner. The page has no compiler, so it reads the C as text.

const commentOrLiteral = /\/\*.*?\*\/|\/\/[^\n]*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/gs;
const standardNames = ["EOF", "NULL"];

export interface Scanner {
  name: string;
  hasMain: boolean;
  hasKinds: boolean;
  isCpp: boolean;
  /** A sentence for each thing that the file needs and does not hold. */
  needs: string[];
}

function listed(names: string[]): string {
  const shown = names.length > 5 ? [...names.slice(0, 4), `${names.length - 4} more`] : names;
  return new Intl.ListFormat("en").format(shown);
}

/** The names in capitals that the spec returns, and that no macro or enum of the scanner defines. */
function undefinedNames(spec: string, code: string): string[] {
  const capitals = /\b[A-Z][A-Z\d_]*\b(?!\s*\()/g;
  const namesIn = (parts: string[] | null): string[] =>
    parts?.join(" ").replace(commentOrLiteral, " ").match(capitals) ?? [];
  const definitions = /#\s*define\s+\w+|\benum\b[^;{]*\{[^}]*|\w+\s*=(?!=)/g;
  const defined = new Set([...standardNames, ...namesIn(code.match(definitions))]);
  const returned = new Set(namesIn(code.match(/\breturn\b[^;]*/g)));
  const written = new Set(spec.match(capitals));
  return [...written].filter((name) => returned.has(name) && !defined.has(name));
}

export function studyScanner(name: string, text: string, spec: string): Scanner {
  const code = text.replace(commentOrLiteral, " ");
  const isCpp = code.includes("FlexLexer");
  const headers = spec.match(/(?<=^\s*#\s*include\s*")[^"]+/gm) ?? [];
  const names = undefinedNames(spec, code);
  const callsWrap = /\byywrap\s*\([^)]*\)\s*;/.test(code);
  const hasWrap = /wrap\s*\([^)]*\)\s*\{|#\s*define\s+yywrap\(/.test(code);
  const types = [...new Set(code.match(/\bYY[SL]TYPE\b/g))].filter((type) => !spec.includes(type));
  const hasKinds = /_kind_label\s*\(/.test(code);

  const needs = [];
  if (headers.length > 0) needs.push(`It includes ${listed(headers)}, which you must supply.`);
  else if (types.length + names.length > 0) {
    const [first] = hasKinds || types.length > 0 ? [] : names;
    needs.push(
      `It will not compile until you define ${listed([...types, ...names])}, as a parser's header ` +
        `would.${first ? ` Or write "=> ${first}" for "return ${first};", which defines it.` : ""}`,
    );
  }
  if (/#\s*include\s*<FlexLexer\.h>/.test(code)) needs.push("It needs the FlexLexer.h of munch.");
  if (callsWrap && !hasWrap) needs.push("It needs a function yywrap, or %option noyywrap.");

  const hasMain = /\bmain\s*\([^;{]*\{/.test(code);
  return { name, hasMain, hasKinds, isCpp, needs };
}

function forShell(name: string): string {
  const path = name.startsWith("-") ? `./${name}` : name;
  return /^[\w./+-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

export function commandFor({ name, hasMain, isCpp }: Scanner, textName: string): string {
  const [compiler, file] = [isCpp ? "c++" : "cc", forShell(name)];
  return hasMain ? `${compiler} -o scan ${file} && ./scan < ${textName}` : `${compiler} -c ${file}`;
}
