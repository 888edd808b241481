using MasonryRules.Diagnostics;
using MasonryRules.Semantics;
using MasonryRules.Syntax;
using MasonryRules.Units;

namespace MasonryRules.Operations.Editing;

// Which declaration a name at the cursor means, and its type.
internal sealed partial class LanguageService
{
    private Token? Local(Token word) =>
        cursor.Near(-1)?.Is(".") == true ? null : cursor.Locals.FirstOrDefault(token => token.Text == word.Text);

    private IEnumerable<DeclaredName> InScope() => Members(cursor.Provision ?? "").Concat(symbols.Where(each => each.Owner is null));

    /// <summary>Those of a provision or a record, here or in the edition that it is used from. With no owner known, those of all.</summary>
    private IEnumerable<DeclaredName> Members(string? owner) =>
        (symbols.Find(each => each.Name == owner && each.Statement is UseStatement) is { } used ? Used(used) : symbols).Where(
            each => each.Owner is not null && (owner is null || each.Owner == owner)
        );

    private List<DeclaredName> Used(DeclaredName use) =>
        library.Copies(((UseStatement)use.Statement).Edition.Text) is [var other, ..] ? Outline.Of(library, other) : [];

    /// <summary>The provision or record whose field is wanted, if the name before the point tells.</summary>
    private string? OwnerBefore() =>
        InScope().FirstOrDefault(each => each.Set == NameSet.Values && each.Name == cursor.Near(-2)?.Text) is not { } whole
            ? null
            : (TypeOf(whole)?.Innermost as RecordType)?.Name?.Split('/')[^1]
                ?? ((whole.Statement as StepStatement)?.Body as CallExpr)?.Callee.Name;

    private DeclaredName? Resolve(Token word)
    {
        if (symbols.Find(each => each.Id.Span == word.Span) is { } declared)
        {
            return declared;
        }

        var before = cursor.Near(-1)?.Text;
        var candidates =
            before == "." ? Members(OwnerBefore())
            : cursor.Near(1)?.Is("=") == true && cursor.Callee is { } callee ? Members(callee).Concat(InScope())
            : InScope();
        NameSet[] wanted =
            cursor.Near(1)?.Is("(") == true || before is "amend" or "from" or "of" or "|>"
                ? [NameSet.Provisions, NameSet.Callables]
            : before == ":" ? [NameSet.Types]
            : [NameSet.Values];
        return candidates
            .Where(each => each.Name == word.Text && (before != ":" || each.Set == NameSet.Types))
            .OrderBy(each => !wanted.Contains(each.Set))
            .FirstOrDefault();
    }

    /// <summary>A shared input and a used provision are declared elsewhere.</summary>
    private DeclaredName Origin(DeclaredName symbol)
    {
        for (var seen = new HashSet<Span>(); seen.Add(symbol.Id.Span);)
        {
            var (name, set) = (symbol.Name, symbol.Set);
            symbol = (
                symbol.Statement switch
                {
                    SharedInput shared => Members(shared.From.Name),
                    UseStatement => Used(symbol),
                    _ => [],
                }
            ).FirstOrDefault(each => (each.Name, each.Set) == (name, set)) ?? symbol;
        }

        return symbol;
    }

    private RuleType? TypeOf(DeclaredName symbol)
    {
        var provision = sound?.WithOthers.Select(each => each.Find(symbol.Owner ?? "")).FirstOrDefault(each => each is not null);
        return symbol.Set != NameSet.Values
            ? null
            : provision?.Signature.Find(symbol.Name)?.Type
                ?? provision?.Result.Find(symbol.Name)
                ?? (
                    symbol.IsStatement
                    && (
                        symbol.Statement switch
                        {
                            InputStatement input => input.Type,
                            StepStatement step => step.Type,
                            _ => null,
                        }
                    )
                        is NamedTypeSyntax written
                    && UnitGrammar.Read(written.Text) is { } unit
                        ? new NumberType(unit)
                        : null
                );
    }
}
