/** @import { Answers, Fault } from "./types.js" */
import { byId, make } from "./dom.js";
import { drafts } from "./drafts.js";
import { state } from "./state.js";
import { say } from "./words.js";

/** The server's limit on a request, less what Base64 adds to a file. */
const MOST_BYTES = 20 * 1024 * 1024;

/**
 * Sends the present case and the unsaved text with every request. It never throws: a failure is an answer with errors.
 * @template {keyof Answers} Job
 * @param {Job} job
 * @param {Record<string, unknown>} more
 * @returns {Promise<Partial<Answers[Job]> & { errors?: Fault[], file?: string, content?: string }>}
 */
export async function ask(job, more = {}) {
    const { lang, edition, provision, title, inputs, doubts } = state;
    const unsaved = Object.fromEntries([...drafts].map(([file, draft]) => [file, draft.text]));
    try {
        const body = JSON.stringify({ lang, edition, provision, title, inputs, doubts, drafts: unsaved, ...more });
        const answer = await fetch(`api/${job}`, { method: "POST", headers: { "Content-Type": "application/json" }, body });
        return await answer.json();
    } catch {
        return /** @type {Partial<Answers[Job]> & { errors: Fault[] }} */ ({
            errors: [{ code: "", message: say("unreachable") }],
        });
    }
}

/**
 * Runs one piece of work at a time. Calls that come meanwhile become one more run, so the last run sees the last keystroke.
 * @param {() => Promise<unknown>} work
 */
export function latest(work) {
    let [isRunning, isWanted] = [false, false];
    return async () => {
        isWanted = true;
        if (!isRunning) {
            isRunning = true;
            try {
                while (isWanted) {
                    isWanted = false;
                    await work();
                }
            } finally {
                isRunning = false;
            }
        }
    };
}

/** @param {Fault} fault */
export const sentence = (fault) => `${fault.message} ${fault.fix ?? ""}`.trim();

/**
 * Errors that belong to no part of the page.
 * @param {Fault[]} errors
 */
export function complain(errors = []) {
    const bar = byId("trouble");
    bar.hidden = errors.length === 0;
    bar.replaceChildren(errors.slice(0, 3).map(sentence).join("\n"), make("button", { click: () => complain() }, say("close")));
}

/**
 * @param {keyof Answers} job
 * @param {Record<string, unknown>} more
 */
export async function download(job, more) {
    const { file, content, errors } = await ask(job, more);
    complain(errors);
    if (file && content) {
        const href = URL.createObjectURL(new Blob([Uint8Array.from(atob(content), (c) => c.charCodeAt(0))]));
        make("a", { href, download: file }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
    }
}

/**
 * A file as a request holds it; null, after saying so, when it is too large or cannot be read.
 * @param {File} file
 * @returns {Promise<{ file: string, content: string } | null>}
 */
export function upload(file) {
    return new Promise((resolve) => {
        const refuse = () => {
            complain([{ code: "", message: say("cannot-send", { file: file.name }) }]);
            resolve(null);
        };
        const reader = new FileReader();
        reader.onload = () => resolve({ file: file.name, content: String(reader.result).split(",")[1] ?? "" });
        reader.onerror = refuse;
        complain();
        if (file.size > MOST_BYTES) {
            refuse();
        } else {
            reader.readAsDataURL(file);
        }
    });
}
