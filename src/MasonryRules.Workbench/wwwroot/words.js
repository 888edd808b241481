// The words of the page's own controls. They are the catalogues' entries under "page.". Reports and errors come already worded.
/** @import { PageLanguage } from "./types.js" */
import { all } from "./dom.js";
import { recall, state } from "./state.js";

/**
 * Every language is fetched at the start, so that the page can still say that the workbench does not answer.
 * @type {{ languages: PageLanguage[] }}
 */
export const { languages } = await (
    await fetch("api/words", { method: "POST", headers: { "Content-Type": "application/json" }, body: "{}" })
).json();

/** @param {string | null} tag */
const languageOf = (tag) => languages.find((language) => language.tag === tag);

/** The one that the user chose here before; else the first that the browser asks for, in any region; else English. */
function firstLanguage() {
    const wanted = [recall("language"), ...navigator.languages.flatMap((tag) => [tag, tag.split("-")[0]])];
    return wanted.find(languageOf) ?? "en";
}

state.lang = firstLanguage();

/**
 * @param {string} key
 * @param {Record<string, string | number>} values What stands for each placeholder.
 */
export function say(key, values = {}) {
    const entry = languageOf(state.lang)?.words[key];
    if (entry === undefined) {
        throw new Error(`The catalogue has no entry "page.${key}".`);
    }
    return entry.replace(/\{([a-z0-9]+)\}/gi, (_, name) => String(values[name]));
}

export function translate() {
    document.documentElement.lang = state.lang;
    all("[data-word]").forEach((element) => (element.textContent = say(element.dataset.word ?? "")));
    all("[data-label]").forEach((element) => element.setAttribute("aria-label", say(element.dataset.label ?? "")));
    all("[data-hint]").forEach((element) => element.setAttribute("placeholder", say(element.dataset.hint ?? "")));
}
