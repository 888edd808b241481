// How the page names things: by label and symbol, with the identifier second.
/** @import { Field } from "./types.js" */
import { make } from "./dom.js";

/** @param {string} unit */
export const raised = (unit) => unit.replace(/\^([2-4])\b/g, (_, power) => "  ²³⁴"[power]).replace(/\b\*\b/g, "·");

/**
 * For a menu, which holds only text.
 * @param {{ name: string, label: string }} named
 */
export const withName = ({ name, label }) => (label === name ? name : `${label} (${name})`);

/**
 * @param {HTMLSelectElement} select
 * @param {{ name: string, label: string }[]} choices
 * @param {string} chosen It is listed even if it is none of them.
 */
export function fill(select, choices, chosen) {
    const stranger = !chosen || choices.some(({ name }) => name === chosen) ? [] : [new Option(chosen, chosen)];
    select.replaceChildren(...choices.map((choice) => new Option(withName(choice), choice.name)), ...stranger);
    select.value = chosen;
}

/**
 * One letter is in italics, and what follows the underscore is a subscript.
 * @param {string} symbol
 */
export function typeset(symbol) {
    const [, head, marks, index] = /^(.*?)([′*]*)(?:_(.*))?$/su.exec(symbol) ?? [];
    const letters = head.length === 1 ? make("i", {}, head) : head;
    return make("span", { class: "symbol" }, letters, marks, index ? make("sub", {}, index) : "");
}

/**
 * The label and symbol, and under them the description and identifier, less whatever only repeats.
 * @param {Pick<Field, "name" | "label" | "description" | "symbol">} field
 */
export function heading({ name, label, description, symbol }) {
    const isBare = label === name;
    const meaning = description.toLowerCase() === label.toLowerCase() ? "" : description;
    const isSymbol = symbol === name;
    return [
        make("span", { class: "name" }, isBare && isSymbol ? "" : label, " ", symbol ? typeset(symbol) : ""),
        make("small", {}, meaning, " ", isBare || isSymbol || !name ? "" : make("code", {}, name)),
    ];
}

/**
 * What an item of a list is called, counted from 0.
 * @param {Field} list
 * @param {string} label The list's own.
 * @param {number} at
 */
export const itemName = ({ items }, label, at) =>
    (items.length > 1 && items[at]) || `${items.length === 1 ? items[0] : label} ${at + 1}`;
