using MasonryRules.Evaluation;
using MasonryRules.Reports.Algebra;
using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Semantics;
using MasonryRules.Values;

namespace MasonryRules.Reports.Textbook;

// Calls of provisions: as a heading, as the steps themselves, or as one worked row and a table.
internal sealed partial class Working
{
    private const int MostDrawnCalls = 2;

    private readonly HashSet<string> drawn = [];

    private List<Block> Calls(CallScope scope, List<EvaluatedStep> run, SetAside? aside)
    {
        // Reading a step is what tells each of its calls its arguments.
        run.ForEach(step => scope.Read(step));
        var members = run.SelectMany(step =>
                step.Calls.Where(call => aside is null || call.Steps.Any(scopes.Relevance.Needs))
                    .Select(call => new Member(LabelOf(scope, step, call), step, call))
            )
            .ToList();
        var blocks = new List<Block>();
        foreach (var same in members.GroupBy(member => member.Call.Provision.FullName).Select(group => group.ToList()))
        {
            blocks.AddRange(
                same is not [var only] ? Family(scope, new(scopes, same))
                : aside is not null && CanMerge(scope, only) ? Merged(scope, only, aside)
                : [Part(scope, only, only.Label)]
            );
        }

        // A step that goes on to work something out from its calls, or that has no value, has an entry of its own as well.
        foreach (var step in run)
        {
            var isOnlyCalls = step.Step.Type.IsDerivation && step.Value is not NoValue { Kind: Absence.Failed };
            blocks.AddRange(
                isOnlyCalls ? [new Landmark { Anchor = Anchors.Step(StepKind.Let, scope.Derivation.PathOf(step.Name)) }]
                : step.Value is ListValue { Items.Count: > 0 } ? Lists(scope, [step])
                : [WithNotes(scope, step, single.Entry(scope, step))]
            );
        }

        return blocks;
    }

    private string LabelOf(CallScope scope, EvaluatedStep step, Derivation call)
    {
        var positions = CallFamily.PositionsIn(call);
        if (positions.Count == 0)
        {
            var rule = step.Step.Syntax;
            var isDescribed = step.Step.Type.IsDerivation && (rule.Naming.Label is not null || !rule.Description.IsEmpty);
            var label = Words.Of(
                Labels.Of(isDescribed || call.Provision.Syntax.Description.IsEmpty ? rule : call.Provision.Syntax)
            );
            return call.Path.LastIndexOf('#') is var sign && sign > call.Path.LastIndexOf('.')
                ? $"{label} ({call.Path[(sign + 1)..]})"
                : label;
        }

        var count = Math.Max((step.Value as ListValue)?.Items.Count ?? 0, positions[0] + 1);
        var outer = tables.RowName(scope.Derivation, step.Step.Syntax, step.Step.Type, count, positions[0], call.ItemName);
        if (outer == Words.Of(Labels.Numbered(positions[0])))
        {
            outer = Words.Of(Labels.ItemOf(step.Step.Syntax, step.Step.Type, positions[0]));
        }
        return string.Join('.', positions.Skip(1).Select(at => FormattableString.Invariant($"{at + 1}")).Prepend(outer));
    }

    /// <summary>
    /// A call that only supplies values, in symbols that cannot be mistaken for the caller's, needs no heading.
    /// </summary>
    private bool CanMerge(CallScope scope, Member member)
    {
        var callee = scopes.Of(member.Call);
        bool HasRoom(EvaluatedStep step) =>
            step.Step.Kind == StepKind.Require
            || (
                step is { Step.Kind: StepKind.Let, Calls: [] }
                && scope.Names.HasRoomFor(callee.Names.Of(step.Step.Syntax, step.Step.Type), step.Name)
            );

        return scope.Derivation.Path.Length > 0
            && member.Step.Step.Syntax.Added is null
            && scope.Derivation.Steps.Count(step => step.Calls.Count > 0) == 1
            && member.Call.Steps.Where(scopes.Relevance.Needs).All(HasRoom)
            && new CallArguments(scopes, callee).Changed.Count == 0;
    }

    private List<Block> Merged(CallScope scope, Member member, SetAside aside) =>
        [
            new Landmark { Anchor = Anchors.Call(member.Call.Path) },
            .. NotesAt(scope, member.Step),
            .. notes?.Opening(member.Call) ?? [],
            .. Steps(scopes.Of(member.Call), aside),
            .. notes?.Rest(member.Call) ?? [],
        ];

    private Part Part(CallScope scope, Member member, string title)
    {
        var callee = scopes.Of(member.Call);
        var edition = member.Call.Provision.Edition;
        var clause = single.Clause(member.Step, null);
        List<Block> body =
        [
            new Line(Applies(scope, member.Step)),
            .. NotesAt(scope, member.Step),
            new Line(member.Call.WithoutChecks ? Words.ValuesOnly : ""),
            .. Sketch(scope, member.Call),
            .. new CallArguments(scopes, callee).Blocks(),
            .. Of(callee),
        ];
        return new(title, edition == scope.Derivation.Provision.Edition ? clause : $"{clause} ({edition})".TrimStart(), body)
        {
            Anchor = Anchors.Call(member.Call.Path),
        };
    }

    /// <summary>Why a call is made, when that turns on figures and not only on a choice in the data.</summary>
    private RichText Applies(CallScope scope, EvaluatedStep step) =>
        scope.Read(step).When is { } when && when.Facts.Any(fact => fact is Compared)
            ? Words.AppliesSince(scopes.Sentences.Facts(when.Facts, opensLine: false))
            : "";

    /// <summary>A provision that the case calls directly is drawn once, unless the case has a sketch and calls many.</summary>
    private List<Block> Sketch(CallScope caller, Derivation call)
    {
        var outer = caller.Derivation;
        var isWanted =
            outer.Path.Length == 0
            && (outer.Provision.Sketches.Count == 0 || outer.Steps.Count(step => step.Calls.Count > 0) <= MostDrawnCalls);
        return isWanted && notes is not null && scopes.IsTypeset && drawn.Add(call.Provision.FullName)
            ? SketchBlocks.Of(call, scopes.Calculation.Style, isSmall: true)
            : [];
    }

    private List<Block> Family(CallScope scope, CallFamily family)
    {
        var worked = family.Worked;
        var others = family.Members.Where(member => !ReferenceEquals(member, worked)).ToList();
        List<Block> blocks =
        [
            Part(scope, worked, family.HasGoverning ? Words.Governs(worked.Label) : worked.Label),
            new Heading(3, Words.InSummary),
        ];
        foreach (var member in others.Where(member => !ReferenceEquals(member.Step, worked.Step)))
        {
            var unlike = new CallArguments(scopes, scopes.Of(member.Call)).Unlike(scopes.Of(worked.Call));
            blocks.Add(new Line(unlike.IsEmpty ? "" : (RichText)$"{member.Label}: {unlike}"));
            blocks.AddRange(NotesAt(scope, member.Step));
        }

        return
        [
            .. blocks,
            .. family.Table(),
            new Remarks([new Line(Words.OnlyDifferences)]),
            .. others.SelectMany(member => notes?.Rest(member.Call, member.Label) ?? []),
            .. others.Select(member => new Folded(Words.WorkingOf(member.Label), () =>
                [Unfolded.Part(scope, member, member.Label)]
            )
            {
                Anchor = "row-" + member.Call.Path,
            }),
        ];
    }
}
