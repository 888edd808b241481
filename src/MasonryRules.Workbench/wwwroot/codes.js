// The editions and their provisions: the list that is searched, and the two choosers at the top.
/** @import { Edition, Named } from "./types.js" */
import { ask, complain } from "./api.js";
import { all, byId, make, redraw } from "./dom.js";
import { fill } from "./names.js";
import { go, partsOf, presentEdition, state } from "./state.js";
import { say } from "./words.js";

const search = byId("search", HTMLInputElement);
const editions = byId("edition", HTMLSelectElement);
const provisions = byId("provision", HTMLSelectElement);

/** What the user has unfolded stays so until the edition changes or a search is made. */
let drawnFor = "";

/** @param {string} text */
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

export async function loadCatalogue() {
    const { folder, keywords = [], functions = [], editions: found = [], errors } = await ask("catalogue");
    if (folder) {
        state.catalogue = { folder, keywords, functions, editions: found };
    }
    if (errors?.length) {
        complain(errors);
    }
}

/**
 * A new provision starts from its first example. The same provision in an edition of the same code keeps the case.
 * @param {string} edition
 * @param {string} provision
 */
export async function choose(edition, provision) {
    const isSame = provision === state.provision && edition.split("@")[0] === state.edition.split("@")[0];
    const first = isSame ? undefined : (await ask("cases", { edition, provision })).cases?.[0];
    go({
        edition,
        provision,
        file: "",
        old: "",
        new: "",
        ...(isSame ? {} : first ? partsOf(first) : { title: "", inputs: {}, claims: {}, doubts: {} }),
    });
}

export function showCodes() {
    fill(editions, state.catalogue.editions, state.edition);
    fill(provisions, presentEdition()?.provisions ?? [], state.provision);
    const words = plain(search.value).split(/\s+/).filter(Boolean);
    const opened = drawnFor === state.edition ? all("#codes details[open]").map((each) => each.dataset.edition) : [];
    drawnFor = words.length > 0 ? "" : state.edition;
    const groups = state.catalogue.editions.flatMap((edition) => {
        /** @param {Named} [provision] */
        const matches = (provision) => {
            const texts = [edition, provision].flatMap((each) => [each?.name, each?.label, each?.description]);
            return words.every((word) => plain([edition.country, ...texts].join(" ")).includes(word));
        };
        const shown = edition.provisions.filter(matches);
        return shown.length > 0 || matches()
            ? [group(edition, shown, words.length > 0 || edition.name === state.edition || opened.includes(edition.name))]
            : [];
    });
    redraw(byId("codes"), groups.length > 0 ? groups : [make("p", { class: "soft" }, say("nothing-found"))]);
    if (words.length === 0) {
        (all("#codes [aria-current]")[0] ?? all("#codes details[open]")[0])?.scrollIntoView({ block: "nearest" });
    }
}

/**
 * @param {Edition} edition
 * @param {Named[]} shown
 * @param {boolean} open
 */
function group(edition, shown, open) {
    const badge = edition.isBroken
        ? make("span", { class: "badge bad" }, say("has-errors"))
        : edition.isOwn
          ? make("span", { class: "badge good" }, say("own"))
          : "";
    const buttons = shown.map(({ name, label, description }) =>
        make(
            "button",
            {
                id: `code-${edition.name}/${name}`,
                title: description,
                "aria-current": edition.name === state.edition && name === state.provision,
                click: () => choose(edition.name, name),
            },
            make("span", {}, label),
            make("small", {}, label === name ? description : make("code", {}, name)),
        ),
    );
    const mend = make("button", { click: () => go({ tab: "edit", edition: edition.name, file: "" }) }, say("see-errors"));
    return make(
        "details",
        { open, "data-edition": edition.name },
        make(
            "summary",
            { title: edition.description },
            make("strong", {}, edition.label),
            " ",
            badge,
            standing(edition),
            make("small", {}, edition.label === edition.name ? edition.description : make("code", {}, edition.name)),
        ),
        ...(edition.isBroken ? [mend] : buttons),
    );
}

/**
 * Where an edition is in force, or was.
 * @param {Edition} edition
 */
function standing({ country, isInForce }) {
    if (country === undefined) {
        return "";
    }
    const text = isInForce ? say("in-force", { country }) : say("superseded", { country });
    return make("span", { class: isInForce ? "badge standing good" : "badge standing doubt" }, text);
}

search.addEventListener("input", showCodes);
provisions.addEventListener("change", () => choose(state.edition, provisions.value));
editions.addEventListener("change", () => {
    const names =
        state.catalogue.editions.find((each) => each.name === editions.value)?.provisions.map((each) => each.name) ?? [];
    choose(editions.value, names.includes(state.provision) ? state.provision : (names[0] ?? state.provision));
});
