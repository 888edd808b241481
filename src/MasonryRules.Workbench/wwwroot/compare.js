import { ask, download, latest, upload } from "./api.js";
import { all, byId, fileControl, fill, menu } from "./dom.js";
import { Pane } from "./report.js";
import { go, presentEdition, state } from "./state.js";
import { say } from "./words.js";

const pane = new Pane("comparison");
const sides = { old: byId("old", HTMLSelectElement), new: byId("new", HTMLSelectElement) };
const sheet = byId("sheet", HTMLInputElement);
const mark = byId("mark", HTMLSelectElement);

/** @type {{ file: string, content: string } | null} */
let table = null;

const view = () => (state.view === "contrast" || state.view === "impact" ? state.view : "redline");

const request = () => ({
    old: sides.old.value,
    new: sides.new.value,
    width: pane.width,
    ...(view() === "impact" ? { ...table, sheet: sheet.value, text: mark.value } : {}),
});

const compare = latest(async () => {
    const isReady = view() !== "impact" || table !== null;
    pane.show({}, isReady ? say("working") : say("table-hint", { provision: state.provision }));
    if (isReady) {
        pane.show(await ask(view(), request()));
    }
});

/** Unless they are chosen: the present edition against its parent, or else against one that amends it, or else as saved. */
export function show() {
    const names = state.catalogue.editions.map((each) => each.name);
    const parent = presentEdition()?.parent;
    const child =
        parent || presentEdition()?.isOwn
            ? undefined
            : state.catalogue.editions.find((each) => each.parent === state.edition)?.name;
    fill(sides.old, names, state.old || (parent ?? state.edition));
    fill(sides.new, names, state.new || (child ?? state.edition));
    all("#views button").forEach((button) => button.setAttribute("aria-pressed", String(button.dataset.view === view())));
    all("#upload, #compare-downloads [data-format=xlsx]").forEach((part) => (part.hidden = view() !== "impact"));
    byId("table-name").textContent = table?.file ?? say("table-kinds");
    compare();
}

Object.values(sides).forEach((side) => side.addEventListener("change", () => go({ old: sides.old.value, new: sides.new.value })));
[sheet, mark].forEach((each) => each.addEventListener("change", compare));
all("#views button").forEach((button) => button.addEventListener("click", () => go({ view: button.dataset.view })));
menu("compare-downloads", (format) => download(view(), { ...request(), format }));
fileControl("table", async (file) => {
    table = await upload(file);
    show();
});
