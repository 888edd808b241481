using System.Diagnostics;
using MasonryRules.Cases;
using MasonryRules.Semantics;
using MasonryRules.Tracing;
using MasonryRules.Values;

namespace MasonryRules.Operations.Browsing;

/// <summary>A case file to fill in. It cannot be run until every blank is, so no made-up figure reaches a result.</summary>
internal static class CaseTemplate
{
    public static string Write(Provision provision) =>
        Json.Document(json =>
            json.Put("provision", provision.FullName).Put("title", "").Object("inputs", _ => Inputs(json, provision.Signature))
        );

    /// <summary>
    /// A default that follows other inputs is left out, since any figure written for it would stop following them.
    /// </summary>
    private static void Inputs(Json json, Signature signature)
    {
        foreach (var input in signature.Inputs)
        {
            Input(json, input);
        }
    }

    /// <summary>
    /// A blank, or the default if that is a plain figure. One that follows other inputs is left out, since any figure
    /// written for it would stop following them.
    /// </summary>
    private static void Input(Json json, Input input)
    {
        var byDefault = (input.Default as TypeConstraint)?.Value ?? input.Default;
        switch (byDefault)
        {
            case null:
                Blank(json.Name(input.Name), input.Type);
                break;
            case Literal { Value: NoValue or TextValue } plain:
                json.Put(input.Name, (plain.Value as TextValue)?.Name);
                break;
            case NewList { Items: [] }:
                json.Put(input.Name, []);
                break;
            case Literal { Value: TruthValue truth }:
                json.Put(input.Name, truth.Holds);
                break;
            case Literal { Value: NumberValue { Si: 0 } }:
                json.Put(input.Name, ValueLiterals.Text(new NumberValue(0), input.Type));
                break;
            case Literal { Value: NumberValue { Digits: not null } or ChoiceValue } literal:
                json.Put(input.Name, ValueLiterals.Text(literal.Value, input.Type));
                break;
            default:
                break;
        }
    }

    private static Json Blank(Json json, RuleType type) =>
        type switch
        {
            ListType list => json.Array([list.Item], item => Blank(json, item)),
            RecordType record => json.Object(_ => Inputs(json, record.Signature!)),
            ChoiceType choice => json.Value($"{InputReader.Blank} {string.Join(" | ", choice.Cases)}"),
            TruthType => json.Value($"{InputReader.Blank} true | false"),
            NumberType or TextType or UnknownType => json.Value($"{InputReader.Blank} {type.ShownUnit.Text}".TrimEnd()),
            _ => throw new UnreachableException(),
        };
}
