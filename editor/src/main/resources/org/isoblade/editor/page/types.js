// What the server sends and takes, named as its records are. Every quantity is in SI.

/** @typedef {"SI" | "US"} System */
/** @typedef {{symbol: string, factor: number, offset: number}} Unit */
/** @typedef {{x: number, y: number}} Point */
/** @typedef {number[]} Line x and y by turns; a y that is not a number is a gap */

/**
 * @typedef {object} Setting
 * @property {string} key
 * @property {string} group
 * @property {string} label
 * @property {string} dimension
 * @property {number | null} value
 * @property {string} note
 */

/**
 * @typedef {object} Passage
 * @property {string} name
 * @property {Line} ring
 * @property {Point} center
 * @property {number} diameter
 * @property {boolean} round
 * @property {string | null} whyFixed
 * @property {string | null} whyKept
 * @property {Setting[]} settings
 */

/**
 * @typedef {object} Design
 * @property {string} title
 * @property {System} system
 * @property {Record<System, Record<string, Unit>>} units
 * @property {Line} outline
 * @property {Passage[]} passages
 * @property {Setting[]} settings
 */

/** @typedef {{axis: string, sides: {negative: string, positive: string} | null, curve: Line}} WallPlot */

/**
 * @typedef {object} Solved
 * @property {number} hottest
 * @property {WallPlot} wall
 * @property {boolean} statesLimits
 * @property {number | null} minWall
 * @property {number | null} minDiameter
 */

/** @typedef {{revision: number, changedOnDisk: boolean}} Status */

/**
 * @typedef {object} State
 * @property {Status} status
 * @property {string} file
 * @property {boolean} canUndo
 * @property {boolean} canRedo
 * @property {string[]} unsaved
 * @property {Design} design
 * @property {{passages: Line[], solved: Solved | null}} start
 */

/** @typedef {{bands: {color: string, rings: Line[]}[], borders: string[], wall: WallPlot}} Picture */
/** @typedef {{x: number, y: number, size: number}} Slope */

/**
 * @typedef {object} Assessment
 * @property {number} hottest
 * @property {Point} hotSpot
 * @property {number | null} error
 * @property {number | null} band
 * @property {{label: string, value: number, dimension: string}[]} facts
 * @property {Point[]} probes
 * @property {Slope[]} slopes
 * @property {string[]} warnings
 */

/** @typedef {{message: string, place: Point | null}} Fault */
/** @typedef {{picture: Picture | null, assessment: Assessment | null, faults: Fault[]}} Frame */
/** @typedef {{state: State, steps: number, before: number, after: number, warnings: string[]}} Outcome */

/** @typedef {{kind: "place", passage: number, center: Point, diameter: number}} Place */

/**
 * @typedef {Place
 *   | {kind: "add", center: Point | null}
 *   | {kind: "delete", passage: number}
 *   | {kind: "adjust", key: string, value: number}} Edit
 */

export {};
