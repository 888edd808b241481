/** @import { Case } from "./types.js" */
import { ask, complain, download, latest, upload } from "./api.js";
import { all, byId, fileControl, make, menu, redraw } from "./dom.js";
import { Form } from "./form.js";
import { Pane } from "./report.js";
import { PinnedSketch } from "./sketch.js";
import { Solver } from "./solve.js";
import { go, partsOf, presentProvision, remember, state } from "./state.js";
import { say } from "./words.js";

const pane = new Pane("derivation");
const sketch = new PinnedSketch(pane.content);
const title = byId("title", HTMLInputElement);
const form = new Form("form", typed);
const solver = new Solver(form, () => go({}));

/** The fields that the form was last drawn from. While they stay the same, it is left alone under the user's hands. */
let drawn = "[]";

/** The full name of the provision that the form is for. */
let drawnFor = "";

const calculate = latest(async () => {
    const inputs = state.inputs;
    const answer = await ask("calculate", { width: pane.width, detail: state.detail });
    if (inputs !== state.inputs) {
        return;
    }
    if (drawn !== JSON.stringify(answer.fields ?? [])) {
        drawn = JSON.stringify(answer.fields ?? []);
        form.show(answer.fields ?? [], inputs);
        solver.list();
    }
    form.answer(answer.errors ?? [], answer.warnings ?? []);
    pane.show(answer);
    sketch.show(Boolean(answer.html));
    byId("status").textContent = answer.verdict ?? say("no-result");
});

const listCases = latest(async () => {
    const { cases = [] } = await ask("cases");
    /** @param {Case} start @param {number} at */
    const button = (start, at) =>
        make(
            "button",
            { id: `case-${at}`, class: "plain", "aria-current": start.title === state.title, click: () => go(partsOf(start)) },
            start.isFile ? say("from-file", { title: start.title }) : start.title,
        );
    byId("starts").hidden = cases.length === 0;
    byId("start-count").textContent = String(cases.length);
    redraw(byId("cases"), cases.map(button));
});

function typed() {
    remember();
    solver.forget();
    calculate();
}

export function show() {
    const name = `${state.edition}/${state.provision}`;
    if (drawnFor !== name) {
        drawnFor = name;
        drawn = "[]";
        sketch.clear();
        all("#calculate .paper .scroll").forEach((part) => part.scrollTo(0, 0));
    }
    const provision = presentProvision();
    byId("provision-name").textContent = provision && provision.label !== provision.name ? provision.label : name;
    byId("provision-description").replaceChildren(
        provision?.description ?? "",
        " ",
        byId("provision-name").textContent === name ? "" : make("code", {}, name),
    );
    title.value = state.title;
    state.inputs = { ...state.inputs };
    form.show(JSON.parse(drawn), state.inputs);
    solver.forget();
    listCases();
    calculate();
}

title.addEventListener("input", () => {
    state.title = title.value;
    remember();
});
menu("downloads", (format) =>
    download("download", { format, detail: state.detail, claims: format === "case" ? state.claims : {} }),
);
fileControl("open-case", async (file) => {
    const sent = await upload(file);
    if (sent) {
        const { opened, errors } = await ask("open", sent);
        complain(errors);
        if (opened) {
            go({ ...partsOf(opened), edition: opened.edition, provision: opened.provision, file: "", old: "", new: "" });
        }
    }
});
