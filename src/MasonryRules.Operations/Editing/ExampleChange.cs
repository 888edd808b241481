using MasonryRules.Operations.Comparing;
using MasonryRules.Operations.Testing;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;
using MasonryRules.Values;

namespace MasonryRules.Operations.Editing;

/// <summary>An example before an edit and after it. Immutable.</summary>
public sealed class ExampleChange
{
    private const int MostValuesShown = 3;

    /// <summary>Null for a new example.</summary>
    private readonly Trace? before;

    /// <summary>Null when the edited rules refuse its inputs.</summary>
    private readonly Trace? after;

    internal ExampleChange(ExampleRun run, Trace? before, Trace? after, bool isInherited)
    {
        Run = run;
        this.before = before;
        this.after = after;
        IsInherited = isInherited;
        Moved = before is null || after is null ? [] : [.. before.Values.Keys.Where(name => HasMoved(name, before, after))];
    }

    /// <summary>Its title.</summary>
    public string Title => Run.Title;

    /// <summary>The name of its provision within the edition.</summary>
    public string Provision => Run.Example.Provision.Name;

    /// <summary>Whether it is of an amended edition, whose figures an amendment is not held to.</summary>
    public bool IsInherited { get; }

    /// <summary>Whether the edit changes its verdict, its utilisation or any of its values.</summary>
    public bool IsChanged =>
        before is not null
        && (
            before.Verdict != after?.Verdict
            || Moved.Count > 0
            || !Numbers.Same(before.Governing?.Utilisation ?? 0, after.Governing?.Utilisation ?? 0)
        );

    /// <summary>The figures that it expects and does not get. Empty for an inherited one.</summary>
    public IReadOnlyList<Diagnostic> Failures => IsInherited ? [] : Run.Failures;

    /// <summary>Its case, under the edition that holds it. Null when that refuses its inputs.</summary>
    public Trace? Trace => Run.Trace;

    /// <summary>The example, as the edition that holds it runs it.</summary>
    internal ExampleRun Run { get; }

    /// <summary>The provision's own values that it has both before and after, and that differ.</summary>
    internal IReadOnlyList<string> Moved { get; }

    /// <summary>The first few values that moved, and then the outcome if it did, each as <c>old → new</c>.</summary>
    /// <param name="language">The reader's language.</param>
    public IReadOnlyList<string> Changes(Language language)
    {
        if (before is null || !IsChanged)
        {
            return [];
        }

        var style = new ReportStyle(language);
        string Shown(Trace trace, string name) =>
            Printer.Page(ValueLiterals.Write(trace.Values[name].Value, trace.Values[name].Type), language);

        var changes = Moved
            .Where(name => !HoldsRecords(before, name) && !HoldsRecords(after!, name))
            .Take(MostValuesShown)
            .Select(name => $"{name}: {Shown(before, name)} → {Shown(after!, name)}")
            .ToList();
        if (OutcomeOf(before, style) != OutcomeOf(after, style))
        {
            changes.Add($"{OutcomeOf(before, style)} → {OutcomeOf(after, style)}");
        }

        return changes;
    }

    private static bool HoldsRecords(Trace trace, string name) => trace.Values[name].Type.Innermost is RecordType;

    private static string OutcomeOf(Trace? trace, ReportStyle style)
    {
        if (trace is null)
        {
            return style.Words.Name((Verdict?)null);
        }

        var ratio = trace.Governing is { } check ? style.Utilisation(check) : null;
        return style.Words.Short(trace.Verdict) + (ratio is null ? "" : $" ({ratio})");
    }

    private static bool HasMoved(string name, Trace before, Trace after) =>
        after.Values.TryGetValue(name, out var now) && !Same(before.Values[name].Value, now.Value);

    private static bool Same(Value one, Value other) =>
        (one, other) switch
        {
            (ListValue a, ListValue b) => a.Items.Count == b.Items.Count && a.Items.Zip(b.Items, Same).All(same => same),
            (RecordValue a, RecordValue b) => a.Fields.All(field =>
                !b.Fields.TryGetValue(field.Key, out var part) || Same(field.Value, part)
            ),
            _ => (one is NoValue && other is NoValue) || ValueEquality.SameScalar(one, other),
        };
}
