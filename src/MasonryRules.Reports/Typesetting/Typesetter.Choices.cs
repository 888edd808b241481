using MasonryRules.Syntax;

namespace MasonryRules.Reports.Typesetting;

// An if or a match: its arms under a brace, or along the line when a brace would be too large.
internal sealed partial record Typesetter
{
    private const int MostCases = 12;

    private List<Box> Choose(IfExpr first)
    {
        var arms = new List<Arm>();
        Expr rest = first;
        while (rest is IfExpr branch)
        {
            arms.Add(new(Set(branch.Then, Level.Or), Set(branch.Condition, Level.Or)));
            rest = branch.Else;
        }

        return Choose([.. arms, new(Set(rest, Level.Or), null)]);
    }

    private List<Box> Choose(MatchExpr match)
    {
        var subject = Set(match.Subject, Level.Pipe);
        return Choose([
            .. match.Arms.Select(arm =>
                new Arm(Set(arm.Body, Level.Or), IsOneOf(subject, [.. arm.Choices.Select(choice => choice.Name)]))
            ),
        ]);
    }

    /// <summary>The condition of a match's arm; null for the arm that takes all the rest.</summary>
    private List<Box>? IsOneOf(List<Box> subject, List<string> choices)
    {
        if (choices.Contains("_"))
        {
            return null;
        }

        List<Box> condition = [.. subject, Operator("=")];
        for (var at = 0; at < choices.Count; at++)
        {
            if (at > 0)
            {
                condition.Add(Word("or"));
            }

            condition.AddRange(Symbols.Word(choices[at] is "true" or "false" ? Words.Keyword(choices[at]) : choices[at]));
        }

        return condition;
    }

    /// <summary>The first arm whose condition holds is taken.</summary>
    private List<Box> Choose(List<Arm> arms)
    {
        if (!IsSmall && arms.Count <= MostCases)
        {
            var brace = new Brace(arms.ConvertAll(UnderBrace));
            if (Fits(brace))
            {
                return [brace];
            }
        }

        return Listed(arms.Select(AlongLine), ";");
    }

    private Case UnderBrace(Arm arm) =>
        new(Box.Of(arm.Value), arm.Condition is null ? Word("otherwise") : Box.Of([Word("if"), .. arm.Condition]));

    private List<Box> AlongLine(Arm arm) =>
        arm.Condition is null ? [Word("otherwise"), .. arm.Value] : [Word("if"), .. arm.Condition, Word("then"), .. arm.Value];

    private sealed record Arm(List<Box> Value, List<Box>? Condition);
}
