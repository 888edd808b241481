/**
 * What the server sends. It leaves out a member that has no value.
 *
 * @typedef {{ file: string, line: number, column: number, endLine: number, endColumn: number }} Place
 * @typedef {{ code: string, message: string, fix?: string, field?: string, place?: Place }} Fault
 * @typedef {{ field: string, message: string }} Warning
 * @typedef {{ tag: string, mark: string }} Region
 * @typedef {Region & { name: string, words: Record<string, string>, regions: Region[] }} PageLanguage
 * @typedef {{ name: string, label: string, description: string }} Named
 * @typedef {{ country?: string, isInForce: boolean, isOwn: boolean, isBroken: boolean }} Standing
 * @typedef {Named & Standing & { parent?: string, files: string[], provisions: Named[] }} Edition
 * @typedef {{ folder: string, keywords: string[], functions: string[], editions: Edition[] }} Catalogue
 * @typedef {{ symbol?: string, group?: string, isFolded: boolean, items: string[] }} Hints
 * @typedef {{ kind: "number" | "choice" | "text" | "list" | "record", unit: string, choices: Named[], parts: Field[] }} Shape
 * @typedef {Named & Hints & Shape & { default?: string, usual?: string[] }} Field
 * @typedef {unknown} Typed What a form holds: text, or a list or a record of such. An address could hold anything.
 * @typedef {Record<string, Typed>} Inputs
 * @typedef {{ path: string, label: string, get: () => Typed, set: (value: Typed) => void }} Slot A value in the case.
 * @typedef {{ edition: string, provision: string, title: string, inputs: Inputs, claims: Record<string, string>, doubts: Record<string, string>, isFile: boolean }} Case
 * @typedef {{ errors?: Fault[], html?: string }} Report
 * @typedef {Report & { problems?: Fault[], fields?: Field[], verdict?: string, warnings?: Warning[], places?: Record<string, Place> }} Calculation
 * @typedef {{ text?: string, version?: string, isOwn?: boolean }} Stored
 * @typedef {{ title: string, provision: string, isChanged: boolean, isInherited: boolean, failures: Fault[], changes: string[], start?: Case }} Watched
 * @typedef {{ path: string, label: string, symbol?: string, description: string, unit: string }} Step
 * @typedef {{ file: string, content: string }} SentFile
 * @typedef {{ format: string, map: Record<string, string>, ignore: string[], group: string[], on: string[] }} Mapping
 * @typedef {{ letters: string, title: string, name: string, input?: string, use: string }} Column
 * @typedef {{ row: number, label: string, verdict: string, utilisation?: number, governingLabel?: string, remarks: string }} Wall
 * @typedef {{ walls?: Wall[], notes?: string[], toConfirm?: string[] }} Verdicts
 * @typedef {Report & Verdicts & { fields?: Field[], inColumns?: string[], sheets?: string[], columns?: Column[] }} Batch
 *
 * @typedef {object} Answers
 * @property {Catalogue} catalogue
 * @property {{ cases?: Case[] }} cases
 * @property {Report} coverage
 * @property {{ opened?: Case }} open
 * @property {Calculation} calculate
 * @property {Report} download
 * @property {Report & { value?: string }} solve
 * @property {Stored} read
 * @property {{ version?: string, isConflict?: boolean }} save
 * @property {{ edition?: string, file?: string }} amend
 * @property {{ hover?: { place: Place, head: string, description: string, clause?: string, values: string[] } }} hover
 * @property {{ completions?: { text: string, kind: string, description: string, unit?: string }[] }} complete
 * @property {{ place?: Place }} define
 * @property {{ examples?: Watched[] }} examples
 * @property {Report} redline
 * @property {Report} contrast
 * @property {Report} impact
 * @property {Batch} batch
 * @property {{ mapping?: Mapping }} mapping
 * @property {Report & { steps?: Step[], verdicts?: Named[], marks?: Record<string, { tone: string, word: string }> }} audit
 * @property {Report} verify
 */
export {};
