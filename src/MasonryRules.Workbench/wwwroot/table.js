// The spreadsheet that the user has given, and how it is to be read. Spreadsheet and Compare share it.
/** @import { Mapping, SentFile } from "./types.js" */
import { state } from "./state.js";

/** @returns {Mapping} */
const noMapping = () => ({ format: "masonry-mapping/1", map: {}, ignore: [], group: [], on: [] });

export const table = {
    /** @type {SentFile | null} */
    first: null,
    /** @type {SentFile | null} */
    second: null,
    sheet: "",
    secondSheet: "",
    mark: "",
    mapping: noMapping(),
    /** The inputs for all rows, as they are typed. @type {Record<string, string>} */
    values: {},
};

/** The provision whose inputs the mapping and the values name. */
let madeFor = "";

export function startAgain() {
    Object.assign(table, { second: null, sheet: "", secondSheet: "", mark: "", mapping: noMapping(), values: {} });
}

export function followProvision() {
    if (madeFor !== state.provision) {
        madeFor = state.provision;
        table.mapping.map = {};
        table.values = {};
    }
}

/**
 * A file that comes again, once corrected, keeps what was said of its columns.
 * @param {SentFile | null} file
 */
export function take(file) {
    if (table.first && file?.file !== table.first.file) {
        startAgain();
    }
    table.first = file;
}

/** With a second sheet and no second file, both tables are in the one workbook. */
export function tableRequest() {
    const second = table.second ?? (table.secondSheet ? table.first : null);
    return {
        ...table.first,
        sheet: table.sheet,
        text: table.mark,
        second: second && { ...second, sheet: table.secondSheet },
        mapping: table.mapping,
        values: table.values,
    };
}
