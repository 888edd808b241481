using MasonryRules.Cases;
using MasonryRules.Replaying;
using MasonryRules.Reports.Layout;
using MasonryRules.Syntax;
using MasonryRules.Tracing;
using MasonryRules.Units;

namespace MasonryRules.Reports.Contents;

/// <summary>What came of replaying a stored trace.</summary>
internal sealed class ReplayDocument(Replay replay, Words words)
{
    private const int MostRows = 100;
    private const int LongestText = 300;

    public Document Write(string file, IEnumerable<string> notices)
    {
        var (differences, passedOver) = (replay.Comparison.Differences, replay.Comparison.Unchecked);
        return new(
            words.ReplayOf(file),
            words,
            [
                new Heading(1, words.ReplayOf(file)),
                new Line(Rich.Join(": ", [(Rich)new Code(replay.Stored.Provision.Text), replay.Stored.Title])),
                new Banner(
                    replay.Outcome switch
                    {
                        Outcome.Reproduced => Tone.Good,
                        Outcome.RulesChanged => Tone.Doubt,
                        _ => Tone.Bad,
                    },
                    words.Name(replay.Outcome),
                    [.. Findings().Where(line => !line.IsEmpty)]
                ),
                .. replay.Files.Count == 0
                    ? []
                    : (Block[])
                        [
                            new Heading(2, words.ChangedFiles),
                            new Bullets([
                                .. replay.Files.Select(each => (Rich)$"{new Code(each.Name)}: {words.Name(each.Change)}"),
                            ]),
                            new Line(words.UseOldRules),
                        ],
                .. differences.Count == 0
                    ? []
                    : (Block[])
                        [
                            new Heading(2, words.Differences),
                            new Grid(
                                [
                                    .. words.DifferenceColumns.Zip([26, 16, 29, 29], (heading, weight) =>
                                        new Column(heading, weight)
                                    ),
                                ],
                                [.. differences.Take(MostRows).Select(Row)]
                            ),
                            new Line(differences.Count > MostRows ? words.MoreDifferences(differences.Count - MostRows) : ""),
                        ],
                new Heading(2, words.RulesUsed),
                new Line($"{words.Fingerprint}: {new Code(Fingerprint.Of(replay.Edition))}"),
                .. notices
                    .Concat(passedOver.Count == 0 ? [] : [words.NotCompared(passedOver)])
                    .Select(notice => new Line(notice, words.Notice + ": ")),
                new Line(words.NotASignature),
            ],
            Provenance.Footer(replay.Edition)
        );
    }

    private List<Rich> Findings() =>
        [
            replay.Outcome switch
            {
                Outcome.Reproduced => words.AllFollows,
                Outcome.DoesNotFollow => words.SameRules,
                _ => "",
            },
            replay switch
            {
                { Now: null } => words.InputsRefused,
                { Outcome: Outcome.RulesChanged, Comparison.Differences: [] } => words.NoStepDiffers,
                { Outcome: Outcome.DoesNotFollow, Comparison.Differences: [var first, ..] } => words.FirstOff(
                    Where(first),
                    first.Stored?.Json.Span?.Line
                ),
                _ => Rich.Empty,
            },
            .. replay.Refusals.Select(error => (Rich)words.Of(error.Problem.Message)),
            replay.Now is null ? "" : words.VerdictNow(replay.Now.Verdict),
        ];

    private Rich Where(Difference difference) =>
        Rich.Join(
            " ",
            [(Rich)words.Member(difference.Section), difference.Name.Length == 0 ? Rich.Empty : new Code(difference.Name)]
        );

    private Row Row(Difference difference) =>
        new([
            Where(difference),
            words.Member(difference.Member.Replace(".value", "", StringComparison.Ordinal)),
            Shown(difference, difference.Stored, difference.Now),
            Shown(difference, difference.Now, difference.Stored),
        ]);

    /// <summary>A number has the digits that tell it from the other.</summary>
    private Rich Shown(Difference difference, Stated? side, Stated? other) =>
        side?.Json switch
        {
            null => words.Absent,
            TypedNull => words.NoValue,
            TypedText { Number: { } number } when side.Unit.Length == 0 || UnitGrammar.Read(side.Unit) is not null => new Maths(
                new NumberExpr(
                    Numbers.Write(number, Apart(number, (other?.Json as TypedText)?.Number)),
                    side.Unit.Length == 0 ? null : side.Unit
                )
            ),
            TypedText text when difference.Section == "verdict" && Verdicts.Read(text.Text) is { } verdict => words.Name(verdict),
            TypedText text => new Code(text.Text.Length > LongestText ? text.Text[..LongestText] + "..." : text.Text),
            _ => words.Present,
        };

    private static int Apart(double number, double? other) =>
        Enumerable
            .Range(Numbers.ShownDigits, Numbers.AllDigits - Numbers.ShownDigits)
            .FirstOrDefault(
                digits => other is null || Numbers.Write(number, digits) != Numbers.Write(other.Value, digits),
                Numbers.AllDigits
            );
}
