// The words of the page's own controls, in English and Spanish. Reports and errors come worded from the server.
import { all } from "./dom.js";
import { state } from "./state.js";

const WORDS = {
    jobs: ["Jobs", "Tareas"],
    calculate: ["Calculate", "Calcular"],
    edit: ["Edit", "Editar"],
    compare: ["Compare", "Comparar"],
    audit: ["Audit", "Auditar"],
    edition: ["Edition", "Edición"],
    provision: ["Provision", "Disposición"],
    language: ["Language", "Idioma"],
    close: ["Close", "Cerrar"],
    cancel: ["Cancel", "Cancelar"],
    working: ["Working…", "Calculando…"],
    noResult: ["No result", "Sin resultado"],
    unreachable: [
        "The workbench does not answer. Start it again with 'masonry serve'; your unsaved text is kept.",
        "El banco de trabajo no responde. Inícielo de nuevo con 'masonry serve'; su texto sin guardar se conserva.",
    ],
    cannotSend: [
        "$1 cannot be read, or is larger than 20 MB. For a larger file, use the masonry command.",
        "$1 no se puede leer, o pesa más de 20 MB. Para un archivo mayor, use la orden masonry.",
    ],

    search: ["Search the codes", "Buscar en las normas"],
    codes: ["Codes", "Normas"],
    nothingFound: ["No provision has those words.", "Ninguna disposición tiene esas palabras."],
    hasErrors: ["has errors", "tiene errores"],
    seeErrors: ["See its errors", "Ver sus errores"],
    own: ["yours", "suya"],
    examples: ["Worked examples", "Ejemplos resueltos"],
    fromFile: ["Case file: $1", "Archivo de caso: $1"],
    title: ["Title of the case", "Título del caso"],
    assumed: ["$1 (assumed)", "$1 (supuesto)"],
    usual: ["usual: $1 to $2", "habitual: de $1 a $2"],
    ifEmpty: ["if empty: $1", "si se deja vacío: $1"],
    addRow: ["+ Add a row to $1", "+ Añadir una fila a $1"],
    remove: ["Remove $1", "Quitar $1"],
    derivation: ["Derivation", "Desarrollo"],
    line: ["line $1", "línea $1"],
    goToRule: ["line $1: go to the rule at $2", "línea $1: ir a la regla en $2"],
    openCase: ["Open a case file…", "Abrir un caso…"],
    download: ["Download", "Descargar"],
    caseFile: ["Case file (JSON)", "Archivo de caso (JSON)"],
    traceWithRules: ["Trace with its rules (JSON)", "Traza con sus reglas (JSON)"],
    traceFile: ["Trace (JSON)", "Traza (JSON)"],
    htmlFile: ["HTML, to print or keep as PDF", "HTML, para imprimir o guardar en PDF"],
    textFile: ["Plain text", "Texto simple"],
    solveFor: ["Solve for an input…", "Despejar un dato…"],
    input: ["Input", "Dato"],
    from: ["From", "Desde"],
    to: ["To", "Hasta"],
    step: ["Step, if any", "Paso, si lo hay"],
    solve: ["Solve", "Despejar"],
    useValue: ["Use it", "Usarlo"],

    file: ["Rule file", "Archivo de reglas"],
    otherFiles: ["Other files", "Otros archivos"],
    editorLabel: ["Rule text. Press Escape to leave the editor.", "Texto de las reglas. Pulse Escape para salir del editor."],
    save: ["Save", "Guardar"],
    discard: ["Discard edits", "Descartar cambios"],
    saved: ["Saved", "Guardado"],
    unsaved: ["Not saved", "Sin guardar"],
    changedOnDisk: ["Not saved; changed on disk", "Sin guardar; cambió en el disco"],
    readOnly: ["Read-only", "Solo lectura"],
    problems: ["Errors in the rules", "Errores en las reglas"],
    noProblems: [
        "No errors. Point at a name for its meaning · F12 goes to its definition · Esc leaves the editor",
        "Sin errores. Señale un nombre para ver qué es · F12 va a su definición · Esc sale del editor",
    ],
    clause: ["Clause: $1", "Cláusula: $1"],
    watchCount: ["$1 in all · $2 changed · $3 failing", "$1 en total · $2 con cambios · $3 con fallos"],
    notRun: ["not run while the rules have errors", "no se calculan mientras haya errores"],
    holds: ["holds", "se verifica"],
    same: ["same", "igual"],
    changed: ["changed", "cambia"],
    exampleFails: ["fails", "falla"],
    startAmendment: ["Start an amendment", "Empezar una enmienda"],
    amendMeans: [
        "$1 is read-only. An amendment keeps all its rules and states only what changes. It is saved in $2.",
        "$1 es de solo lectura. Una enmienda conserva todas sus reglas y dice solo lo que cambia. Se guarda en $2.",
    ],
    draftName: ["Name of the new edition", "Nombre de la nueva edición"],
    draft: ["draft", "borrador"],
    start: ["Start", "Empezar"],
    conflict: ["This file has changed on disk", "Este archivo cambió en el disco"],
    conflictMeans: [
        "Nothing was saved. Bring into your text what you want from the other, or take the one on disk.",
        "No se guardó nada. Pase a su texto lo que quiera del otro, o tome el del disco.",
    ],
    onDisk: ["On disk", "En el disco"],
    yours: ["Your text", "Su texto"],
    takeDisk: ["Take the one on disk", "Tomar el del disco"],
    saveMine: ["Save my text over it", "Guardar mi texto encima"],

    oldEdition: ["From", "De"],
    newEdition: ["to", "a"],
    view: ["What to compare", "Qué comparar"],
    comparison: ["Comparison", "Comparación"],
    redline: ["Changes to the text", "Cambios en el texto"],
    thisWall: ["This wall", "Este muro"],
    manyWalls: ["A spreadsheet of walls", "Una hoja de muros"],
    dropTable: ["Drop a spreadsheet here, or choose one", "Suelte aquí una hoja de cálculo, o elija una"],
    tableKinds: ["Excel or CSV", "Excel o CSV"],
    tableHint: [
        "Give each wall a row, and title each column with an input of $1 and its unit, as in “t [cm]”.",
        "Ponga un muro en cada fila, y titule cada columna con un dato de $1 y su unidad, como en “t [cm]”.",
    ],
    sheet: ["Sheet, if several", "Hoja, si hay varias"],
    decimalMark: ["Decimal mark", "Signo decimal"],
    detect: ["detect", "detectar"],

    theirFigures: ["Their figures", "Cifras a corregir"],
    theirVerdict: ["The verdict that they reach", "El veredicto al que llegan"],
    marks: ["Marks", "Corrección"],
    clear: ["Clear all", "Borrar todas"],
    auditCase: ["$1: $2. Its inputs are those under Calculate.", "$1: $2. Sus datos son los de Calcular."],
    untitled: ["the present case", "el caso actual"],
    auditHint: [
        "Type someone's figures beside any of the steps, and they are marked here.",
        "Escriba las cifras de alguien junto a los pasos que quiera, y aquí se corrigen.",
    ],
    dropTrace: ["Drop a trace here to verify it, or choose one", "Suelte aquí una traza para verificarla, o elija una"],
    traceHint: ["It is replayed against the saved rules", "Se repite con las reglas guardadas"],
};

/**
 * @param {keyof typeof WORDS} key
 * @param {...string} parts What stands for $1, $2 and so on.
 */
export const say = (key, ...parts) => WORDS[key][state.lang === "es" ? 1 : 0].replace(/\$(\d)/g, (_, place) => parts[place - 1]);

export function translate() {
    const word = (/** @type {string | undefined} */ key) => say(/** @type {keyof typeof WORDS} */ (key));
    document.documentElement.lang = state.lang;
    all("[data-word]").forEach((element) => (element.textContent = word(element.dataset.word)));
    all("[data-label]").forEach((element) => element.setAttribute("aria-label", word(element.dataset.label)));
    all("[data-hint]").forEach((element) => element.setAttribute("placeholder", word(element.dataset.hint)));
}
