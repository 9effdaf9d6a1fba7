import js from "@eslint/js";
import typescript from "typescript-eslint";

const waysToParseMarkup = ["innerHTML", "outerHTML", "insertAdjacentHTML", "setHTMLUnsafe"];

export default [
  js.configs.recommended,
  ...typescript.configs.strictTypeChecked.map((config) => ({ ...config, files: ["src/**/*.ts"] })),
  {
    files: ["src/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "no-restricted-properties": [
        "error",
        ...waysToParseMarkup.map((property) => ({ property, message: "Users' text stays text." })),
      ],
    },
  },
  {
    // The tests send some of their functions to the page.
    files: ["tests/*.js"],
    languageOptions: {
      globals: Object.fromEntries(
        ["document", "window", "performance", "requestAnimationFrame", "MutationObserver"].map(
          (name) => [name, "readonly"],
        ),
      ),
    },
  },
];
