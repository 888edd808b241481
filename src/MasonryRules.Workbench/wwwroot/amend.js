// A shipped edition is never changed. The way to change one is an amendment in the user's own folder.
import { ask, sentence } from "./api.js";
import { loadCatalogue } from "./codes.js";
import { byId } from "./dom.js";
import { wanted } from "./report.js";
import { go, state } from "./state.js";
import { say } from "./words.js";

const dialog = byId("amend", HTMLDialogElement);
const name = byId("amend-name", HTMLInputElement);

/** @type {{ edition?: string, file?: string, line?: number, column?: number }} */
let from = {};

/** @param {{ lineNumber: number, column: number } | null} cursor */
export function offerAmendment(cursor) {
    const edition = state.catalogue.editions.find((each) => each.files.includes(state.file))?.name ?? state.edition;
    from = { edition, file: state.file, line: cursor?.lineNumber, column: cursor?.column };
    byId("amend-why").textContent = say("amend-means", { edition, folder: state.catalogue.folder });
    byId("amend-error").textContent = "";
    name.value = say("draft");
    dialog.showModal();
    name.select();
}

byId("amend-cancel").addEventListener("click", () => dialog.close());
byId("amend-form").addEventListener("submit", async (event) => {
    event.preventDefault();
    const { edition, file, errors = [] } = await ask("amend", { ...from, name: name.value });
    byId("amend-error").textContent = errors.map(sentence).join(" ");
    if (edition && file) {
        dialog.close();
        await loadCatalogue();
        wanted.place = { file, line: Number.MAX_SAFE_INTEGER, column: 1, endLine: Number.MAX_SAFE_INTEGER, endColumn: 1 };
        go({ edition, file, old: "", new: "" });
    }
});
