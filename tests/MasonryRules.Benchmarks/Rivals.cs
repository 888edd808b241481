using NCalc;
using RulesEngine.Models;

namespace MasonryRules.Benchmarks;

/// <summary>A subject's formulas in two general engines, each parsed or compiled once. Each gives a wall's utilisation.</summary>
internal static class Rivals
{
    public static Func<double[], double> InNCalc(Subject subject)
    {
        var context = new ExpressionContext();
        context.Functions["Beta"] = call => ByHand.Beta((double)call.Evaluate(0)!, (double)call.Evaluate(1)!);
        context.Functions["Settle"] = call =>
            ByHand.Settle(
                (double)call.Evaluate(0)!,
                (double)call.Evaluate(1)!,
                (double)call.Evaluate(2)!,
                (double)call.Evaluate(3)!,
                (double)call.Evaluate(4)!
            );
        var steps = subject.Steps.Select(step => (step.Name, Formula: new Expression(step.Formula, context))).ToArray();
        return wall =>
        {
            for (var at = 0; at < subject.Inputs.Length; at++)
            {
                context.Parameters[subject.Inputs[at].Name] = wall[at];
            }

            foreach (var (name, formula) in steps)
            {
                context.Parameters[name] = formula.Evaluate();
            }

            return (double)context.Parameters["ratio"]!;
        };
    }

    public static Func<double[], double> InRulesEngine(Subject subject)
    {
        var steps = subject.Steps.Select(step => new ScopedParam
        {
            Name = step.Name,
            Expression = step
                .Formula.Replace("Abs(", "Math.Abs(")
                .Replace("Max(", "Math.Max(")
                .Replace("Beta(", "ByHand.Beta(")
                .Replace("Settle(", "ByHand.Settle("),
        });
        var engine = new RulesEngine.RulesEngine(
            [
                new Workflow
                {
                    WorkflowName = "wall",
                    Rules =
                    [
                        new Rule
                        {
                            RuleName = "passes",
                            Expression = "ratio <= 1",
                            LocalParams = [.. steps],
                        },
                    ],
                },
            ],
            new ReSettings
            {
                CustomTypes = [typeof(ByHand)],
                UseFastExpressionCompiler = true,
                EnableFormattedErrorMessage = false,
                EnableExceptionAsErrorMessage = false,
                IsExpressionCaseSensitive = true,
            }
        );
        return wall =>
            (double)
                engine
                    .ExecuteAllRulesAsync(
                        "wall",
                        [.. subject.Inputs.Select((input, at) => new RuleParameter(input.Name, wall[at]))]
                    )
                    .AsTask()
                    .Result[0]
                    .Inputs["ratio"];
    }
}
