/** @import { Form } from "./form.js" */
import { ask } from "./api.js";
import { byId } from "./dom.js";
import { raised } from "./names.js";
import { Pane } from "./report.js";
import { say } from "./words.js";

/** Solves the present case for one of its numbers, and charts the utilisation against it. */
export class Solver {
    #form;
    #pane = new Pane("solution");
    #name = byId("solve-name", HTMLSelectElement);
    #use = byId("solve-use");
    #asked = 0;

    /**
     * @param {Form} form
     * @param {() => void} used Called after the answer is put into the case.
     */
    constructor(form, used) {
        this.#form = form;
        const toggle = byId("solve-open");
        toggle.addEventListener("click", () => {
            const isOpen = !byId("solver").toggleAttribute("hidden");
            toggle.setAttribute("aria-expanded", String(isOpen));
            this.list();
            this.#name.focus();
        });
        this.#name.addEventListener("focus", () => this.list());
        this.#name.addEventListener("change", () => this.#offerRange());
        byId("solve").addEventListener("input", () => this.forget());
        byId("solve").addEventListener("submit", (event) => {
            event.preventDefault();
            this.#solve();
        });
        this.#use.addEventListener("click", () => {
            form.numbers.find((each) => each.path === this.#name.value)?.set(this.#use.dataset.value);
            toggle.click();
            toggle.focus();
            used();
        });
    }

    list() {
        const options = this.#form.numbers.map(
            ({ path, label, unit }) =>
                new Option(unit ? `${label} [${raised(unit)}]` : label, path, false, path === this.#name.value),
        );
        const listed = (/** @type {HTMLOptionElement[]} */ some) => some.map((each) => each.value + each.text).join();
        if (listed(options) !== listed([...this.#name.options])) {
            this.#name.replaceChildren(...options);
        }
        this.#offerRange();
    }

    /** An end that is left empty is the usual one, where the input has a usual range. */
    #offerRange() {
        const usual = this.#form.numbers.find((each) => each.path === this.#name.value)?.usual;
        ["low", "high"].forEach((end, at) => {
            const field = byId(`solve-${end}`, HTMLInputElement);
            field.placeholder = usual?.[at] ?? "";
            field.required = !usual;
        });
    }

    /** An answer holds only for the case and the range that it was found for. */
    forget() {
        this.#asked++;
        this.#pane.show({});
        this.#use.hidden = true;
    }

    async #solve() {
        const [low, high, step] = ["low", "high", "step"].map((end) => byId(`solve-${end}`, HTMLInputElement).value);
        const asked = ++this.#asked;
        this.#pane.show({}, say("working"));
        const answer = await ask("solve", { name: this.#name.value, low, high, step, width: this.#pane.width });
        if (asked === this.#asked) {
            this.#pane.show(answer);
            this.#use.hidden = answer.value === undefined;
            this.#use.dataset.value = answer.value;
        }
    }
}
