/** @import { Named, Step } from "./types.js" */
import { ask, download, latest, upload } from "./api.js";
import { control, showErrors } from "./controls.js";
import { all, byId, fileControl, make, menu, redraw } from "./dom.js";
import { Pane } from "./report.js";
import { go, provisionLabel, remember, state } from "./state.js";
import { say } from "./words.js";

const pane = new Pane("marked");
const holder = byId("claims");

/** The trace whose replay is shown, in place of the marks. @type {{ file: string, content: string } | null} */
let trace = null;
let isDrawn = false;

const mark = latest(async () => {
    const answer = await ask("audit", { claims: state.claims, width: pane.width });
    if (!isDrawn) {
        isDrawn = true;
        redraw(
            holder,
            answer.steps
                ? [
                      ...answer.steps.map((step) => row(step)),
                      row({ path: "verdict", label: say("their-verdict"), description: "", unit: "" }, answer.verdicts),
                  ]
                : [],
        );
    }
    showErrors(holder, answer.errors ?? []);
    for (const badge of all(".badge", holder)) {
        const found = answer.marks?.[badge.dataset.path ?? ""];
        badge.className = `badge ${found?.tone ?? ""}`;
        badge.textContent = found?.word ?? "";
    }
    pane.show(trace ? await ask("verify", { ...trace, width: pane.width }) : answer, say("audit-hint"));
});

/**
 * @param {Step} step
 * @param {Named[]} [choices]
 */
function row({ path, ...step }, choices) {
    const field = control(
        `claim:${path}`,
        { ...step, name: path, kind: choices ? "choice" : "number", choices },
        Object.hasOwn(state.claims, path) ? state.claims[path] : "",
        (text) => {
            state.claims[path] = text;
            trace = null;
            remember();
            mark();
        },
    );
    all(".control", field)[0].after(make("span", { class: "badge", "data-path": path, role: "status" }));
    return field;
}

export function show() {
    byId("audit-case").textContent = say("audit-case", {
        provision: `${provisionLabel()} (${state.edition})`,
        title: state.title || say("untitled"),
    });
    [isDrawn, trace] = [false, null];
    mark();
}

byId("clear-claims").addEventListener("click", () => go({ claims: {} }));
menu("audit-downloads", (format) =>
    trace ? download("verify", { ...trace, format }) : download("audit", { claims: state.claims, format }),
);
fileControl("trace", async (file) => {
    trace = await upload(file);
    mark();
});
