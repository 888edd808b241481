using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Checking;

// Inputs that are taken from another provision, already checked there.
internal sealed partial class BlockChecker
{
    /// <summary>
    /// A copy of each shared input. The resolver keeps one result for each declaration, and finding the original is a job
    /// apart from settling its default, so the copy stands for the first.
    /// </summary>
    private readonly Dictionary<string, SharedInput> searches = [];

    /// <summary>The original's label would hide a description that says what the input means here.</summary>
    private static Naming SharedNaming(SharedInput shared, Naming original) =>
        shared.Description.IsEmpty ? original : original.Redescribed();

    /// <summary>The input where it is declared. Null once the reason has been reported.</summary>
    private Input? Original(SharedInput shared)
    {
        searches.TryAdd(shared.Name, shared with { });
        return checker.Resolver.Once(searches[shared.Name], () =>
        {
            var owner = checker.Provisions.Find(shared.From.Name);
            if (owner is null)
            {
                checker.Errors.Add(
                    EditionMessages
                        .UnknownProvision(shared.From.Name, NameMessages.ThisEdition, checker.Provisions.Names)
                        .At(shared.From.Span)
                );
                return null;
            }

            if (owner is ProvisionStatement own && ReferenceEquals(checker.Block(own), this))
            {
                checker.Errors.Add(NameMessages.SharedWithItself(shared.Name, owner.Name).At(shared.From.Span));
                return null;
            }

            if (InputNames(owner) is { } names && !names.Contains(shared.Name))
            {
                var problem = CallMessages.UnknownArgument(shared.Name, Phrase.Verbatim(owner.Name), names);
                checker.Errors.Add(problem.At(shared.Span));
            }

            return InputOf(owner, shared.Name);
        });
    }

    /// <summary>The original's default and condition are evaluated here, so the inputs that they name must be here too.</summary>
    private Input? Share(SharedInput shared)
    {
        if (Original(shared) is not { } original)
        {
            return null;
        }

        var owner = checker.Provisions.Find(shared.From.Name)!;
        var inDefault = original.Syntax.Default?.Names().ToList() ?? [];
        foreach (var name in inDefault.Union(original.Syntax.Where?.Names() ?? []))
        {
            if (InputOf(owner, name) is not { } needed)
            {
                continue;
            }

            if (!HasInputLike(needed))
            {
                checker.Errors.Add(NameMessages.SharedInputNeeds(shared.Name, owner.Name, name).At(shared.Span));
            }
            else if (inDefault.Contains(name))
            {
                Input(Values.Find(name));
            }
        }

        // The formula to try only refines a warning, so a provision that lacks its inputs falls back on the usual range.
        var canTry = (original.Syntax.Flatters?.Try?.Names() ?? []).All(name =>
            InputOf(owner, name) is not { } needed || HasInputLike(needed)
        );
        return original with
        {
            Syntax = original.Syntax with
            {
                Description = shared.Description.IsEmpty ? original.Syntax.Description : shared.Description,
                Naming = shared.Naming.Over(SharedNaming(shared, original.Syntax.Naming.WithoutPlaceInForm())),
                Trend = shared.Trend,
                Flatters = canTry ? original.Syntax.Flatters : original.Syntax.Flatters! with { Try = null },
            },
            Try = canTry ? original.Try : null,
        };
    }

    private bool HasInputLike(Input other) => TypeOf(Values.Find(other.Name)) is { } type && TypeRules.AreAlike(type, other.Type);

    /// <summary>
    /// Of a provision in this edition it checks that one input and no steps, so that the provision may call the one that
    /// shares its input without making a loop.
    /// </summary>
    private Input? InputOf(Declaration provision, string name)
    {
        if (provision is not ProvisionStatement own)
        {
            return checker.Provision(provision)?.Signature.Find(name);
        }

        var block = checker.Block(own);
        return block.Input(block.Values.Find(name));
    }

    private List<string>? InputNames(Declaration provision) =>
        provision is ProvisionStatement own
            ? [.. checker.Block(own).Values.All.Where(each => each is not StepStatement).Select(each => each.Name)]
            : checker.Provision(provision)?.Signature.Names.ToList();
}
