// A list of records as a table: a row for each item, a column for each field, and a key to the columns under it.
/** @import { Field, Slot } from "./types.js" */
import { entry, hints, messages } from "./controls.js";
import { make } from "./dom.js";
import { heading, raised, typeset } from "./names.js";

/** @typedef {{ name: string, cells: Slot[], remove: HTMLElement }} Row */

/**
 * A cell has no room for a list or a record of its own.
 * @param {Field} item
 */
export const fitsTable = (item) =>
    item.kind === "record" && item.parts.every(({ kind }) => kind !== "list" && kind !== "record");

/**
 * @param {Field[]} columns
 * @param {Row[]} rows
 * @param {() => void} changed
 */
export function recordTable(columns, rows, changed) {
    const titles = columns.map(({ label, symbol, unit }) =>
        make("th", { scope: "col", title: label }, symbol ? typeset(symbol) : label, make("small", {}, raised(unit))),
    );
    const head = make("thead", {}, make("tr", {}, make("td"), ...titles, make("td")));
    const table = make("table", {}, head, ...rows.map((row) => body(columns, row, changed)));
    return make("div", { class: "records", hidden: rows.length === 0 }, table);
}

/** @param {Field[]} columns */
export const columnKey = (columns) =>
    make("ul", { class: "key" }, ...columns.map((column) => make("li", {}, ...heading(column), hints(column))));

/**
 * An item's cells, and under them a line for their errors and warnings, which a cell is too narrow to hold.
 * @param {Field[]} columns
 * @param {Row} row
 * @param {() => void} changed
 */
function body(columns, { name, cells, remove }, changed) {
    const boxes = cells.map((slot, at) => {
        const column = columns[at];
        const box = entry(slot.path, column, slot.get(), (text) => {
            slot.set(text);
            changed();
        });
        box.setAttribute("aria-label", slot.label);
        box.title = slot.label;
        if (box instanceof HTMLInputElement) {
            box.placeholder = column.default?.replace(`\u00a0${column.unit}`, "") ?? "";
        }
        return make("td", {}, box, make("span", { id: `${box.id}-unit`, hidden: true }, column.unit));
    });
    const said = make("div", {}, ...cells.flatMap((slot) => messages(slot.path)));
    return make(
        "tbody",
        {},
        make("tr", {}, make("th", { scope: "row" }, name), ...boxes, make("td", {}, remove)),
        make("tr", { class: "said" }, make("td", { colspan: String(columns.length + 2) }, said)),
    );
}
