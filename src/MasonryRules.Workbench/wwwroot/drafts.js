// Unsaved text. The browser keeps it for each folder and file, with the version on disk that it started from.
import { keep, recall, state } from "./state.js";

/** @typedef {{ text: string, version?: string }} Draft */

/** @type {Map<string, Draft>} */
export const drafts = new Map();

let areKept = true;

const prefix = () => `draft:${state.catalogue.folder}:`;

export function recallDrafts() {
    let keys;
    try {
        keys = Object.keys(localStorage);
    } catch {
        return;
    }
    for (const key of keys.filter((each) => each.startsWith(prefix()))) {
        drafts.set(key.slice(prefix().length), JSON.parse(recall(key) ?? "{}"));
    }
}

/**
 * @param {string} file
 * @param {Draft | null} draft
 */
export function setDraft(file, draft) {
    if (draft) {
        drafts.set(file, draft);
    } else {
        drafts.delete(file);
    }
    areKept = keep(prefix() + file, draft && JSON.stringify(draft)) && areKept;
}

// Only when the browser would not keep the text is there anything to lose by leaving.
addEventListener("beforeunload", (event) => !areKept && drafts.size > 0 && event.preventDefault());
