// The form for a provision's inputs. It holds text as it is typed; only the server reads it.
/** @import { Fault, Field, Inputs, Slot, Typed, Warning } from "./types.js" */
import { control, hints, showErrors, showWarnings } from "./controls.js";
import { all, byId, make, redraw } from "./dom.js";
import { heading, itemName } from "./names.js";
import { columnKey, fitsTable, recordTable } from "./records.js";
import { say } from "./words.js";

/**
 * @param {Typed} value
 * @returns {boolean}
 */
const isFilled = (value) => (value instanceof Object ? Object.values(value).some(isFilled) : String(value ?? "").trim() !== "");

/**
 * The slot of one field of a record.
 * @param {Slot} whole
 * @param {Field} field
 * @returns {Slot}
 */
function slotOf(whole, { name, label }) {
    const record = () => /** @type {Inputs} */ (whole.get()?.constructor === Object ? whole.get() : {});
    return {
        path: whole.path ? `${whole.path}.${name}` : name,
        label: whole.label ? `${whole.label}, ${label}` : label,
        get: () => (Object.hasOwn(record(), name) ? record()[name] : undefined),
        set: (value) => whole.set(Object.assign(record(), { [name]: value })),
    };
}

export class Form {
    /** The numbers in it, which can be solved for. @type {(Slot & Pick<Field, "unit" | "usual">)[]} */
    numbers = [];
    #holder;
    #changed;
    #draw = () => {};

    /** It outlives a redraw, and so stays as the user left it. */
    #fold = make("details", { id: "more-inputs" });

    /** The places in the fold that held an error or a warning at the last answer. @type {string[]} */
    #said = [];

    /**
     * @param {string} id
     * @param {() => void} changed
     */
    constructor(id, changed) {
        this.#holder = byId(id);
        this.#changed = changed;
    }

    /**
     * @param {Field[]} fields
     * @param {Inputs} inputs Changed in place as the user types.
     */
    show(fields, inputs) {
        const whole = { path: "", label: "", get: () => inputs, set: () => {} };
        const [usual, rare] = [false, true].map((isFolded) => fields.filter((field) => field.isFolded === isFolded));
        this.#fold.open = rare.some((field) => isFilled(slotOf(whole, field).get()));
        this.#said = [];
        this.#draw = () => {
            this.numbers = [];
            const first = this.#groups(usual, whole, "");
            const count = make("span", { class: "count" }, String(rare.length));
            const others = rare.some((field) => field.group) ? say("other-inputs") : "";
            redraw(this.#fold, [make("summary", {}, say("more-inputs"), " ", count), ...this.#groups(rare, whole, others)]);
            redraw(this.#holder, rare.length > 0 ? [...first, this.#fold] : first);
        };
        this.#draw();
    }

    /**
     * The fold opens for a new error or warning in it, but not again for one that the user has folded away.
     * @param {Fault[]} errors
     * @param {Warning[]} warnings
     */
    answer(errors, warnings) {
        showErrors(this.#holder, errors);
        showWarnings(this.#holder, warnings);
        const said = all(":is(.error, .warning):not(:empty)", this.#fold).map((place) => place.id);
        this.#fold.open ||= said.some((id) => !this.#said.includes(id));
        this.#said = said;
    }

    /**
     * @param {Field[]} fields
     * @param {Slot} whole
     * @param {string} untitled The heading over the fields that have none, if they need one.
     */
    #groups(fields, whole, untitled) {
        return [...new Set(fields.map((field) => field.group))].flatMap((group) => [
            (group ?? untitled) && make("h3", {}, group ?? untitled),
            ...fields.filter((field) => field.group === group).map((field) => this.#part(field, slotOf(whole, field))),
        ]);
    }

    /**
     * @param {Field} field
     * @param {Slot} slot
     */
    #noteNumber({ kind, unit, usual }, slot) {
        if (kind === "number") {
            this.numbers.push({ ...slot, unit, usual });
        }
    }

    /**
     * @param {Field} field
     * @param {Slot} slot
     * @returns {HTMLElement}
     */
    #part(field, slot) {
        if (field.kind !== "list" && field.kind !== "record") {
            this.#noteNumber(field, slot);
            return control(slot.path, field, slot.get(), (text) => {
                slot.set(text);
                this.#changed();
            });
        }
        return make(
            "fieldset",
            { class: field.kind },
            make("legend", {}, ...heading(field), hints(field)),
            make("p", { id: `field-${slot.path}-error`, class: "error" }),
            ...(field.kind === "record" ? this.#groups(field.parts, slot, "") : this.#items(field, slot)),
        );
    }

    /**
     * @param {Field} field
     * @param {Slot} slot
     */
    #items(field, slot) {
        const [item] = field.parts;
        const items = () => {
            const held = slot.get();
            return Array.isArray(held) && held.length > 0 ? held : field.default === undefined ? [undefined] : [];
        };
        /** @param {Typed[]} list */
        const replace = (list) => {
            slot.set(list);
            this.#draw();
            byId(`add-${slot.path}`).focus();
            this.#changed();
        };
        const rows = items().map((_, at) => {
            const name = itemName(field, field.label, at);
            const title = say("remove", { row: name });
            const click = () => replace(items().toSpliced(at, 1));
            /** @type {Slot} */
            const own = {
                path: `${slot.path}[${at + 1}]`,
                label: item.kind === "record" || field.items.length === 0 ? name : `${slot.label}, ${name}`,
                get: () => items()[at],
                set: (value) => slot.set(items().with(at, value)),
            };
            return { name, own, remove: make("button", { class: "plain remove", "aria-label": title, title, click }, "✕") };
        });
        const add = make(
            "button",
            { id: `add-${slot.path}`, class: "plain", click: () => replace([...items(), structuredClone(items().at(-1)) ?? ""]) },
            field.items.length === 1 ? say("add-item", { item: field.items[0] }) : say("add-row", { list: field.label }),
        );
        if (!fitsTable(item)) {
            const parts = rows.map(({ name, own, remove }) =>
                make("div", { class: "item" }, this.#part({ ...item, label: name }, own), remove),
            );
            return [...parts, add];
        }
        const lines = rows.map((row) => ({ ...row, cells: item.parts.map((column) => slotOf(row.own, column)) }));
        lines.forEach(({ cells }) => cells.forEach((cell, at) => this.#noteNumber(item.parts[at], cell)));
        return [recordTable(item.parts, lines, this.#changed), add, rows.length > 0 ? columnKey(item.parts) : ""];
    }
}
