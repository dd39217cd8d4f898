// Where a value is written, when a var chooses between two.
import assert from "node:assert/strict";
import test from "node:test";
import { Place } from "../../../src/studio/page/model/place.js";

const nodeOf = (value) =>
    typeof value === "string"
        ? { line: 1, text: value, quoted: true }
        : { line: 1, entries: Object.entries(value).map(([key, item]) => ({ key, value: nodeOf(item) })) };

function pointerWith(message) {
    const top = { if_set: "message", then: { landscape: "1", square: "2" }, else: "3" };
    return Place.root(nodeOf({ vars: { message, top }, seed: "${top}" }), "square").child("seed").pointer;
}

test("a place follows the branch that the scene takes", () => {
    assert.equal(pointerWith("Hello"), "/vars/top/then/square");
    assert.equal(pointerWith(" "), "/vars/top/else");
});
