// What the page shows. All of it but the language is in the address, so that a bookmark brings it back.
/** @import { Case, Catalogue, Inputs } from "./types.js" */

const TEXTS = /** @type {const} */ (["tab", "edition", "provision", "title", "file", "old", "new", "view", "detail"]);
const BY_PATH = /** @type {const} */ (["claims", "doubts"]);

export const state = {
    tab: "",
    edition: "",
    provision: "",
    title: "",
    file: "",
    old: "",
    new: "",
    view: "",
    detail: "",
    /** @type {Inputs} */
    inputs: {},
    /** @type {Record<string, string>} */
    claims: {},
    /** What a case file had for each number whose point was in doubt. @type {Record<string, string>} */
    doubts: {},
    lang: "en",
    /** @type {Catalogue} */
    catalogue: { folder: "", keywords: [], functions: [], editions: [] },
};

const changes = new EventTarget();

/** @param {string} key */
export function recall(key) {
    try {
        return localStorage.getItem(key);
    } catch {
        return null;
    }
}

/**
 * False when the browser will not keep it.
 * @param {string} key
 * @param {string | null} value
 */
export function keep(key, value) {
    try {
        if (value === null) {
            localStorage.removeItem(key);
        } else {
            localStorage.setItem(key, value);
        }
        return true;
    } catch {
        return false;
    }
}

export const presentEdition = () => state.catalogue.editions.find((each) => each.name === state.edition);

export const presentProvision = () => presentEdition()?.provisions.find((each) => each.name === state.provision);

/** What a sentence calls the present provision. */
export const provisionLabel = () => presentProvision()?.label ?? state.provision;

/** @param {() => unknown} listener */
export const onChange = (listener) => changes.addEventListener("change", listener);

/**
 * Goes somewhere else, as a step that the browser's Back button undoes.
 * @param {Partial<typeof state>} parts
 */
export function go(parts) {
    Object.assign(state, parts);
    history.pushState(null, "", address());
    changes.dispatchEvent(new Event("change"));
}

/** @param {Case} start */
export const partsOf = ({ title, inputs, claims, doubts }) => structuredClone({ title, inputs, claims, doubts });

/** Puts what was typed in the address, without a step in the history. */
export const remember = () => history.replaceState(null, "", address());

export function readAddress() {
    const parts = new URLSearchParams(location.hash.slice(1));
    TEXTS.forEach((name) => (state[name] = parts.get(name) ?? ""));
    state.inputs = record(parts.get("inputs"));
    for (const name of BY_PATH) {
        state[name] = Object.fromEntries(Object.entries(record(parts.get(name))).map(([path, text]) => [path, String(text)]));
    }
}

function address() {
    const parts = new URLSearchParams(TEXTS.filter((name) => state[name]).map((name) => [name, state[name]]));
    parts.set("inputs", JSON.stringify(state.inputs));
    for (const name of BY_PATH.filter((each) => Object.keys(state[each]).length > 0)) {
        parts.set(name, JSON.stringify(state[name]));
    }
    return `#${parts}`;
}

/**
 * @param {string | null} json
 * @returns {Inputs}
 */
function record(json) {
    try {
        const read = JSON.parse(json ?? "{}");
        return read?.constructor === Object ? read : {};
    } catch {
        return {};
    }
}
