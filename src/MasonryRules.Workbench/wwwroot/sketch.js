// The report's first sketch, pinned above the form, with the dimension of the field in focus lit.
import { all, byId, make } from "./dom.js";

export class PinnedSketch {
    #box = byId("pinned");
    #form = byId("form");
    #main = make("main", { role: "none", class: "pinned" });
    #report;

    /** @param {ParentNode} report Where the derivation is shown. */
    constructor(report) {
        this.#report = report;
        const sheets = ["report.css", "pane.css"].map((href) => make("link", { rel: "stylesheet", href }));
        byId("sketch")
            .attachShadow({ mode: "open" })
            .append(...sheets, this.#main);
        this.#form.addEventListener("focusin", (event) => this.#light(/** @type {Element} */ (event.target)));
        this.#form.addEventListener("focusout", () => this.#light(null));
    }

    /**
     * Follows a new answer. Half-typed text is an error for a moment, so the last sketch then stays, dimmed.
     * @param {boolean} hasReport
     */
    show(hasReport) {
        if (hasReport) {
            const drawings = all("figure.sketch", this.#report).slice(0, 1);
            this.#main.replaceChildren(...drawings.map((figure) => figure.cloneNode(true)));
            this.#box.hidden = drawings.length === 0;
        }
        this.#main.classList.toggle("stale", !hasReport);
        this.#light(document.activeElement);
    }

    /** For another provision, whose wall the last sketch does not show. */
    clear() {
        this.#main.replaceChildren();
        this.#box.hidden = true;
    }

    /** @param {Element | null} field */
    #light(field) {
        const path = field && this.#form.contains(field) ? field.id.replace(/^field-/, "") : "";
        for (const group of [this.#main, this.#report].flatMap((root) => all(".sketch g[data-input]", root))) {
            group.classList.toggle("lit", path !== "" && (group.dataset.input ?? "").split(" ").includes(path));
        }
    }
}
