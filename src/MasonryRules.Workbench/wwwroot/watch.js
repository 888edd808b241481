// The edition's examples beside the editor, with those that the edit changes first.
/** @import { Watched } from "./types.js" */
import { ask, latest, sentence } from "./api.js";
import { byId, make, redraw } from "./dom.js";
import { go, partsOf, presentEdition, state } from "./state.js";
import { say } from "./words.js";

/** Some examples take a while, so they wait for a pause in the typing. */
const PAUSE = 350;

let timer = 0;

const run = latest(async () => {
    const { examples } = await ask("examples");
    const count = (/** @type {(example: Watched) => boolean} */ test) => String(examples?.filter(test).length);
    byId("watch-count").textContent = examples
        ? say("watch-count", {
              all: count(() => true),
              changed: count((each) => each.isChanged),
              failing: count((each) => each.failures.length > 0),
          })
        : say("not-run");
    const rank = (/** @type {Watched} */ example) =>
        (example.failures.length > 0 ? 0 : example.isChanged ? 2 : 4) + (example.provision === state.provision ? 0 : 1);
    redraw(byId("watched"), (examples ?? []).toSorted((a, b) => rank(a) - rank(b)).map(row));
});

/** @param {Watched} example */
function row({ title, provision, isChanged, isInherited, failures, changes, start }) {
    const [tone, word] =
        failures.length > 0
            ? ["bad", say("example-fails")]
            : isChanged
              ? ["doubt", say("changed")]
              : ["good", isInherited ? say("same") : say("holds")];
    const load = () => start && go({ ...partsOf(start), provision });
    return make(
        "li",
        {},
        make("span", { class: `badge ${tone}` }, word),
        make(
            "button",
            { id: `watched-${provision}-${title}`, class: "plain", disabled: !start, click: load },
            make("strong", {}, presentEdition()?.provisions.find((each) => each.name === provision)?.label ?? provision),
            ` ${start?.title ?? title}`,
        ),
        ...[changes.join("; "), ...failures.slice(0, 1).map(sentence)].filter(Boolean).map((text) => make("small", {}, text)),
    );
}

export function watchExamples() {
    clearTimeout(timer);
    byId("watch-count").textContent = say("working");
    timer = setTimeout(run, PAUSE);
}
