// The shapes that the editor's modules share. Those that the server sends mirror records of org.fitxa.web.staff.

/** @typedef {{code: string, value: string}} Subfield */
/** @typedef {{tag: string, value?: string, ind1?: string, ind2?: string, subfields?: Subfield[]}} Field */
/** @typedef {{leader: string, fields: Field[]}} Marc */

/**
 * A line of the grid. Rows never change: an edit makes a new one with the same key.
 * @typedef {object} Row
 * @property {number} key
 * @property {string} tag as typed so far; LDR for the leader, which is the first row
 * @property {string} ind1
 * @property {string} ind2
 * @property {string} text subfields with their «a» codes, or a fixed field with # for blanks
 * @property {Field} [source] the field that the row was made from, which it gives back until it is edited
 */

/**
 * All that undo restores and the local draft keeps.
 * @typedef {object} Doc
 * @property {Row[]} rows
 * @property {unknown} [following] the server's notes on the codes that it fills in
 * @property {Field[]} [linked] the headings as they stood when they were last linked to the authorities
 * @property {string} [text] what is typed in text mode, while that is on
 */

/**
 * Where the caret is. `part` is tag, ind1, ind2, text, or the name of a fixed position.
 * @typedef {{key: number, part: string, start?: number, end?: number}} Caret
 */

/**
 * @typedef {object} Opened
 * @property {string} kind
 * @property {number} id
 * @property {string} titn
 * @property {number} version
 * @property {string} state
 * @property {{version: number, at: string, user: string}[]} history
 * @property {Marc} record
 */

/** @typedef {{leader: string, start: number, remove: number, insert: (number | Field)[]}} Patch */
/** @typedef {{tag: string, field: number, subfield: number, indicator: number, first: number, last: number}} Place */

/**
 * @typedef {object} Finding
 * @property {string} rule
 * @property {string} severity
 * @property {string} message
 * @property {Place} place
 * @property {{label: string, patch: Patch} | null} repair
 */

/**
 * @typedef {object} Checked
 * @property {string} module
 * @property {string} layout
 * @property {Patch} derived
 * @property {unknown} following
 * @property {{role: string, constant: string, text: string}[]} isbd
 * @property {Finding[]} findings
 * @property {number} omitted
 */

/** @typedef {{value: string, label: string}} Code */
/** @typedef {{code: string, label: string, repeatable: boolean, required: boolean, table: string | null}} SubfieldDefinition */

/**
 * @typedef {object} FieldDefinition
 * @property {string} label
 * @property {boolean} repeatable
 * @property {boolean} required
 * @property {{label: string, codes: Code[], start: string}[]} indicators
 * @property {SubfieldDefinition[]} subfields
 * @property {string[]} help
 * @property {"heading" | "twin" | null} control
 * @property {Record<string, string | undefined>} languages of a subject, by its second indicator
 */

/**
 * @typedef {object} Position
 * @property {string} name
 * @property {number} first
 * @property {number} last
 * @property {string} label
 * @property {Code[]} codes
 * @property {boolean} each
 * @property {boolean} digits
 * @property {string | null} table
 */

/** @typedef {{label: string, length: number, positions: Position[]}} Layout */

/**
 * @typedef {object} ModuleDefinition
 * @property {string} id
 * @property {string} label
 * @property {string[]} tags
 * @property {string[]} languages
 * @property {Record<string, FieldDefinition | undefined>} fields
 * @property {Record<string, Layout | undefined>} layouts
 * @property {Record<string, Code[] | undefined>} starts
 * @property {boolean} titleChange
 */

/** @typedef {{label: string, entries: Record<string, string | undefined>[]}} Table */

/**
 * @typedef {object} Command
 * @property {() => unknown} run
 * @property {string[]} [keys]
 * @property {string} [label] the string that describes it, if not editor.key.NAME
 * @property {boolean} [inGrid] whether it leaves text mode
 * @property {() => boolean} [when]
 */

export {};
