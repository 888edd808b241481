// A line for each column of the spreadsheet: how it is read, and a menu that corrects that.
/** @import { Column, Field } from "./types.js" */
import { make } from "./dom.js";
import { withName } from "./names.js";
import { table } from "./table.js";
import { say } from "./words.js";

/**
 * What a column can be made: the formula for each way to give an input.
 * @param {Column} column
 */
function formulas({ name }) {
    const quoted = /^[\p{L}_][\p{L}\d_]*$/u.test(name) ? name : `"${name}"`;
    return { same: name, opposite: `-${quoted}`, size: `abs(${quoted})` };
}

/** @param {Column} column */
function chosen(column) {
    const { map, ignore, group } = table.mapping;
    for (const [way, formula] of Object.entries(formulas(column))) {
        const input = Object.keys(map).find((each) => map[each] === formula);
        if (input) {
            return `${way}:${input}`;
        }
    }
    return group.includes(column.name) ? "group" : ignore.includes(column.name) ? "ignore" : "";
}

/**
 * @param {Column} column
 * @param {string} choice
 */
function choose(column, choice) {
    const { mapping } = table;
    const ways = /** @type {Record<string, string>} */ (formulas(column));
    const [way, input] = choice.split(":");
    mapping.map = Object.fromEntries(Object.entries(mapping.map).filter(([, each]) => !Object.values(ways).includes(each)));
    mapping.ignore = mapping.ignore.filter((name) => name !== column.name);
    mapping.group = mapping.group.filter((name) => name !== column.name);
    if (input) {
        mapping.map[input] = ways[way];
        delete table.values[input];
    } else if (way === "group") {
        mapping.group.push(column.name);
    }

    // A column that is given to one input must not also give the one that its title names.
    if (way === "ignore" || input) {
        mapping.ignore.push(column.name);
    }
}

/**
 * @param {Column} column
 * @param {Field[]} fields
 * @param {() => unknown} changed
 */
export function columnLine(column, fields, changed) {
    const id = `column-${column.letters}`;
    const numbers = fields.filter((field) => field.kind === "number");
    /** @param {string} label @param {string} way @param {Field[]} inputs @param {(name: string) => string} write */
    const group = (label, way, inputs, write) =>
        make(
            "optgroup",
            { label },
            ...inputs.map((input) => new Option(write(withName(input)), `${way}:${input.name}`)),
        );
    const menu = make(
        "select",
        { id },
        new Option(say("by-its-title"), ""),
        new Option(say("no-input"), "ignore"),
        new Option(say("groups-cases"), "group"),
        group(say("is-input"), "same", fields, (name) => name),
        group(say("is-opposite"), "opposite", numbers, (name) => `${name} = −x`),
        group(say("is-size"), "size", numbers, (name) => `${name} = |x|`),
    );
    menu.value = chosen(column);
    menu.addEventListener("change", () => {
        choose(column, menu.value);
        changed();
    });
    return make(
        "div",
        { class: "field" },
        make(
            "label",
            { for: id },
            make("span", { class: "count" }, column.letters),
            " ",
            make("strong", {}, column.title),
            make("small", { class: column.input ? "read" : undefined }, column.use),
        ),
        make("div", { class: "control" }, menu),
    );
}
