// The Monaco editor, taught the rule language. Its words, hovers, completions and definitions all come from the server.
/** @import * as Monaco from "monaco-editor" */
/** @import { Place } from "./types.js" */
import { ask } from "./api.js";
import { make } from "./dom.js";
import { goToRule } from "./report.js";
import { state } from "./state.js";
import { say } from "./words.js";

/** @typedef {typeof import("monaco-editor")} Api */
/** @typedef {((names: string[], done: (module: unknown) => void) => void) & { config: (options: object) => void }} Loader */

export const LANGUAGE = "masonry";

/** @type {Monaco.editor.IEditorOptions & Monaco.editor.IGlobalEditorOptions} */
export const OPTIONS = {
    theme: LANGUAGE,
    automaticLayout: true,
    minimap: { enabled: false },
    fontSize: 0.85 * parseFloat(getComputedStyle(document.documentElement).fontSize),
    lineNumbersMinChars: 3,
    scrollBeyondLastLine: false,
    wordWrap: "on",
    wrappingIndent: "indent",
    wordBasedSuggestions: "off",
    acceptSuggestionOnEnter: "off",
    occurrencesHighlight: "off",
    stickyScroll: { enabled: false },
    fixedOverflowWidgets: true,
    links: false,
    unicodeHighlight: { ambiguousCharacters: false },
    padding: { top: 8 },
};

/** @type {Promise<Api> | undefined} */
let loading;

/** @param {Place} place */
export const rangeOf = (place) => ({
    startLineNumber: place.line,
    startColumn: place.column,
    endLineNumber: place.endLine,
    endColumn: place.endColumn,
});

/** @param {Monaco.editor.ITextModel} model */
export const fileOf = (model) => model.uri.path.slice(1);

/**
 * It is large, so it waits until it is first wanted. Its own menus keep the language of that moment.
 * @param {(file: string) => Promise<Monaco.editor.ITextModel | null>} open
 */
export function loadEditor(open) {
    /** @param {string} src */
    const script = (src) => new Promise((load) => document.head.append(make("script", { src, load: () => load(src) })));
    const start = async () => {
        await script("vs/loader.js");
        const page = /** @type {{ monaco: Api, require: Loader }} */ (/** @type {unknown} */ (window));
        /** @param {string} name */
        const need = (name) => new Promise((done) => page.require([name], done));
        page.require.config({ paths: { vs: `${location.origin}/vs` } });
        if (state.lang.split("-")[0] === "es") {
            await script("vs/nls.messages.es.js.js");
            await need("vs/nls.messages.es.js");
        }
        await need("vs/editor/editor.main");
        colour(page.monaco);
        assist(page.monaco, open);
        return page.monaco;
    };
    return (loading ??= start());
}

/** @param {Api} monaco */
function colour(monaco) {
    monaco.languages.register({ id: LANGUAGE });
    monaco.languages.setLanguageConfiguration(LANGUAGE, {
        comments: { lineComment: "//" },
        brackets: [
            ["(", ")"],
            ["[", "]"],
            ["{", "}"],
        ],
        wordPattern: /[\p{L}_][\p{L}\d_']*/u,
    });
    monaco.languages.setMonarchTokensProvider(LANGUAGE, {
        unicode: true,
        keywords: state.catalogue.keywords,
        functions: state.catalogue.functions,
        tokenizer: {
            root: [
                [/\/\/\/.*/, "description"],
                [/\/\/.*/, "comment"],
                [/"(\\.|[^"\\])*"?/, "string"],
                [/(\d[\d.]*(?:e[-+]?\d+)?)(<[^<>=]+>)/, ["number", "unit"]],
                [/\d[\d.]*(?:e[-+]?\d+)?/, "number"],
                [/[\p{L}_][\p{L}\d_']*/u, { cases: { "@keywords": "keyword", "@functions": "function", "@default": "" } }],
            ],
        },
    });
    const colours = {
        description: "2f6b46",
        comment: "5f6975",
        string: "8a4513",
        number: "0b6470",
        unit: "6b3fa0",
        keyword: "17508f",
        function: "6b3fa0",
    };
    monaco.editor.defineTheme(LANGUAGE, {
        base: "vs",
        inherit: true,
        rules: Object.entries(colours).map(([token, foreground]) => ({
            token,
            foreground,
            fontStyle: token === "keyword" ? "bold" : "",
        })),
        colors: { "editorLineNumber.foreground": "#66707c", "editor.lineHighlightBackground": "#f1f5fa" },
    });
}

/**
 * @param {Api} monaco
 * @param {(file: string) => Promise<Monaco.editor.ITextModel | null>} open
 */
function assist(monaco, open) {
    /** @param {Monaco.editor.ITextModel} model @param {Monaco.IPosition} position */
    const at = (model, position) => ({ file: fileOf(model), line: position.lineNumber, column: position.column });
    /** A hover is Markdown, in which a rule file's text must stay text. @param {string} text */
    const words = (text) => ({ value: text.replace(/[!-/:-@[-`{-~]/g, "\\$&") });
    const Kind = monaco.languages.CompletionItemKind;
    /** @type {Record<string, Monaco.languages.CompletionItemKind>} */
    const kinds = {
        value: Kind.Variable,
        function: Kind.Function,
        choice: Kind.EnumMember,
        type: Kind.Struct,
        keyword: Kind.Keyword,
        unit: Kind.Unit,
    };

    monaco.languages.registerHoverProvider(LANGUAGE, {
        async provideHover(model, position) {
            const { hover } = await ask("hover", at(model, position));
            const lines = hover && [hover.description, hover.clause ? say("clause", { clause: hover.clause }) : "", ...hover.values];
            return (
                hover &&
                lines && {
                    range: rangeOf(hover.place),
                    contents: [{ value: `**${words(hover.head).value}**` }, ...lines.filter(Boolean).map(words)],
                }
            );
        },
    });
    monaco.languages.registerCompletionItemProvider(LANGUAGE, {
        triggerCharacters: [".", "<"],
        async provideCompletionItems(model, position, { triggerCharacter }) {
            const { startColumn, endColumn } = model.getWordUntilPosition(position);
            const range = { startLineNumber: position.lineNumber, endLineNumber: position.lineNumber, startColumn, endColumn };
            const { completions = [] } = await ask("complete", at(model, position));
            return {
                suggestions: completions
                    .filter(({ kind }) => triggerCharacter !== "<" || kind === "unit")
                    .map(({ text, kind, description, unit }, order) => ({
                        label: { label: text, detail: unit ? ` ${unit}` : "", description },
                        kind: kinds[kind],
                        insertText: text,
                        sortText: String(order).padStart(6, "0"),
                        range,
                    })),
            };
        },
    });
    monaco.languages.registerDefinitionProvider(LANGUAGE, {
        async provideDefinition(model, position) {
            const { place } = await ask("define", at(model, position));
            const target = place && (await open(place.file));
            return place && target && { uri: target.uri, range: rangeOf(place) };
        },
    });
    monaco.editor.registerEditorOpener({
        openCodeEditor(_, { path }, where) {
            const [line, column] = !where
                ? [1, 1]
                : "lineNumber" in where
                  ? [where.lineNumber, where.column]
                  : [where.startLineNumber, where.startColumn];
            goToRule({ file: path.slice(1), line, column, endLine: line, endColumn: column });
            return true;
        },
    });
}
