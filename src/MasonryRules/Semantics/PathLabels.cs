using System.Globalization;
using System.Text.RegularExpressions;
using MasonryRules.Syntax;

namespace MasonryRules.Semantics;

/// <summary>Gives the name of the item that the call at a path was made for, if it has one.</summary>
internal delegate string? NameOfItem(string call);

/// <summary>What a reader calls a path, such as <c>storeys[2].bearing</c>. One that leads nowhere stays as it is.</summary>
internal static partial class PathLabels
{
    /// <summary>An input, or a part of one.</summary>
    public static Phrase OfInput(Provision provision, string path) => OfInput(provision.Signature, path);

    /// <summary>The same among some inputs, or the fields of a record.</summary>
    public static Phrase OfInput(Signature? signature, string path)
    {
        var labels = new List<Phrase>();
        foreach (var part in Split(path))
        {
            if (signature?.Find(part.Name) is not { } input)
            {
                return Phrase.Verbatim(path);
            }

            labels.AddRange(Named(input.Syntax, input.Type, part));
            signature = (input.Type.Innermost as RecordType)?.Signature;
        }

        return Labels.Joined(labels);
    }

    /// <summary>A check or a requirement, or failing that a value, under the calls that hold it.</summary>
    public static Phrase OfCheck(Provision provision, string path, NameOfItem? names = null) =>
        Of(provision, path, wantsValue: false, names);

    /// <summary>A value or a call, or failing that a check.</summary>
    public static Phrase OfValue(Provision provision, string path, NameOfItem? names = null) =>
        Of(provision, path, wantsValue: true, names);

    /// <summary>The path itself where the rules give no labels, since "loads 1, live" says no more than it.</summary>
    public static string OrPath(string label, string path) =>
        label.Where(char.IsLetterOrDigit).SequenceEqual(path.Where(char.IsLetterOrDigit)) ? path : label;

    private static Phrase Of(Provision provision, string path, bool wantsValue, NameOfItem? names) =>
        new(language =>
        {
            var pieces = path.Split('.');
            string? NameAt(int at) => names?.Invoke(string.Join('.', pieces[..(at + 1)]));
            Part[] parts = [.. Split(path).Select((part, at) => part with { ItemName = NameAt(at) })];
            return Find(provision, parts, wantsValue) is { } labels ? Labels.Joined(labels).In(language) : path;
        });

    private static List<Phrase>? Find(Provision provision, Part[] parts, bool wantsValue)
    {
        if (parts is not [var part, .. var rest])
        {
            return [];
        }

        foreach (
            var step in provision
                .Steps.Where(step => rest.Length > 0 && (step.Syntax.Label?.Name ?? step.Name) == part.Name)
                .ToList()
        )
        {
            foreach (var call in step.Body.Parts().OfType<ProvisionCall>())
            {
                if (Find(call.Provision, rest, wantsValue) is { } inner)
                {
                    return [.. Named(provision, step, part), .. inner];
                }
            }
        }

        var own = provision
            .Steps.Where(step => step.Name == part.Name || step.Syntax.Label?.Name == part.Name)
            .OrderBy(step => step.Kind == StepKind.Let != wantsValue)
            .FirstOrDefault();
        return rest.Length > 0 ? null
            : own is not null ? Named(provision, own, part)
            : provision.Signature.Find(part.Name) is { } input ? Named(input.Syntax, input.Type, part)
            : null;
    }

    /// <summary>A step with no word of its own for a named item takes that of the one input whose items have names.</summary>
    private static List<Phrase> Named(Provision provision, Step step, Part part)
    {
        var named = provision.Signature.Inputs.Where(input =>
            input.Type is ListType { Item: RecordType record } && record.Fields.Any(field => field.Type is TextType)
        );
        return part.ItemName is not null && Labels.ItemNames(step.Syntax.Naming, step.Type) is [] && named.ToList() is [var only]
            ? Named(only.Syntax, only.Type, part)
            : Named(step.Syntax, step.Type, part);
    }

    private static List<Phrase> Named(Declaration rule, RuleType type, Part part)
    {
        List<Phrase> labels = part.Items is [var first, .. var others]
            ? [Labels.ItemOf(rule, type, first, part.ItemName), .. others.Select(Labels.Numbered)]
            : [Labels.Brief(rule)];
        if (part.Repeat.Length > 0)
        {
            labels[^1] = Phrase.Compose($"{labels[^1]} ({part.Repeat})");
        }

        return labels;
    }

    private static Part[] Split(string path) =>
        [
            .. path.Split('.')
                .Select(text =>
                    Segment().Match(text) is { Success: true } match
                        ? new Part(
                            match.Groups["name"].Value,
                            [
                                .. match
                                    .Groups["item"]
                                    .Captures.Select(item => int.Parse(item.Value, CultureInfo.InvariantCulture) - 1),
                            ],
                            match.Groups["repeat"].Value
                        )
                        : new Part(text, [], "")
                ),
        ];

    [GeneratedRegex(@"^(?<name>[^\[#]+)(\[(?<item>[1-9][0-9]{0,8})\])*(#(?<repeat>[0-9]+))?$")]
    private static partial Regex Segment();

    /// <summary>A name, the positions after it from 0, and the number of a call that repeats a path.</summary>
    private sealed record Part(string Name, int[] Items, string Repeat, string? ItemName = null);
}
