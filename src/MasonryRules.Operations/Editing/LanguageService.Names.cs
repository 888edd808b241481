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

    private IEnumerable<DeclaredName> InScope() =>
        Members(cursor.Provision ?? "").Concat(symbols.Where(each => each.Owner is null));

    /// <summary>
    /// Those of a provision or a record, here or in the edition that it is used from. With no owner known, those of all.
    /// </summary>
    private IEnumerable<DeclaredName> Members(string? owner)
    {
        var use = symbols.Find(each => each.Name == owner && each.Statement is UseStatement);
        var names = use is null ? symbols : Used(use);
        return names.Where(each => each.Owner is not null && (owner is null || each.Owner == owner));
    }

    private List<DeclaredName> Used(DeclaredName use) =>
        library.Copies(((UseStatement)use.Statement).Edition.Text) is [var other, ..] ? Outline.Of(library, other) : [];

    /// <summary>The provision or record whose field is wanted, if the name before the point tells.</summary>
    private string? OwnerBefore()
    {
        var whole = InScope().FirstOrDefault(each => each.Set == NameSet.Values && each.Name == cursor.Near(-2)?.Text);
        if (whole is null)
        {
            return null;
        }

        if (TypeOf(whole)?.Innermost is RecordType { Name: { } name })
        {
            return name.Split('/')[^1];
        }

        // While the rules have errors there are no types, but a step that is a call still names its provision.
        return whole.Statement is StepStatement { Body: CallExpr call } ? call.Callee.Name : null;
    }

    private DeclaredName? Resolve(Token word)
    {
        if (symbols.Find(each => each.Id.Span == word.Span) is { } declared)
        {
            return declared;
        }

        var before = cursor.Near(-1)?.Text;
        var wanted = ExpectedSets(before);
        return Candidates(before)
            .Where(each => each.Name == word.Text && (before != ":" || each.Set == NameSet.Types))
            .OrderBy(each => !wanted.Contains(each.Set))
            .FirstOrDefault();
    }

    /// <summary>The names that can stand after a token: a field, a named argument, or anything in scope.</summary>
    private IEnumerable<DeclaredName> Candidates(string? before)
    {
        if (before == ".")
        {
            return Members(OwnerBefore());
        }

        return cursor.Near(1)?.Is("=") == true && cursor.Callee is { } callee ? Members(callee).Concat(InScope()) : InScope();
    }

    /// <summary>The kinds of name that the tokens on either side call for.</summary>
    private NameSet[] ExpectedSets(string? before)
    {
        if (cursor.Near(1)?.Is("(") == true || before is "amend" or "from" or "of" or "|>")
        {
            return [NameSet.Provisions, NameSet.Callables];
        }

        return before == ":" ? [NameSet.Types] : [NameSet.Values];
    }

    /// <summary>A shared input and a used provision are declared elsewhere.</summary>
    private DeclaredName Origin(DeclaredName symbol)
    {
        // Rules with errors can share an input in a loop.
        var seen = new HashSet<Span>();
        while (seen.Add(symbol.Id.Span))
        {
            var elsewhere = symbol.Statement switch
            {
                SharedInput shared => Members(shared.From.Name),
                UseStatement => Used(symbol),
                _ => [],
            };
            symbol = elsewhere.FirstOrDefault(each => each.Name == symbol.Name && each.Set == symbol.Set) ?? symbol;
        }

        return symbol;
    }

    private RuleType? TypeOf(DeclaredName symbol)
    {
        if (symbol.Set != NameSet.Values)
        {
            return null;
        }

        var provision = lastWithoutErrors
            ?.WithOthers.Select(each => each.Find(symbol.Owner ?? ""))
            .FirstOrDefault(each => each is not null);
        return provision?.Signature.Find(symbol.Name)?.Type ?? provision?.Result.Find(symbol.Name) ?? StatedType(symbol);
    }

    /// <summary>The type that its own statement gives it, when that is a unit.</summary>
    private static NumberType? StatedType(DeclaredName symbol)
    {
        var written = symbol.Statement switch
        {
            InputStatement input => input.Type,
            StepStatement step => step.Type,
            _ => null,
        };
        return symbol.IsStatement && written is NamedTypeSyntax named && UnitGrammar.Read(named.Text) is { } unit
            ? new(unit)
            : null;
    }
}
