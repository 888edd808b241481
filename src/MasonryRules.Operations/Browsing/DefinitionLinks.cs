using MasonryRules.Reports.Contents;
using MasonryRules.Reports.Layout;
using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Operations.Browsing;

/// <summary>
/// Links the names in a reference page's formulas to their definitions. An owner is the name of the provision that holds a
/// declaration, or empty for one that all provisions share.
/// </summary>
internal sealed class DefinitionLinks(Words words)
{
    /// <summary>
    /// By name, after <c>owner/</c> if there is one. What is called has names apart from values, which end in <c>(</c>.
    /// </summary>
    private readonly Dictionary<string, Target> targets = [];

    public static string Anchor(Declaration declaration, string owner) =>
        $"{(declaration is FunctionStatement ? "function" : declaration.Keyword)}-{owner}.{declaration.Name}";

    /// <summary>A provision, with its inputs and values.</summary>
    public void Add(Provision provision)
    {
        targets[provision.Name + "("] = new(provision.Name, words.Of(provision.Syntax.Description));
        foreach (var input in provision.Signature.Inputs)
        {
            Add(input.Syntax, provision.Name);
        }

        foreach (var step in provision.Steps.Where(step => step.Kind == StepKind.Let))
        {
            Add(step.Syntax, provision.Name);
        }
    }

    public void Add(Declaration declaration, string owner)
    {
        var name = declaration is FunctionStatement or TableStatement ? declaration.Name + "(" : declaration.Name;
        var key = owner.Length == 0 ? name : $"{owner}/{name}";
        targets[key] = new(Anchor(declaration, owner), words.Of(declaration.Description));
    }

    public Maths Linked(Expr formula, string owner, params IEnumerable<string> parameters)
    {
        var locals = Anchors.Locals(formula).Concat(parameters).ToHashSet();
        return new(formula, name =>
            locals.Contains(name) ? null : targets.GetValueOrDefault($"{owner}/{name}") ?? targets.GetValueOrDefault(name)
        );
    }
}
