/** @import { Case } from "./types.js" */
import { ask, complain, download, latest, upload } from "./api.js";
import { all, byId, fileControl, make, menu, redraw } from "./dom.js";
import { Form, showErrors, showWarnings } from "./form.js";
import { Pane } from "./report.js";
import { Solver } from "./solve.js";
import { go, partsOf, presentEdition, remember, state } from "./state.js";
import { say } from "./words.js";

const pane = new Pane("derivation");
const title = byId("title", HTMLInputElement);
const form = new Form("form", typed);
const solver = new Solver(form, () => go({}));

/** The fields that the form was last drawn from. While they stay the same, it is left alone under the user's hands. */
let drawn = "[]";

const calculate = latest(async () => {
    const inputs = state.inputs;
    const answer = await ask("calculate", { width: pane.width });
    if (inputs !== state.inputs) {
        return;
    }
    if (drawn !== JSON.stringify(answer.fields ?? [])) {
        drawn = JSON.stringify(answer.fields ?? []);
        form.show(answer.fields ?? [], inputs);
        solver.list();
    }
    showErrors(byId("form"), answer.errors ?? []);
    showWarnings(byId("form"), answer.warnings ?? []);
    pane.show(answer);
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
    const heading = byId("provision-name");
    if (heading.textContent !== `${state.edition}/${state.provision}`) {
        heading.textContent = `${state.edition}/${state.provision}`;
        drawn = "[]";
        all("#calculate .paper .scroll").forEach((part) => part.scrollTo(0, 0));
    }
    byId("provision-description").textContent =
        presentEdition()?.provisions.find((each) => each.name === state.provision)?.description ?? "";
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
menu("downloads", (format) => download("download", { format, claims: format === "case" ? state.claims : {} }));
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
