import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import ts from "typescript-eslint";
import { oneWayImports } from "./scripts/lint/one-way-imports.mjs";

export default defineConfig(
  globalIgnores(["dist", "build", "native/target", "{libs,examples}/*/out", "registry/dist"]),
  js.configs.recommended,
  ts.configs.strict,
  {
    plugins: { studless: { rules: { "one-way-imports": oneWayImports } } },
    rules: {
      "studless/one-way-imports": "error",
      eqeqeq: "error",
      "@typescript-eslint/consistent-type-imports": ["error", { disallowTypeAnnotations: false }],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_$" },
      ],
    },
  },
  {
    files: [
      "src/**",
      "registry/src/**",
      "scripts/**/*.ts",
      "bench/**",
      "engine/**",
      "libs/*/src/**",
      "libs/*/transformer/**",
      "libs/shared/**",
    ],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    // Luau has no cheap way to prove a table slot is filled, and a runtime check would cost time.
    files: ["engine/**", "libs/**", "test/**"],
    rules: { "@typescript-eslint/no-non-null-assertion": "off" },
  },
  {
    // Here `require` is Roblox's, and `this: void` makes a method one that Luau calls with a dot.
    files: ["libs/**", "examples/arena/**"],
    rules: {
      "@typescript-eslint/no-require-imports": "off",
      "@typescript-eslint/no-invalid-void-type": ["error", { allowAsThisParameter: true }],
    },
  },
  {
    // TypeScript finds JSX's types in a namespace, and a component may return nothing.
    files: ["libs/solid/src/**"],
    rules: {
      "@typescript-eslint/no-namespace": ["error", { allowDeclarations: true }],
      "@typescript-eslint/no-invalid-void-type": "off",
    },
  },
  {
    // JSX uses this import, where ESLint expects it to use React.
    files: ["libs/solid/test/**", "examples/arena/src/{client/hud,specs}/**"],
    languageOptions: { parserOptions: { jsxPragma: "SOLID" } },
  },
  {
    files: ["bin/**", "registry/bin/**"],
    languageOptions: { sourceType: "commonjs" },
    rules: { "@typescript-eslint/no-require-imports": "off", "no-undef": "off" },
  },
);
