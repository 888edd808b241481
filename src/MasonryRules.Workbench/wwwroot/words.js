// The words of the page's own controls. They are the catalogues' entries under "page.". Reports and errors come already worded.
/** @import { PageLanguage } from "./types.js" */
import { all, make } from "./dom.js";
import { recall, state } from "./state.js";

/**
 * Every language is fetched at the start, so that the page can still say that the workbench does not answer.
 * @type {{ languages: PageLanguage[] }}
 */
export const { languages } = await (
    await fetch("api/words", { method: "POST", headers: { "Content-Type": "application/json" }, body: "{}" })
).json();

/**
 * The language that has a tag, itself or in one of its regions.
 * @param {string | null} tag
 */
const languageOf = (tag) =>
    languages.find((language) => language.tag === tag) ??
    languages.find((language) => language.regions.some((region) => region.tag === tag));

/** The one that the user chose here before; else the first that the browser asks for, in its region if that is known. */
function firstLanguage() {
    const wanted = [recall("language"), ...navigator.languages.flatMap((tag) => [tag, tag.split("-")[0]])];
    return wanted.find(languageOf) ?? "en";
}

/** The reader's decimal mark. It is the server's, since a browser may have other ideas of a region. */
export function decimalMark() {
    const language = languageOf(state.lang);
    return (language?.regions.find((region) => region.tag === state.lang) ?? language)?.mark ?? ".";
}

/** Each language, and then its regions, each with a figure that shows its decimal mark. */
export function languageOptions() {
    const groups = languages
        .filter((language) => language.regions.length > 0)
        .map(({ tag, name, regions }) => {
            const places = new Intl.DisplayNames([tag], { type: "region" });
            const options = regions
                .filter((region) => !languages.some((language) => language.tag === region.tag))
                .map((region) => new Option(`${name}, ${places.of(region.tag.split("-")[1])} (1${region.mark}5)`, region.tag))
                .sort((a, b) => a.text.localeCompare(b.text, tag));
            return make("optgroup", { label: name, lang: tag }, ...options);
        });
    return [...languages.map(({ tag, name }) => make("option", { value: tag, lang: tag }, name)), ...groups];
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
