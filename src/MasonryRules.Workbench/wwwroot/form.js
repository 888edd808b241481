// The form for a provision's inputs. It holds text as it is typed; only the server reads it.
/** @import { Fault, Field, Inputs, Typed, Warning } from "./types.js" */
import { sentence } from "./api.js";
import { all, byId, make, redraw } from "./dom.js";
import { say } from "./words.js";

/**
 * A value in the case, and how to change it.
 * @typedef {{ path: string, label: string, get: () => Typed, set: (value: Typed) => void }} Slot
 */

/** @param {string} unit */
const raised = (unit) => unit.replace(/\^([2-4])\b/g, (_, power) => "  ²³⁴"[power]);

/**
 * One labelled control, with its unit and a place for its error.
 * @param {string} path
 * @param {Pick<Field, "name" | "description" | "unit" | "default"> & Partial<Field> & { isPlain?: boolean }} field A plain choice shows only its description.
 * @param {Typed} value
 * @param {(text: string) => void} change
 */
export function control(path, field, value, change) {
    const text = value === undefined || value === null ? "" : typeof value === "string" ? value : JSON.stringify(value);
    const id = `field-${path}`;
    const shared = { id, "aria-describedby": `${id}-unit ${id}-error ${id}-warning` };
    const choices = field.choices ?? [];
    const element =
        field.kind === "choice" ? make("select", shared) : make("input", { ...shared, autocomplete: "off", spellcheck: "false" });
    if (field.kind === "choice") {
        const isPlain = field.isPlain || choices[0].name === "true";
        element.append(
            new Option(field.default === undefined ? "—" : say("assumed", { value: field.default }), ""),
            ...choices.map(
                ({ name, description }) =>
                    new Option(isPlain ? description : description ? `${name}: ${description}` : name, name),
            ),
            ...(text && !choices.some((each) => each.name === text) ? [new Option(text, text)] : []),
        );
    }

    // The case holds every number with its unit, so that it means the same after the rules change theirs.
    const suffix = field.unit && ` ${field.unit}`;
    const isBare = (/** @type {string} */ typed) => /^[^\p{L}%°]*\d[.,]?([eE][-+−]?\d+)?\s*$/u.test(typed);
    const markUnit = () => element.classList.toggle("has-unit", /\d/.test(element.value) && !isBare(element.value));
    element.value =
        suffix && text.endsWith(suffix) && isBare(text.slice(0, -suffix.length)) ? text.slice(0, -suffix.length) : text;
    markUnit();
    element.addEventListener("input", () => {
        markUnit();
        change(isBare(element.value) ? element.value.trim() + suffix : element.value);
    });
    return make(
        "div",
        { class: "field" },
        make(
            "label",
            { for: id },
            make("code", {}, field.name),
            make("small", {}, field.description),
            field.usual ? make("small", {}, make("i", {}, say("usual", { low: raised(field.usual[0]), high: raised(field.usual[1]) }))) : "",
            field.default === undefined || field.kind === "choice"
                ? ""
                : make("small", {}, make("i", {}, say("if-empty", { value: field.default }))),
        ),
        make(
            "div",
            { class: "control" },
            element,
            make("span", { id: `${id}-unit`, hidden: field.kind === "choice" }, raised(field.unit)),
        ),
        make("p", { id: `${id}-error`, class: "error" }),
        make("p", { id: `${id}-warning`, class: "warning" }),
    );
}

/**
 * @param {HTMLElement} holder
 * @param {Warning[]} warnings
 */
export function showWarnings(holder, warnings) {
    for (const place of all(".warning", holder)) {
        place.textContent = warnings
            .filter((warning) => `field-${warning.field}-warning` === place.id)
            .map((warning) => warning.message)
            .join(" ");
    }
}

/**
 * @param {HTMLElement} holder
 * @param {Fault[]} errors
 */
export function showErrors(holder, errors) {
    for (const place of all(".error", holder)) {
        const id = place.id.replace(/-error$/, "");
        place.textContent = errors
            .filter((fault) => `field-${fault.field}` === id)
            .map(sentence)
            .join(" ");
        document.getElementById(id)?.setAttribute("aria-invalid", String(place.textContent !== ""));
    }
}

export class Form {
    /** The numbers in it, which can be solved for. @type {(Slot & Pick<Field, "unit" | "usual">)[]} */
    numbers = [];
    #holder;
    #changed;
    #draw = () => {};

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
        this.#draw = () => {
            this.numbers = [];
            redraw(this.#holder, this.#fields(fields, { path: "", label: "", get: () => inputs, set: () => {} }));
        };
        this.#draw();
    }

    /**
     * @param {Field[]} fields
     * @param {Slot} whole
     */
    #fields(fields, whole) {
        const record = () => /** @type {Inputs} */ (whole.get()?.constructor === Object ? whole.get() : {});
        return fields.map((field) =>
            this.#part(field, {
                path: whole.path ? `${whole.path}.${field.name}` : field.name,
                label: field.name,
                get: () => (Object.hasOwn(record(), field.name) ? record()[field.name] : undefined),
                set: (value) => whole.set(Object.assign(record(), { [field.name]: value })),
            }),
        );
    }

    /**
     * @param {Field} field
     * @param {Slot} slot
     * @returns {HTMLElement}
     */
    #part(field, slot) {
        if (field.kind === "number" || field.kind === "choice") {
            this.numbers.push(...(field.kind === "number" ? [{ ...slot, unit: field.unit, usual: field.usual }] : []));
            return control(slot.path, { ...field, name: slot.label }, slot.get(), (text) => {
                slot.set(text);
                this.#changed();
            });
        }
        const note = field.default === undefined ? "" : say("if-empty", { value: field.default });
        return make(
            "fieldset",
            { class: field.kind },
            make("legend", {}, make("code", {}, slot.label), make("small", {}, field.description), make("small", {}, note)),
            make("p", { id: `field-${slot.path}-error`, class: "error" }),
            ...(field.kind === "record" ? this.#fields(field.parts, slot) : this.#items(field, slot)),
        );
    }

    /**
     * @param {Field} field
     * @param {Slot} slot
     */
    #items(field, slot) {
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
            const label = `${slot.label}[${at + 1}]`;
            const item = this.#part(field.parts[0], {
                path: `${slot.path}[${at + 1}]`,
                label,
                get: () => items()[at],
                set: (value) => slot.set(items().with(at, value)),
            });
            const remove = make(
                "button",
                {
                    class: "plain remove",
                    "aria-label": say("remove", { row: label }),
                    title: say("remove", { row: label }),
                    click: () => replace(items().toSpliced(at, 1)),
                },
                "✕",
            );
            return make("div", { class: "item" }, item, remove);
        });
        return [
            ...rows,
            make(
                "button",
                {
                    id: `add-${slot.path}`,
                    class: "plain",
                    click: () => replace([...items(), structuredClone(items().at(-1)) ?? ""]),
                },
                say("add-row", { list: slot.label }),
            ),
        ];
    }
}
