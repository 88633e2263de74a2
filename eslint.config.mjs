import js from "@eslint/js";
import importX, { createNodeResolver } from "eslint-plugin-import-x";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** From the top. A folder imports only from rows below its own. */
const LAYERS = [
  ["taskpane", "functions", "cli"],
  ["jobs"],
  ["workbook"],
  ["report"],
  ["workers"],
  ["analysis"],
  ["table", "engine"],
  ["common"],
];

const SOURCE_EXTENSIONS = [".ts", ".tsx"];

const layerRules = LAYERS.flatMap((row, depth) =>
  row.map((folder) => {
    const forbidden = LAYERS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== folder);
    const patterns = [
      {
        regex: `^(\\.\\./)+(${[...forbidden, "index"].join("|")})(/|$)`,
        message: `${folder}/ imports only from the layers below it.`,
      },
    ];
    if (folder !== "taskpane") {
      patterns.push({ regex: "^(react|@fluentui)", message: "Only taskpane/ has a UI." });
    }
    return {
      files: [`src/${folder}/**`],
      rules: { "no-restricted-imports": ["error", { patterns }] },
    };
  }),
);

const officeRules = Object.fromEntries(
  Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"]),
);

export default defineConfig(
  globalIgnores(["dist", "test-results", "**/*.generated.ts"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: ["src/engine/kernels/assembly/**"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "import-x": importX, "office-addins": officeAddins, "react-hooks": reactHooks },
    settings: {
      "import-x/extensions": SOURCE_EXTENSIONS,
      "import-x/resolver-next": [createNodeResolver({ extensions: SOURCE_EXTENSIONS })],
    },
    rules: {
      "import-x/no-cycle": ["error", { includeTypes: true, ignoreExternal: true }],
      // The check for cycles cannot see a type that is written as import("./a").A.
      "@typescript-eslint/consistent-type-imports": "error",
      ...officeRules,
      ...reactHooks.configs.recommended.rules,
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // An async method that never waits still turns its exceptions into rejections.
      "@typescript-eslint/require-await": "off",
      "@typescript-eslint/prefer-promise-reject-errors": ["error", { allowThrowingUnknown: true }],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  layerRules,
  {
    files: ["src/**"],
    ignores: ["src/workbook/excel/**"],
    rules: {
      "no-restricted-globals": [
        "error",
        { name: "Excel", message: "All calls to Excel belong in workbook/excel/." },
      ],
    },
  },
);
