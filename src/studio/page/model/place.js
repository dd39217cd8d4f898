/** @import {Edit, Node, Shape} from "../base/types.js" */

const SHAPES = ["landscape", "square", "portrait"];

/** @param {string} key */
const escapeKey = (key) => key.replaceAll("~", "~0").replaceAll("/", "~1");
/** @param {string} key */
const unescapeKey = (key) => key.replaceAll("~1", "/").replaceAll("~0", "~");
/** @param {string} pointer */
const keysIn = (pointer) => pointer.split("/").slice(1).map(unescapeKey);

/**
 * Of the shapes that a value is given for, the one that the scene takes.
 * @param {Node | undefined} node
 * @param {Shape} shape
 */
function nearestShape(node, shape) {
    const given = node?.entries?.map((entry) => entry.key) ?? [];
    const distance = (/** @type {string} */ key) =>
        2 * Math.abs(SHAPES.indexOf(key) - SHAPES.indexOf(shape)) + Number(key === "portrait");
    return given.length && given.every((key) => SHAPES.includes(key))
        ? given.sort((a, b) => distance(a) - distance(b))[0]
        : undefined;
}

/** Where a value of the scene is written, or would be. It leads through vars and through choices by shape or by var. */
export class Place {
    /**
     * @param {Node} tree
     * @param {Shape} shape
     * @param {string} pointer
     * @param {Node | undefined} node
     */
    constructor(tree, shape, pointer, node) {
        this.tree = tree;
        this.shape = shape;
        this.pointer = pointer;
        this.node = node;
    }

    /**
     * @param {Node} tree
     * @param {Shape} shape
     */
    static root(tree, shape) {
        return new Place(tree, shape, "", tree);
    }

    /**
     * The child as it is written, even if it only stands for another value.
     * @param {string | number} key
     */
    literal(key) {
        const node =
            this.node?.items?.[Number(key)] ?? this.node?.entries?.find((entry) => entry.key === key)?.value;
        return new Place(this.tree, this.shape, `${this.pointer}/${escapeKey(String(key))}`, node);
    }

    /**
     * @param {string | number} key
     * @returns {Place}
     */
    child(key) {
        const child = this.literal(key);
        const name = child.isInVars ? undefined : child.node?.text?.match(/^\$\{([^}]*)\}$/)?.[1];
        const place =
            name === undefined ? child : Place.root(this.tree, this.shape).literal("vars").literal(name);
        const choice = nearestShape(place.node, this.shape) ?? place.branch;
        return choice ? place.child(choice) : place;
    }

    /** Of a var that is `{if_set, then, else}`, the key that the scene takes. */
    get branch() {
        const name = this.isInVars && this.literal("if_set").text;
        if (!name) {
            return undefined;
        }
        const tested = Place.root(this.tree, this.shape).literal("vars").literal(name);
        return tested.text.trim() || tested.keys.length || tested.node?.items?.length ? "then" : "else";
    }

    /** @param {string} pointer from here, as the library gives them */
    at(pointer) {
        return keysIn(pointer).reduce((/** @type {Place} */ place, key) => place.child(key), this);
    }

    /** A var's value is never searched for references. */
    get isInVars() {
        return this.pointer.startsWith("/vars/");
    }

    /** The line of its first value. For an alias, that is in the original. */
    get contentLine() {
        return (this.node?.entries?.[0]?.value ?? this.node?.items?.[0] ?? this.node)?.line ?? 0;
    }

    get varNames() {
        return Place.root(this.tree, this.shape).literal("vars").keys;
    }

    get keys() {
        return this.node?.entries?.map((entry) => entry.key) ?? [];
    }

    get items() {
        return this.node?.items?.map((_, index) => this.child(index)) ?? [];
    }

    get isGiven() {
        return (
            this.node !== undefined &&
            (this.node.quoted === true || !/^(?:null|~|)$/i.test(this.node.text ?? "given"))
        );
    }

    /** @returns {string} "" for anything but a scalar */
    get text() {
        return (this.isGiven && this.node?.text) || "";
    }

    /** @type {(yaml: string) => Edit} */
    set(argument) {
        return { op: "set", pointer: this.pointer, argument };
    }

    /** @type {(op: Edit["op"], argument?: string) => Edit} */
    edit(op, argument) {
        return { op, pointer: this.pointer, argument };
    }
}

/**
 * A tree with one value set, for showing an edit before the text has it.
 * @param {Node} node
 * @param {string[]} keys
 * @param {string} yaml
 * @returns {Node}
 */
function withValue(node, [key, ...rest], yaml) {
    const { line, items, entries = [] } = node;
    if (key === undefined) {
        return { line, yaml };
    }
    if (items) {
        return { line, items: items.with(Number(key), withValue(items[Number(key)], rest, yaml)) };
    }
    const found = entries.findIndex((entry) => entry.key === key);
    const value = withValue(entries[found]?.value ?? { line }, rest, yaml);
    return { line, entries: entries.toSpliced(found < 0 ? entries.length : found, 1, { key, value }) };
}

/**
 * @param {Node} tree
 * @param {Edit[]} edits that all set a value
 */
export function withValues(tree, edits) {
    return edits.reduce(
        (node, { pointer, argument = "" }) => withValue(node, keysIn(pointer), argument),
        tree,
    );
}
