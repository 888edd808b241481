// The page's jobs, and the way between them.
import * as audit from "./audit.js";
import * as batch from "./batch.js";
import * as calculate from "./calculate.js";
import { choose, loadCatalogue, showCodes } from "./codes.js";
import * as compare from "./compare.js";
import "./coverage.js";
import { all, byId } from "./dom.js";
import { drafts, recallDrafts } from "./drafts.js";
import * as edit from "./edit.js";
import { go, keep, onChange, readAddress, state } from "./state.js";
import { languageOptions, translate } from "./words.js";

/** @type {Record<string, { show: () => unknown }>} */
const JOBS = { calculate, batch, edit, compare, audit };

const FIRST = { edition: "cirsoc103@2006", provision: "storey" };

const language = byId("language", HTMLSelectElement);
const details = ["detail", "edit-detail"].map((id) => byId(id, HTMLSelectElement));

function show() {
    const wasEditing = !byId("edit").hidden;
    state.tab = Object.hasOwn(JOBS, state.tab) ? state.tab : "calculate";
    Object.keys(JOBS).forEach((name) => (byId(name).hidden = name !== state.tab));
    all("#tabs button").forEach((button) => button.setAttribute("aria-current", String(button.dataset.tab === state.tab)));
    document.title = `${state.title || `${state.edition}/${state.provision}`} · MasonryRules`;
    details.forEach((menu) => (menu.value = ["summary", "full"].includes(state.detail) ? state.detail : ""));
    showCodes();
    JOBS[state.tab].show();

    // An edit may have added a provision, or broken an edition.
    if (wasEditing && state.tab !== "edit") {
        loadCatalogue().then(showCodes);
    }
}

onChange(show);
all("#tabs button").forEach((button) => button.addEventListener("click", () => go({ tab: button.dataset.tab })));
details.forEach((menu) => menu.addEventListener("change", () => go({ detail: menu.value })));
language.addEventListener("change", async () => {
    state.lang = language.value;
    keep("language", state.lang);
    translate();
    await loadCatalogue();
    show();
});
addEventListener("popstate", () => {
    readAddress();
    show();
});

// A file that is dropped beside its place would take the browser away from the page.
["dragover", "drop"].forEach((name) => addEventListener(name, (event) => event.preventDefault()));

language.append(...languageOptions());
language.value = state.lang;
translate();
readAddress();
await loadCatalogue();
recallDrafts();
if (drafts.size > 0) {
    await loadCatalogue();
}
if (state.edition) {
    show();
} else {
    await choose(FIRST.edition, FIRST.provision);
}
all("#codes [aria-current]")[0]?.scrollIntoView({ block: "center" });
