// What the server sends. docs/editors.md describes the library's part of it.

/** @typedef {[number, number]} Point */
/** @typedef {[number, number, number, number]} Box left, bottom, right, top */
/** @typedef {[number, number, number, number, number, number]} Affine x' = ax + by + e, y' = cx + dy + f */
/** @typedef {[number, number]} Span start and length, in seconds */
/** @typedef {"landscape" | "square" | "portrait"} Shape */

/** @typedef {{severity: "note" | "warning" | "error", text: string, file?: string, line?: number}} Message */
/** @typedef {{ok: boolean, messages: Message[], stale?: boolean}} Answer */

/** @typedef {{seconds?: number, share?: number}} Timed */
/** @typedef {Timed & {key: string, value: Node, inherited?: boolean}} Entry */
/**
 * A scalar has `text`, a list `items`, and a mapping `entries`. One that the page has set has only `yaml`.
 * @typedef {Timed & {line: number, text?: string, quoted?: boolean, number?: number, yaml?: string, items?: Node[], entries?: Entry[]}} Node
 */
/** @typedef {{done?: number, text?: string, maps?: number, isFractal?: boolean, closeness?: number}} FitReport */
/** @typedef {{op: "set" | "insert" | "remove" | "rename" | "move" | "copy", pointer: string, argument?: string}} Edit */

/**
 * @typedef {object} Key
 * @property {string} key
 * @property {string} type
 * @property {string} help
 * @property {string} [default]
 * @property {number} [min]
 * @property {number} [max]
 * @property {boolean} required
 * @property {boolean} moves
 * @property {string[]} [choices]
 * @property {string} [table]
 */
/** @typedef {{name: string, help: string, isLayer: boolean, keys: Key[]}} Table */

/** @typedef {{var: string, label: string, kind: string, help?: string, choices?: string[], min?: number, max?: number}} Field */
/** @typedef {{pointer: string, start: number, length: number, layers: Layer[]}} Section */
/**
 * @typedef {object} Layer
 * @property {string} pointer
 * @property {string} type
 * @property {string} [name]
 * @property {boolean} omitted
 * @property {Span} span
 * @property {number} start
 * @property {number} end
 * @property {Layer[]} [layers]
 * @property {Section[]} [sections]
 */
/** @typedef {{text: string, start: number, end: number, take: number}} ScriptLine */
/**
 * @typedef {object} Outline
 * @property {number} width
 * @property {number} height
 * @property {number} fps
 * @property {number} duration
 * @property {number} frames
 * @property {boolean} loop
 * @property {Shape} shape
 * @property {boolean} flames
 * @property {boolean} sound
 * @property {ScriptLine[]} script
 * @property {[number, number][]} time_map
 * @property {Field[]} form
 * @property {Layer[]} layers
 */

/** @typedef {{pointer: string, parent: Affine, matrix: Affine, box?: Box}} Placement */
/** @typedef {{affine: Affine, weight: number, written: Affine, turn: [number, number, number, number], writtenWeight: number}} SystemMap */
/**
 * @typedef {object} System
 * @property {"plane" | "flame" | "solid"} kind
 * @property {boolean} morphing
 * @property {Affine} [toView]
 * @property {Box} bounds
 * @property {number} [dimension]
 * @property {string} [definition]
 * @property {SystemMap[]} maps
 */
/** @typedef {number | string | number[] | string[]} Value */
/** @typedef {{pointer: string, parent?: Affine, matrix?: Affine, values: Record<string, Value>, system?: System}} Inspection */

/** @typedef {{name: string, about: string}} Preset */
/** @typedef {{kind: "file" | "builtin" | "system", name: string, text: string, version?: string}} Source */
/**
 * @typedef {object} Catalog
 * @property {string} folder
 * @property {Source | null} source
 * @property {Preset[]} scenes
 * @property {Preset[]} systems
 * @property {Preset[]} flames
 * @property {Preset[]} lsystems
 * @property {string[]} palettes
 * @property {string[]} fonts the installed families
 * @property {string[]} easings
 * @property {Table[]} tables
 * @property {string[]} files
 */

/** @typedef {{state: "running" | "done" | "failed" | "canceled", done: number, total: number, file: string, bytes: number}} Job */

export {};
