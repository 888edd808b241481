// The dialog that shows which clauses of the present edition's source are encoded, and which are not.
import { ask, download, latest } from "./api.js";
import { all, byId, menu } from "./dom.js";
import { Pane } from "./report.js";
import { say } from "./words.js";

const dialog = byId("coverage", HTMLDialogElement);
const pane = new Pane("clauses");
const scopes = all("#coverage-scopes button");
let isWhole = true;

const show = latest(async () => {
    scopes.forEach((button) => button.setAttribute("aria-pressed", String((button.dataset.scope === "edition") === isWhole)));
    pane.show({}, say("working"));
    pane.show(await ask("coverage", { isWhole, width: pane.width }));
});

byId("coverage-open").addEventListener("click", () => {
    dialog.showModal();
    show();
});
byId("coverage-close").addEventListener("click", () => dialog.close());
scopes.forEach((button) =>
    button.addEventListener("click", () => {
        isWhole = button.dataset.scope === "edition";
        show();
    }),
);
menu("coverage-downloads", (format) => download("coverage", { isWhole, format }));
