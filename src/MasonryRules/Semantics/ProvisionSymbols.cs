using MasonryRules.Syntax;

namespace MasonryRules.Semantics;

/// <summary>
/// The symbol of each input and step of one provision, and of the constants that it uses, in one language. No symbol stands
/// for two values: an amendment may add a name that an inherited rule has as its symbol, and then both go by their identifiers.
/// </summary>
internal sealed class ProvisionSymbols
{
    private readonly Dictionary<string, ReaderSymbol> byName = [];
    private readonly Dictionary<ReaderSymbol, string> owners = [];

    public ProvisionSymbols(Provision provision, Language language)
    {
        var lets = provision.Steps.Where(step => step.Kind == StepKind.Let && !step.Type.IsDerivation);
        var constants = provision.Steps.SelectMany(step => step.Body.Parts()).OfType<ConstantRef>().Select(used => used.Step);
        List<Declaration> values =
        [
            .. provision.Signature.Inputs.Select(input => input.Syntax),
            .. lets.Concat(constants).Select(step => step.Syntax),
        ];
        var wanted = values
            .DistinctBy(value => value.Name)
            .ToLookup(value => ReaderSymbol.Of(value.Naming, value.Name, language), value => value.Name);
        Clashes = [.. wanted.Where(names => names.Count() > 1).SelectMany(names => names)];
        foreach (var names in wanted)
        {
            foreach (var name in names)
            {
                var symbol = names.Count() == 1 ? names.Key : ReaderSymbol.OfIdentifier(name);
                var isTaken = symbol != names.Key && wanted.Contains(symbol) && !wanted[symbol].Contains(name);
                byName[name] = isTaken || owners.ContainsKey(symbol) ? symbol.With(name) : symbol;
                owners[byName[name]] = name;
            }
        }
    }

    /// <summary>The values that could not have the symbol that their rule gives them.</summary>
    public IReadOnlyList<string> Clashes { get; }

    public ReaderSymbol Of(Declaration value, Language language) =>
        byName.GetValueOrDefault(value.Name) ?? ReaderSymbol.Of(value.Naming, value.Name, language);

    /// <summary>The name of the value that has a symbol, if one has.</summary>
    public string? OwnerOf(ReaderSymbol symbol) => owners.GetValueOrDefault(symbol);
}
