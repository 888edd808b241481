// One field of a form, and the errors and warnings that stand beside fields.
/** @import { Fault, Field, Typed, Warning } from "./types.js" */
import { sentence } from "./api.js";
import { all, make } from "./dom.js";
import { heading, raised } from "./names.js";
import { say } from "./words.js";

/** @typedef {Pick<Field, "name" | "label" | "description" | "unit"> & Partial<Field>} Described */

/** @param {string} typed */
const isBare = (typed) => /^[^\p{L}%°]*\d[.,]?([eE][-+−]?\d+)?\s*$/u.test(typed);

/**
 * The box or the menu alone.
 * @param {string} path
 * @param {Described} field
 * @param {Typed} value
 * @param {(text: string) => void} change
 */
export function entry(path, field, value, change) {
    const text = value === undefined || value === null ? "" : typeof value === "string" ? value : JSON.stringify(value);
    const id = `field-${path}`;
    const shared = { id, "aria-describedby": `${id}-unit ${id}-error ${id}-warning` };
    const choices = field.choices ?? [];
    const element =
        field.kind === "choice" ? make("select", shared) : make("input", { ...shared, autocomplete: "off", spellcheck: "false" });
    if (field.kind === "choice") {
        element.append(
            new Option(field.default === undefined ? "—" : say("assumed", { value: field.default }), ""),
            ...choices.map(({ name, label, description }) => make("option", { value: name, title: description }, label)),
            ...(text && !choices.some((each) => each.name === text) ? [new Option(text, text)] : []),
        );
    }

    // The case holds every number with its unit, so that it means the same after the rules change theirs.
    const suffix = field.unit && ` ${field.unit}`;
    const markUnit = () => element.classList.toggle("has-unit", /\d/.test(element.value) && !isBare(element.value));
    element.value =
        suffix && text.endsWith(suffix) && isBare(text.slice(0, -suffix.length)) ? text.slice(0, -suffix.length) : text;
    markUnit();
    element.addEventListener("input", () => {
        markUnit();
        change(isBare(element.value) ? element.value.trim() + suffix : element.value);
    });
    return element;
}

/**
 * The usual range and the default. A menu shows its own default.
 * @param {Described} field
 */
export function hints({ usual, kind, default: value }) {
    const parts = [
        usual ? say("usual", { low: raised(usual[0]), high: raised(usual[1]) }) : "",
        value === undefined || kind === "choice" ? "" : say("if-empty", { value: raised(value) }),
    ];
    return make("small", {}, make("i", {}, parts.filter(Boolean).join(" · ")));
}

/**
 * The places for a field's error and warning.
 * @param {string} path
 */
export const messages = (path) => [
    make("p", { id: `field-${path}-error`, class: "error" }),
    make("p", { id: `field-${path}-warning`, class: "warning" }),
];

/**
 * One labelled control, with its unit and a place for its error.
 * @param {string} path
 * @param {Described} field
 * @param {Typed} value
 * @param {(text: string) => void} change
 */
export function control(path, field, value, change) {
    const id = `field-${path}`;
    const isWide = field.choices?.some((choice) => choice.label.length > 20);
    return make(
        "div",
        { class: isWide ? "field wide" : "field" },
        make("label", { for: id }, ...heading(field), hints(field)),
        make(
            "div",
            { class: "control" },
            entry(path, field, value, change),
            make("span", { id: `${id}-unit`, hidden: field.kind === "choice" }, raised(field.unit)),
        ),
        ...messages(path),
    );
}

/**
 * @param {HTMLElement} holder
 * @param {Warning[]} warnings
 */
export function showWarnings(holder, warnings) {
    for (const place of all(".warning", holder)) {
        const id = place.id.replace(/-warning$/, "");
        place.textContent = warnings
            .filter((warning) => `field-${warning.field}` === id)
            .map((warning) => warning.message)
            .join(" ");
        document.getElementById(id)?.classList.toggle("warned", place.textContent !== "");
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
