import c11 from "../../../specs/c11.l";
import csv from "../../../specs/csv.l";
import javascript from "../../../specs/javascript.l";
import json from "../../../specs/json.l";
import python from "../../../specs/python.l";
import sql from "../../../specs/sql.l";
import c11Text from "./examples/c11.txt";
import csvText from "./examples/csv.txt";
import javascriptText from "./examples/javascript.txt";
import jsonText from "./examples/json.txt";
import mistakes from "./examples/mistakes.l";
import pythonText from "./examples/python.txt";
import settings from "./examples/settings.l";
import settingsText from "./examples/settings.txt";
import sqlText from "./examples/sql.txt";
import { readWork, type Sheet, sheetOf, type Work } from "./work";

export interface Example {
  id: string;
  title: string;
  sheet: Sheet;
}

function specExample(title: string, spec: string, text: string): Example {
  return { id: title, title, sheet: sheetOf("spec", readWork({ spec, text })) };
}

function patternExample(title: string, work: Partial<Work>): Example {
  return { id: title, title, sheet: sheetOf("pattern", work) };
}

const firstSpec = specExample("A settings file", settings, settingsText);
const firstPattern = patternExample("Ends in abb", {
  pattern: "(a+b)*abb",
  string: "ababb",
  other: "(a+b)*bb",
});

export const openingWork = { ...firstPattern.sheet, ...firstSpec.sheet } as Work;

export const examples = [
  firstSpec,
  specExample("A spec with mistakes", mistakes, "if x then 42\n"),
  specExample("C (c11.l)", c11, c11Text),
  specExample("JSON (json.l)", json, jsonText),
  specExample("SQL (sql.l)", sql, sqlText),
  specExample("CSV (csv.l)", csv, csvText),
  specExample("Python (python.l)", python, pythonText),
  specExample("JavaScript (javascript.l)", javascript, javascriptText),
  firstPattern,
  patternExample("No two 0s in a row", {
    pattern: "(1+01)*(ε+0)",
    string: "101001",
    other: "(ε+0)(1⁺0)*1*",
    patternTab: "min",
  }),
  patternExample("A DFA's table: multiples of 3", {
    pattern: "      0  1\n->*A  A  B\n   B  C  A\n   C  B  C",
    string: "1001",
    other: "(0+1(01*0)*1)*",
    patternTab: "from",
  }),
  patternExample("An NFA's table: ends in 01", {
    pattern: "      0        1\n->q0  {q0,q1}  {q0}\n  q1  ∅        {q2}\n *q2  ∅        ∅",
    string: "00101",
    other: "(0+1)*01",
  }),
  patternExample("A number, as in a spec", {
    syntax: "lex",
    pattern: '[0-9]+("."[0-9]+)?(e-?[0-9]+)?',
    string: "6.02e23",
    patternTab: "min",
  }),
];
