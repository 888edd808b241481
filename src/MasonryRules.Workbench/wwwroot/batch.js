// The job that checks a spreadsheet of walls under the present provision.
/** @import { Batch, Fault, Wall } from "./types.js" */
import { ask, complain, download, latest, upload } from "./api.js";
import { columnLine } from "./columns.js";
import { control } from "./controls.js";
import { all, byId, fileControl, menu, redraw } from "./dom.js";
import { Pane } from "./report.js";
import { provisionLabel } from "./state.js";
import { followProvision, startAgain, table, tableRequest, take } from "./table.js";
import { tally, WallList } from "./walls.js";
import { say } from "./words.js";

/** The errors whose fix names an option of the command. Here it is a menu or a field. */
const ABOUT_COLUMNS = ["MR531", "MR532", "MR533", "MR541", "MR542", "MR544"];

const pane = new Pane("row-report");
const list = new WallList(byId("walls"), openRow);
const sheet = byId("walls-sheet", HTMLSelectElement);
const mark = byId("walls-mark", HTMLSelectElement);
const secondSheet = byId("second-sheet", HTMLInputElement);
const joinOn = byId("join-on", HTMLInputElement);

/** The row whose derivation is shown in place of the list. @type {number | null} */
let openedRow = null;

/** The fields for all rows as they were last drawn. While they stay the same, they are left alone under the user's hands. */
let drawn = "";

/** Rises with each change, so that an answer to an earlier state is not shown. */
let version = 0;

const work = latest(async () => {
    const asked = version;
    const answer = table.first ? await ask("batch", tableRequest()) : {};
    if (asked === version) {
        showReading(answer);
        list.show(answer.walls ?? [], answer.notes ?? [], answer.toConfirm ?? []);
        byId("tally").replaceChildren(...(answer.walls ? tally(answer.walls) : []));
        byId("batch-downloads").hidden = !answer.walls;
        const hint = table.first ? "" : say("table-hint", { provision: provisionLabel() });
        pane.show({ errors: answer.errors?.map(withPageFix) }, hint);
    }
});

/** Verdicts must never stand beside a reading that is not theirs. */
function changed() {
    version++;
    showRow(null);
    list.show([], [], []);
    byId("tally").textContent = table.first ? say("working") : "";
    work();
}

/** @param {Fault} fault */
function withPageFix(fault) {
    if (fault.code === "MR620") {
        return { ...fault, fix: say("fix-sheet") };
    }
    return ABOUT_COLUMNS.includes(fault.code) ? { ...fault, fix: say("fix-columns") } : fault;
}

/** @param {Batch} answer */
function showReading({ fields = [], inColumns = [], sheets = [], columns = [] }) {
    sheet.replaceChildren(new Option(say("detect"), ""), ...sheets.map((name) => new Option(name, name)));
    sheet.value = table.sheet;
    sheet.disabled = sheets.length < 2;
    redraw(
        byId("columns"),
        columns.map((column) => columnLine(column, fields, changed)),
    );

    const left = fields.filter((field) => !inColumns.includes(field.name));
    byId("for-all-title").hidden = left.length === 0;
    if (drawn !== JSON.stringify(left)) {
        drawn = JSON.stringify(left);
        redraw(
            byId("for-all"),
            left.map((field) =>
                control(`all:${field.name}`, field, Object.hasOwn(table.values, field.name) ? table.values[field.name] : "", (text) => {
                    table.values[field.name] = text;
                    changed();
                }),
            ),
        );
    }
}

/** @param {number | null} row */
function showRow(row) {
    openedRow = row;
    byId("walls").hidden = row !== null;
    byId("tally").hidden = row !== null;
    all("#all-walls, #wall-name").forEach((part) => (part.hidden = row === null));
    all("#batch-downloads :is([data-format=xlsx], [data-format=mapping])").forEach((button) => (button.hidden = row !== null));
    pane.show({}, row === null ? "" : say("working"));
}

/** @param {Wall} wall */
async function openRow({ row, label }) {
    showRow(row);
    byId("wall-name").textContent = `${say("row")} ${row}: ${label}`;
    byId("all-walls").focus();
    const answer = await ask("batch", { ...tableRequest(), row, width: pane.width });
    if (openedRow === row) {
        pane.show(answer);
    }
}

export function show() {
    followProvision();
    byId("walls-name").textContent = table.first?.file ?? say("table-kinds");
    byId("second-name").textContent = table.second?.file ?? say("second-hint");
    byId("reading").hidden = !table.first;
    mark.value = table.mark;
    secondSheet.value = table.secondSheet;
    joinOn.value = table.mapping.on.join("; ");
    drawn = "";
    changed();
}

[sheet, mark, secondSheet, joinOn].forEach((each) =>
    each.addEventListener("change", () => {
        Object.assign(table, { sheet: sheet.value, mark: mark.value, secondSheet: secondSheet.value.trim() });
        table.mapping.on = joinOn.value.split(";").map((title) => title.trim()).filter(Boolean);
        changed();
    }),
);
byId("all-walls").addEventListener("click", () => {
    const left = openedRow;
    showRow(null);
    document.getElementById(`wall-${left}`)?.focus();
});
byId("forget-mapping").addEventListener("click", () => {
    startAgain();
    show();
});
menu("batch-downloads", (format) => download("batch", { ...tableRequest(), row: openedRow, format }));
fileControl("walls-file", async (file) => {
    take(await upload(file));
    show();
});
fileControl("second-file", async (file) => {
    table.second = await upload(file);
    show();
});
fileControl("open-mapping", async (file) => {
    const sent = await upload(file);
    if (sent) {
        const { mapping, errors } = await ask("mapping", sent);
        complain(errors);
        table.mapping = mapping ?? table.mapping;
        show();
    }
});
