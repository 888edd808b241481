/** @import { Calculation, Fault, Place } from "./types.js" */
import { sentence } from "./api.js";
import { all, byId, make } from "./dom.js";
import { go, state } from "./state.js";
import { say } from "./words.js";

/** The place that the editor is to show when it next opens a file. @type {{ place: Place | null }} */
export const wanted = { place: null };

/** @param {Place} place */
export function goToRule(place) {
    wanted.place = place;
    go({ tab: "edit", file: place.file });
}

/** @param {Place} place */
export const placeName = (place) => `${place.file.split("/").at(-1)}:${place.line}`;

/** A part of the page that shows one of the server's reports, apart from the page's own styles. */
export class Pane {
    #host;
    /** @type {Record<string, Place>} */
    #places = {};
    #main = make("main", { role: "none" });

    /** Each fold on show, with what tells it from the others and whether the server sent it open. */
    #folds = /** @type {{ fold: HTMLElement, key: string, cameOpen: boolean }[]} */ ([]);

    /** The folds that the user has turned from how they came, and whether to open. @type {Map<string, boolean>} */
    #toggled = new Map();

    /** @param {string} id */
    constructor(id) {
        this.#host = byId(id);
        const sheets = ["report.css", "pane.css"].map((href) => make("link", { rel: "stylesheet", href }));
        this.#host.attachShadow({ mode: "open" }).append(...sheets, this.#main);
        this.#main.addEventListener("click", (event) => this.#follow(event));
    }

    /** What holds the report. */
    get content() {
        return this.#main;
    }

    /** Its room in ems, for the server to break formulas to. */
    get width() {
        return Math.floor(this.#host.clientWidth / parseFloat(getComputedStyle(document.documentElement).fontSize)) - 3;
    }

    /**
     * With no report there are only the errors, so an old result is never left standing for a new case.
     * @param {Calculation} answer
     * @param {string} otherwise What to say when there is neither.
     */
    show({ html, errors = [], places = {} }, otherwise = "") {
        this.#noteToggles();

        // Half-typed text is an error for a moment, and the reader should not lose their place for it.
        this.#main.style.minHeight = !html && errors.length > 0 ? `${this.#main.offsetHeight}px` : "";
        this.#places = places;
        if (html) {
            this.#main.innerHTML = html;
        } else {
            this.#main.replaceChildren(
                ...(errors.length > 0 ? [faults(errors)] : otherwise ? [make("p", { class: "empty" }, otherwise)] : []),
            );
        }
        this.#restoreToggles();
        for (const step of all(".step[id]", this.#main).filter((each) => places[each.id])) {
            const place = places[step.id];
            const header = all("header", step)[0];
            step.classList.add("placed");
            header.append(
                make(
                    "button",
                    { title: placeName(place), "aria-label": say("go-to-rule", { line: place.line, place: placeName(place) }) },
                    say("line", { line: place.line }),
                ),
            );
            header.addEventListener("click", () => goToRule(place));
        }
    }

    /**
     * Brings into sight the step that a line of a rule file starts.
     * @param {string} file
     * @param {number} line
     */
    reveal(file, line) {
        const id = Object.keys(this.#places).find((each) => this.#places[each].file === file && this.#places[each].line === line);
        this.#point(id ?? "", "nearest");
    }

    #noteToggles() {
        for (const { fold, key, cameOpen } of this.#folds) {
            if (fold.hasAttribute("open") === cameOpen) {
                this.#toggled.delete(key);
            } else {
                this.#toggled.set(key, !cameOpen);
            }
        }
    }

    /** A fold with no id goes by the nearest part that has one, and its place among that part's folds. */
    #restoreToggles() {
        const report = `${state.edition}/${state.provision} ${state.detail}`;
        /** @type {Map<string, number>} */
        const counts = new Map();
        this.#folds = all("details", this.#main).map((fold) => {
            const owner = fold.closest("[id]")?.id ?? "";
            counts.set(owner, (counts.get(owner) ?? 0) + 1);
            const key = `${report} ${owner} ${counts.get(owner)}`;
            const cameOpen = fold.hasAttribute("open");
            fold.toggleAttribute("open", this.#toggled.get(key) ?? cameOpen);
            return { fold, key, cameOpen };
        });
    }

    /**
     * @param {string} id
     * @param {ScrollLogicalPosition} block
     */
    #point(id, block) {
        const target = this.#host.shadowRoot?.getElementById(id);
        all(".found", this.#main).forEach((each) => each.classList.remove("found"));
        for (let call = target?.closest("details"); call; call = call.parentElement?.closest("details")) {
            call.open = true;
        }
        target?.classList.add("found");
        target?.scrollIntoView({ block });
    }

    /**
     * A link inside a report must not change the address, which holds the case.
     * @param {MouseEvent} event
     */
    #follow(event) {
        const href = /** @type {Element} */ (event.target).closest("a")?.getAttribute("href");
        if (href) {
            event.preventDefault();
            this.#point(href.slice(1), "center");
        }
    }
}

/** @param {Fault[]} errors */
function faults(errors) {
    const items = errors.slice(0, 20).map((fault) => {
        const place = fault.place;
        return make("li", {}, place ? make("button", { click: () => goToRule(place) }, placeName(place)) : "", sentence(fault));
    });
    return make(
        "div",
        { class: "banner doubt faults" },
        make("p", { class: "headline" }, say("no-result")),
        make("ul", {}, ...items),
    );
}
