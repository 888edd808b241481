/** @import * as Monaco from "monaco-editor" */
/** @import { Fault } from "./types.js" */
import { offerAmendment } from "./amend.js";
import { ask, latest, sentence } from "./api.js";
import { loadCatalogue, showCodes } from "./codes.js";
import { byId, make } from "./dom.js";
import { drafts } from "./drafts.js";
import { fileOf, LANGUAGE, loadEditor, OPTIONS, rangeOf } from "./editor.js";
import { discard, edits, isInConflict, isOwn, open, save } from "./files.js";
import { goToRule, Pane, placeName, wanted } from "./report.js";
import { go, presentEdition, remember, state } from "./state.js";
import { watchExamples } from "./watch.js";
import { say } from "./words.js";

const pane = new Pane("edited");
const chooser = byId("file", HTMLSelectElement);

/** @type {Monaco.editor.IStandaloneCodeEditor | undefined} */
let editor;

const follow = latest(async () => {
    const answer = await ask("calculate", { file: state.file, width: pane.width, detail: state.detail });
    pane.show(answer);
    pane.reveal(state.file, editor?.getPosition()?.lineNumber ?? 0);
    byId("status").textContent = answer.verdict ?? say("no-result");
    await showProblems(answer.problems ?? []);
});

const saveFile = latest(async () => {
    const model = editor?.getModel();
    if (model) {
        await save(fileOf(model), model);
        await loadCatalogue();

        // An edit to the code line renames the edition, and other edits may rename the provision.
        state.edition =
            presentEdition()?.name ??
            state.catalogue.editions.find((each) => each.files.includes(state.file))?.name ??
            state.edition;
        const provisions = presentEdition()?.provisions.map((each) => each.name) ?? [];
        go({ provision: provisions.includes(state.provision) ? state.provision : (provisions[0] ?? state.provision) });
    }
});

export const show = latest(async () => {
    const monaco = await loadEditor(open);
    editor ??= create(monaco);
    if (!state.file) {
        const { places = {}, errors = [] } = await ask("calculate");
        const files = presentEdition()?.files ?? [];

        // The first error, or else the first step in the file that holds the last.
        const own = Object.values(places).filter((place) => files.includes(place.file));
        const steps = [
            ...errors.flatMap((fault) => fault.place ?? []),
            ...own.filter((place) => place.file === own.at(-1)?.file),
        ];
        wanted.place = steps.find((place) => files.includes(place.file)) ?? null;
        state.file = wanted.place?.file ?? files[0] ?? "";
        remember();
    }
    const model = await open(state.file);
    if (editor.getModel() !== model) {
        editor.setModel(model);
    }
    editor.updateOptions({
        readOnly: !isOwn(state.file),
        ariaLabel: say("editor-label"),
        readOnlyMessage: { value: say("read-only") },
    });
    if (model && wanted.place?.file === state.file) {
        const range = model.validateRange(rangeOf(wanted.place));
        wanted.place = null;
        editor.layout();
        editor.setSelection(range);
        editor.revealRangeInCenter(range, monaco.editor.ScrollType.Immediate);
        editor.focus();
    }
    refresh();
});

/** @param {import("./editor.js").Api} monaco */
function create(monaco) {
    const made = monaco.editor.create(byId("editor"), { ...OPTIONS, model: null });
    made.onDidAttemptReadOnlyEdit(() => offerAmendment(made.getPosition()));
    made.onDidChangeCursorPosition(({ position }) => pane.reveal(state.file, position.lineNumber));

    // Tab indents here, so the keyboard needs another way out.
    made.addCommand(
        monaco.KeyCode.Escape,
        () => byId("problems").focus(),
        "!suggestWidgetVisible && !findWidgetVisible && !editorHoverVisible && !editorHasSelection",
    );
    return made;
}

function refresh() {
    const lineage = [];
    for (
        let each = presentEdition();
        each && lineage.length < state.catalogue.editions.length;
        each = state.catalogue.editions.find((other) => other.name === each?.parent)
    ) {
        lineage.push(each);
    }
    const listed = lineage.flatMap((each) => each.files);
    const groups = [
        ...lineage,
        { name: say("other-files"), files: [...new Set([state.file, ...drafts.keys()])].filter((file) => !listed.includes(file)) },
    ];
    const option = (/** @type {string} */ file) =>
        new Option(
            `${file
                .split("/")
                .slice(listed.includes(file) ? -1 : 1)
                .join("/")}${drafts.has(file) ? " •" : ""}`,
            file,
        );
    chooser.replaceChildren(
        ...groups
            .filter((each) => each.files.length > 0)
            .map(({ name, files }) => make("optgroup", { label: name }, ...files.map(option))),
    );
    chooser.value = state.file;

    const isEditable = isOwn(state.file);
    const isEdited = drafts.has(state.file);
    byId("file-state").textContent = stateOfFile(isEditable, isEdited);
    byId("amend-open").hidden = isEditable;
    for (const button of [byId("save", HTMLButtonElement), byId("discard", HTMLButtonElement)]) {
        button.hidden = !isEditable;
        button.disabled = !isEdited;
    }
    follow();
    watchExamples();
}

/** @param {Fault[]} problems */
async function showProblems(problems) {
    const monaco = await loadEditor(open);
    for (const model of monaco.editor.getModels()) {
        const markers = problems.flatMap(({ place, code, ...fault }) =>
            place?.file === fileOf(model)
                ? [{ ...rangeOf(place), code, message: sentence({ code, ...fault }), severity: monaco.MarkerSeverity.Error }]
                : [],
        );
        monaco.editor.setModelMarkers(model, LANGUAGE, markers);
    }
    const rows = problems.map((fault) =>
        make(
            "button",
            { class: "plain", click: () => fault.place && goToRule(fault.place) },
            `${fault.place ? placeName(fault.place) : ""} ${sentence(fault)}`,
        ),
    );
    byId("problems").replaceChildren(...(rows.length > 0 ? rows : [say("no-problems")]));
}

edits.addEventListener("edit", refresh);
chooser.addEventListener("change", () => go({ file: chooser.value }));
byId("save").addEventListener("click", saveFile);
byId("amend-open").addEventListener("click", () => offerAmendment(editor?.getPosition() ?? null));
byId("discard").addEventListener("click", () => {
    const model = editor?.getModel();
    editor?.focus();
    return model && discard(state.file, model);
});
addEventListener("keydown", (event) => {
    if (state.tab === "edit" && event.key.toLowerCase() === "s" && (event.ctrlKey || event.metaKey)) {
        event.preventDefault();
        saveFile();
    }
});

// Another program may have changed the files while this window was behind it.
addEventListener("focus", async () => {
    if (state.tab === "edit" && !document.querySelector("dialog[open]")) {
        await loadCatalogue();
        showCodes();
        show();
    }
});

/**
 * @param {boolean} isEditable
 * @param {boolean} isEdited
 */
function stateOfFile(isEditable, isEdited) {
    if (!isEditable) {
        return say("read-only");
    }
    if (isInConflict(state.file)) {
        return say("changed-on-disk");
    }
    return isEdited ? say("unsaved") : say("saved");
}
