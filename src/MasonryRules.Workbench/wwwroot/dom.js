// Text enters the page as text nodes. The one exception is a report, which the server has escaped (report.js).

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | boolean | undefined | (() => unknown)>} attributes A function is a handler of the event with that name.
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, attributes = {}, ...children) {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) {
        if (typeof value === "function") {
            element.addEventListener(name, value);
        } else if (value !== undefined && value !== false) {
            element.setAttribute(name, String(value));
        }
    }
    element.append(...children);
    return element;
}

/**
 * @template {HTMLElement} [Kind=HTMLElement]
 * @param {string} id
 * @param {new () => Kind} [kind]
 * @returns {Kind}
 */
export function byId(id, kind) {
    const element = document.getElementById(id);
    if (!(element instanceof (kind ?? HTMLElement))) {
        throw new TypeError(`The page has no ${id}.`);
    }
    return /** @type {Kind} */ (element);
}

/**
 * @param {string} selector
 * @param {ParentNode} within
 */
export const all = (selector, within = document) => /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);

/**
 * Draws a part of the page again, and leaves the keyboard where it was.
 * @param {HTMLElement} holder
 * @param {(Node | string)[]} children
 */
export function redraw(holder, children) {
    const focused = holder.contains(document.activeElement) ? document.activeElement?.id : "";
    holder.replaceChildren(...children);
    document.getElementById(focused ?? "")?.focus();
}

/**
 * A menu of formats.
 * @param {string} id
 * @param {(format: string) => unknown} choose
 */
export function menu(id, choose) {
    const list = byId(id, HTMLDetailsElement);
    const close = () => {
        list.open = false;
        all("summary", list)[0].focus();
    };
    all("button", list).forEach((button) =>
        button.addEventListener("click", () => {
            close();
            choose(button.dataset.format ?? "");
        }),
    );
    list.addEventListener("keydown", (event) => event.key === "Escape" && close());
    document.addEventListener("click", (event) => (list.open &&= event.composedPath().includes(list)));
}

/**
 * A control that takes a file, chosen or dropped on its label.
 * @param {string} id
 * @param {(file: File) => unknown} take
 */
export function fileControl(id, take) {
    const input = byId(id, HTMLInputElement);
    const label = input.closest("label") ?? input;
    input.addEventListener("change", () => {
        [...(input.files ?? [])].forEach(take);
        input.value = "";
    });
    label.addEventListener("dragover", () => label.classList.add("over"));
    label.addEventListener("dragleave", () => label.classList.remove("over"));
    label.addEventListener("drop", (event) => {
        label.classList.remove("over");
        const files = /** @type {DragEvent} */ (event).dataTransfer?.files ?? [];
        [...files].slice(0, 1).forEach(take);
    });
}
