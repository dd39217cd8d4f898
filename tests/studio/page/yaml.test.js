// What the page writes as YAML, read back by PyYAML.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { escapeReferences, scalar, unescapeReferences } from "../../../src/studio/page/model/yaml.js";

const TEXTS = [
    "Happy Holidays",
    "It's",
    "",
    " a ",
    "No",
    "null",
    "~",
    "12",
    "a: b",
    "a, b",
    "#1",
    "a #b",
    "- a",
    "*a",
    "[a]",
    '"a"',
    "a\\n",
    "a\nb\n",
    "a\tb",
    "a\u0085b\u2028c",
    "\u007f\ufeff",
    "🎄 mañana",
    "Wait.",
    "a ",
];

test("any text reads back as it was typed, in a block and in brackets", () => {
    const yaml = TEXTS.map((text) => `- ${scalar(text)}\n- [${scalar(text)}]\n`).join("");
    const read = execFileSync(
        "/usr/bin/python3",
        ["-c", "import json, sys, yaml; print(json.dumps(yaml.safe_load(sys.stdin.buffer)))"],
        { input: yaml },
    );
    assert.deepEqual(
        JSON.parse(read),
        TEXTS.flatMap((text) => [text, [text]]),
    );
});

test("only the name of a var is left as a reference", () => {
    const [typed, written] = ["${name} owes ${5} and ${", "${name} owes $${5} and $${"];
    assert.equal(escapeReferences(typed, ["name"]), written);
    assert.equal(unescapeReferences(written, ["name"]), typed);
});
