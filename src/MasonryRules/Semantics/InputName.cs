using MasonryRules.Localisation;

namespace MasonryRules.Semantics;

/// <summary>
/// An input, or a part of one, as a message names it: by its label, and then by the path that one types. The label is found
/// only when a message is read. With no <paramref name="Inputs"/> to find it among, there is only the path.
/// </summary>
internal readonly record struct InputName(string Path, Signature? Inputs = null)
{
    public Phrase Label => Lazily((name, language) => name.LabelIn(language));

    /// <summary>"Confined wall (confined)".</summary>
    public Phrase ToType => Labels.ToType(Label, Path);

    /// <summary>
    /// An entry of the catalogue in which a placeholder stands for this input. The path follows the label only the first time,
    /// and outside any quotes.
    /// </summary>
    public Phrase Say(string key, string placeholder, params (string Name, PhraseArgument Value)[] values) =>
        Lazily((name, language) =>
        {
            var pieces = Template.Split(language.Entry(key));
            var label = name.LabelIn(language);
            var path = name.After(label);
            for (var at = 1; at < pieces.Count; at += 2)
            {
                if (pieces[at] != placeholder)
                {
                    pieces[at] = Template.ValueOf(pieces[at], values).In(language);
                    continue;
                }

                pieces[at] = label;
                pieces[at + 1] = pieces[at + 1].Insert(pieces[at + 1].StartsWith('\'') ? 1 : 0, path);
                path = "";
            }

            return string.Concat(pieces);
        });

    /// <summary>Its description, to follow its name between two signs. Nothing, if that would only repeat the label.</summary>
    public Phrase Aside(string open, Phrase description, string close) =>
        Lazily((name, language) =>
            description.In(language).TrimEnd('.') is [_, ..] words
            && !name.LabelIn(language).TrimEnd('.').EndsWith(words, StringComparison.OrdinalIgnoreCase)
                ? open + words + close
                : ""
        );

    /// <summary>Words that are needed only when it has no label.</summary>
    public Phrase InPlaceOfLabel(Phrase words) =>
        Lazily((name, language) => name.LabelIn(language) == name.Path ? words.In(language) : "");

    /// <summary>A table can have a warning in every row, so a plain name is not taken apart as a path.</summary>
    private string LabelIn(Language language) =>
        Inputs?.Find(Path) is { } input
            ? Labels.Brief(input.Syntax).In(language)
            : PathLabels.OrPath(PathLabels.OfInput(Inputs, Path).In(language), Path);

    private string After(string label) => label == Path ? "" : $" ({Path})";

    private Phrase Lazily(Func<InputName, Language, string> write)
    {
        var name = this;
        return new(language => write(name, language));
    }
}
