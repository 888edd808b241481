// The rule files that are open: their text in the editor, their text on disk, and saving one over the other.
/** @import * as Monaco from "monaco-editor" */
/** @import { Stored } from "./types.js" */
import { ask, complain } from "./api.js";
import { byId } from "./dom.js";
import { drafts, setDraft } from "./drafts.js";
import { LANGUAGE, loadEditor, OPTIONS } from "./editor.js";
import { say } from "./words.js";

/** What each file held when it was last read or saved. @type {Map<string, Stored>} */
const onDisk = new Map();

/** @type {Monaco.editor.IStandaloneDiffEditor | undefined} */
let comparer;

export const edits = new EventTarget();

/** @param {string} file */
export const isOwn = (file) => onDisk.get(file)?.isOwn === true;

/** Whether its unsaved text started from a version that is no longer on disk. @param {string} file */
export const isInConflict = (file) => drafts.has(file) && drafts.get(file)?.version !== onDisk.get(file)?.version;

/**
 * Reads a file again. One with no unsaved text follows the disk.
 * @param {string} file
 * @returns {Promise<Monaco.editor.ITextModel | null>}
 */
export async function open(file) {
    const [monaco, stored] = await Promise.all([loadEditor(open), ask("read", { file })]);
    const uri = monaco.Uri.from({ scheme: "rules", path: `/${file}` });
    const known = monaco.editor.getModel(uri);
    if (stored.errors) {
        complain(stored.errors);
        return known;
    }
    onDisk.set(file, stored);
    if (drafts.get(file)?.text === stored.text) {
        setDraft(file, null);
    }
    const text = drafts.get(file)?.text ?? stored.text ?? "";
    if (known) {
        replace(known, text);
        return known;
    }
    const model = monaco.editor.createModel(text, LANGUAGE, uri);
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    model.onDidChangeContent(() => note(file, model.getValue()));
    return model;
}

/**
 * As an edit, so that it can be undone.
 * @param {string} file
 * @param {Monaco.editor.ITextModel} model
 */
export const discard = (file, model) => replace(model, onDisk.get(file)?.text ?? "");

/**
 * @param {string} file
 * @param {Monaco.editor.ITextModel} model
 */
export async function save(file, model) {
    for (let draft = drafts.get(file); draft;) {
        const { version, isConflict, errors } = await ask("save", { file, ...draft });
        complain(isConflict ? [] : errors);
        if (version) {
            onDisk.set(file, { text: draft.text, version, isOwn: true });
            setDraft(file, null);
            note(file, model.getValue());
        }
        draft = isConflict ? await resolve(file, model) : undefined;
    }
}

/**
 * @param {string} file
 * @param {string} text
 */
function note(file, text) {
    const stored = onDisk.get(file);
    setDraft(file, text === (stored?.text ?? "") ? null : { text, version: (drafts.get(file) ?? stored)?.version });
    edits.dispatchEvent(new Event("edit"));
}

/**
 * @param {Monaco.editor.ITextModel} model
 * @param {string} text
 */
function replace(model, text) {
    if (model.getValue() !== text) {
        model.pushStackElement();
        model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
    }
}

/**
 * Shows both texts. It gives what to save over the version that was shown, if that is the user's choice.
 * @param {string} file
 * @param {Monaco.editor.ITextModel} model
 */
async function resolve(file, model) {
    const monaco = await loadEditor(open);
    await open(file);
    const { text = "", version } = onDisk.get(file) ?? {};
    const dialog = byId("conflict", HTMLDialogElement);
    dialog.returnValue = "";
    dialog.showModal();
    comparer ??= monaco.editor.createDiffEditor(byId("conflict-texts"), {
        ...OPTIONS,
        useInlineViewWhenSpaceIsLimited: false,
        ignoreTrimWhitespace: false,
        renderOverviewRuler: false,
    });
    comparer.getOriginalEditor().updateOptions({ ariaLabel: say("on-disk") });
    comparer.getModifiedEditor().updateOptions({ ariaLabel: say("yours") });
    const original = comparer.getModel()?.original ?? monaco.editor.createModel("", LANGUAGE);
    original.setValue(text);
    comparer.setModel({ original, modified: model });
    comparer.revealFirstDiff();
    await new Promise((closed) => dialog.addEventListener("close", closed, { once: true }));
    if (dialog.returnValue === "theirs") {
        discard(file, model);
    }
    return dialog.returnValue === "mine" ? { text: model.getValue(), version } : undefined;
}

for (const choice of ["cancel", "theirs", "mine"]) {
    byId(`conflict-${choice}`).addEventListener("click", () => byId("conflict", HTMLDialogElement).close(choice));
}
