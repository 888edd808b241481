using MasonryRules.Reports.Wording;
using MasonryRules.Semantics;
using MasonryRules.Syntax;

namespace MasonryRules.Reports.Textbook;

/// <summary>
/// The symbols in one provision's formulas, with those that it reads from records and from the calls that it makes.
/// </summary>
internal sealed class ProvisionNames
{
    private readonly Provision provision;
    private readonly Words words;
    private readonly ProvisionSymbols symbols;

    /// <summary>The fields that are read from more than one value.</summary>
    private readonly HashSet<string> sharedFields;

    /// <summary>The names of the record types and provisions that more than one value holds.</summary>
    private readonly HashSet<string> sharedTypes;

    public ProvisionNames(Provision provision, Words words)
    {
        this.provision = provision;
        this.words = words;
        symbols = new(provision, words.Language);
        var reads = provision.Steps.SelectMany(step => step.Body.Parts()).OfType<FieldOf>();
        sharedFields = Repeated(
            reads
                .Where(read => RootOf(read) is not null)
                .DistinctBy(read => $"{RootOf(read)}.{read.Name}")
                .Select(read => read.Name)
        );
        var types = provision.Signature.Inputs.Select(input => input.Type).Concat(provision.Steps.Select(step => step.Type));
        sharedTypes = Repeated(types.Select(type => (type.Innermost as RecordType)?.Name).OfType<string>());
    }

    /// <summary>For a record or a call this is the subscript that tells its fields from others, and so may be words.</summary>
    public ReaderSymbol Of(Declaration value, RuleType type) =>
        type.Innermost is RecordType && value.Naming.Symbol is null
            ? new(Labels.InSentence(words.Of(Labels.Brief(value))), "", "")
            : symbols.Of(value, words.Language);

    /// <summary>A field keeps its own symbol, unless that would also stand for something else here.</summary>
    public ReaderSymbol OfField(ReaderSymbol field, string name, RecordType record, ReaderSymbol whole, bool isOfItem)
    {
        // An item's number is enough to tell its field from a value that is no list.
        var isOthers = symbols.OwnerOf(field) is { } owner && !PassesOn(owner, name) && (!isOfItem || IsList(owner));
        var isShared = sharedFields.Contains(name) || (record.Name is { } type && sharedTypes.Contains(type));
        return isOthers || isShared ? field.With(whole.Plain.Replace('_', ',')) : field;
    }

    /// <summary>Whether a symbol is free here, or is only that of a step which passes on the field of this name.</summary>
    public bool HasRoomFor(ReaderSymbol symbol, string field) =>
        symbols.OwnerOf(symbol) is not { } owner || PassesOn(owner, field);

    private static HashSet<string> Repeated(IEnumerable<string> names) =>
        [.. names.CountBy(name => name).Where(count => count.Value > 1).Select(count => count.Key)];

    private static string? RootOf(Bound read) =>
        read switch
        {
            FieldOf field => RootOf(field.Target),
            ItemOf item => RootOf(item.Target),
            _ => (read as NameRef)?.Name,
        };

    private bool IsList(string name) => (provision.Signature.Find(name)?.Type ?? provision.Result.Find(name)) is ListType;

    private bool PassesOn(string step, string field) =>
        provision.Steps.Any(each =>
            each.Name == step
            && each.Kind == StepKind.Let
            && ((each.Body as TypeConstraint)?.Value ?? each.Body) is FieldOf read
            && read.Name == field
        );
}
