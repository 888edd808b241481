import { ask, download, latest, upload } from "./api.js";
import { all, byId, fileControl, menu } from "./dom.js";
import { fill } from "./names.js";
import { Pane } from "./report.js";
import { go, presentEdition, provisionLabel, state } from "./state.js";
import { followProvision, table, tableRequest, take } from "./table.js";
import { say } from "./words.js";

const pane = new Pane("comparison");
const sides = { old: byId("old", HTMLSelectElement), new: byId("new", HTMLSelectElement) };
const sheet = byId("sheet", HTMLInputElement);
const mark = byId("mark", HTMLSelectElement);

const view = () => (state.view === "contrast" || state.view === "impact" ? state.view : "redline");

const request = () => ({
    old: sides.old.value,
    new: sides.new.value,
    width: pane.width,
    ...(view() === "impact" ? tableRequest() : {}),
});

const compare = latest(async () => {
    const isReady = view() !== "impact" || table.first !== null;
    pane.show({}, isReady ? say("working") : say("table-hint", { provision: provisionLabel() }));
    if (isReady) {
        const answer = await ask(view(), request());
        const isAboutColumns = view() === "impact" && answer.errors?.some((fault) => /^MR5[3-6]/.test(fault.code));
        pane.show(isAboutColumns ? { errors: [...(answer.errors ?? []), { code: "", message: say("fix-in-batch") }] } : answer);
    }
});

/** Unless they are chosen: the present edition against its parent, or else against one that amends it, or else as saved. */
export function show() {
    const parent = presentEdition()?.parent;
    const child =
        parent || presentEdition()?.isOwn
            ? undefined
            : state.catalogue.editions.find((each) => each.parent === state.edition)?.name;
    fill(sides.old, state.catalogue.editions, state.old || (parent ?? state.edition));
    fill(sides.new, state.catalogue.editions, state.new || (child ?? state.edition));
    all("#views button").forEach((button) => button.setAttribute("aria-pressed", String(button.dataset.view === view())));
    all("#upload, #compare-downloads [data-format=xlsx]").forEach((part) => (part.hidden = view() !== "impact"));
    byId("table-name").textContent = table.first?.file ?? say("table-kinds");
    followProvision();
    sheet.value = table.sheet;
    mark.value = table.mark;
    compare();
}

Object.values(sides).forEach((side) => side.addEventListener("change", () => go({ old: sides.old.value, new: sides.new.value })));
[sheet, mark].forEach((each) =>
    each.addEventListener("change", () => {
        Object.assign(table, { sheet: sheet.value, mark: mark.value });
        compare();
    }),
);
all("#views button").forEach((button) => button.addEventListener("click", () => go({ view: button.dataset.view })));
menu("compare-downloads", (format) => download(view(), { ...request(), format }));
fileControl("table", async (file) => {
    take(await upload(file));
    show();
});
