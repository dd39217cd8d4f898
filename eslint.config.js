import js from "@eslint/js";
import globals from "globals";

const MARKUP = ["innerHTML", "outerHTML", "insertAdjacentHTML"];

export default [
    { ignores: ["build*/"] },
    js.configs.recommended,
    {
        rules: {
            curly: "error",
            eqeqeq: "error",
            "max-lines-per-function": ["error", { max: 60 }],
            "no-var": "error",
            "prefer-const": "error",
        },
    },
    {
        files: ["src/studio/page/**"],
        languageOptions: { globals: globals.browser },
        rules: {
            "no-eval": "error",
            "no-restricted-properties": [
                "error",
                ...MARKUP.map((property) => ({ property, message: "Text stays text." })),
            ],
        },
    },
    // Parts of these run in the browser.
    {
        files: ["tests/**", "bench/**", "scripts/**"],
        languageOptions: { globals: { ...globals.node, ...globals.browser } },
    },
];
