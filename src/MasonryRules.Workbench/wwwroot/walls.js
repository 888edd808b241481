// The verdicts of a spreadsheet, as a list that can be sorted.
/** @import { Wall } from "./types.js" */
import { make, redraw } from "./dom.js";
import { state } from "./state.js";
import { decimalMark, say } from "./words.js";

/** So many walls are drawn at a time, since a page with a hundred thousand would stand still. */
const PAGE = 200;

/** The worst first. */
const verdicts = () => [
    { name: "error", tone: "doubt", word: say("verdict-error") },
    { name: "fail", tone: "bad", word: say("verdict-fail") },
    { name: "out-of-scope", tone: "doubt", word: say("verdict-out-of-scope") },
    { name: "pass", tone: "good", word: say("verdict-pass") },
    { name: "computed", tone: "", word: say("verdict-computed") },
];

/**
 * With as many decimals as it takes to show on which side of 1 it lies.
 * @param {number} utilisation
 */
function figure(utilisation) {
    let places = 3;
    while (places < 9 && utilisation !== 1 && Number(utilisation.toFixed(places)) === 1) {
        places++;
    }
    return utilisation.toFixed(places).replace(".", decimalMark());
}

/** @param {Wall[]} walls */
export const tally = (walls) => [
    say("walls-count", { count: walls.length }),
    ...verdicts().flatMap(({ name, tone, word }) => {
        const count = walls.filter((wall) => wall.verdict === name).length;
        return count > 0 ? [" ", make("span", { class: `badge ${tone}` }, `${word}: ${count}`)] : [];
    }),
];

export class WallList {
    #holder;
    #open;
    #order = { by: "row", sign: 1 };
    #drawn = PAGE;
    /** @type {Wall[]} */
    #walls = [];
    /** @type {string[]} */
    #notes = [];
    /** @type {string[]} */
    #toConfirm = [];

    /**
     * @param {HTMLElement} holder
     * @param {(wall: Wall) => unknown} open Shows a wall's derivation.
     */
    constructor(holder, open) {
        this.#holder = holder;
        this.#open = open;
    }

    /**
     * @param {Wall[]} walls
     * @param {string[]} notes
     * @param {string[]} toConfirm
     */
    show(walls, notes, toConfirm) {
        this.#walls = walls;
        this.#notes = notes;
        this.#toConfirm = toConfirm;
        this.#drawn = PAGE;
        this.#draw();
    }

    /** The first click on a verdict or a utilisation puts the worst at the top. */
    #columns() {
        const byName = new Intl.Collator(state.lang, { numeric: true }).compare;
        const names = verdicts().map((each) => each.name);
        const rank = (/** @type {Wall} */ wall) => names.indexOf(wall.verdict);
        const used = (/** @type {Wall} */ wall) => wall.utilisation ?? (rank(wall) < names.indexOf("pass") ? Number.MAX_VALUE : -1);

        /** @type {{ key: string, title: string, falls?: boolean, compare: (a: Wall, b: Wall) => number }[]} */
        const columns = [
            { key: "row", title: say("row"), compare: (a, b) => a.row - b.row },
            { key: "wall", title: say("wall"), compare: (a, b) => byName(a.label, b.label) },
            { key: "verdict", title: say("verdict"), compare: (a, b) => rank(a) - rank(b) || used(b) - used(a) },
            { key: "utilisation", title: say("utilisation"), falls: true, compare: (a, b) => used(b) - used(a) },
            {
                key: "governing",
                title: say("governing"),
                compare: (a, b) => byName(a.governingLabel ?? "", b.governingLabel ?? ""),
            },
        ];
        return columns;
    }

    #draw() {
        const columns = this.#columns();
        const { by, sign } = this.#order;
        const { compare } = columns.find((column) => column.key === by) ?? columns[0];
        const sorted = [...this.#walls].sort((a, b) => sign * compare(a, b));
        const heads = columns.map(({ key, title, falls }) => {
            const click = () => {
                this.#order = { by: key, sign: key === by ? -sign : 1 };
                this.#draw();
            };
            const direction = sign > 0 === Boolean(falls) ? "descending" : "ascending";
            return make("th", { scope: "col", "aria-sort": key === by && direction }, make("button", { id: `sort-${key}`, class: "plain", click }, title));
        });
        const more = () => {
            this.#drawn += PAGE;
            this.#draw();
        };
        const rows = sorted.slice(0, this.#drawn).flatMap((wall) => this.#rows(wall));
        redraw(
            this.#holder,
            sorted.length === 0
                ? []
                : [
                      make("table", {}, make("thead", {}, make("tr", {}, ...heads)), make("tbody", {}, ...rows)),
                      make("button", { id: "more-walls", hidden: sorted.length <= this.#drawn, click: more }, say("more-walls", { count: sorted.length - this.#drawn })),
                      ...this.#conditions(),
                      make("ul", { class: "soft" }, ...this.#notes.map((note) => make("li", {}, note))),
                  ],
        );
    }

    #conditions() {
        const items = this.#toConfirm.map((condition) => make("li", {}, condition));
        return items.length === 0 ? [] : [make("h3", {}, say("to-confirm")), make("ul", {}, ...items)];
    }

    /** @param {Wall} wall */
    #rows(wall) {
        const { row, label, verdict, utilisation, governingLabel, remarks } = wall;
        const { tone, word } = verdicts().find((each) => each.name === verdict) ?? verdicts()[0];
        const name = make("button", { id: `wall-${row}`, class: "plain", click: () => this.#open(wall) }, label || `${say("row")} ${row}`);
        const cells = [
            String(row),
            name,
            make("span", { class: `badge ${tone}` }, word),
            utilisation === undefined ? "" : figure(utilisation),
            governingLabel ?? "",
        ];
        const remark = make("tr", { class: "remark" }, make("td"), make("td", { colspan: "4" }, remarks));
        return [make("tr", {}, ...cells.map((cell) => make("td", {}, cell))), ...(remarks ? [remark] : [])];
    }
}
